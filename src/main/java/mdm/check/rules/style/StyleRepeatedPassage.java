package mdm.check.rules.style;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.host.Catalogue;
import mdm.io.Hashes;
import mdm.io.Parallel;
import mdm.io.Words;
import mdm.library.Entry;

/** Several skills hold the same passage. */
public final class StyleRepeatedPassage extends LibraryRule {
  private static final int PASSAGE_CHARS = 250;
  private static final int SEVERAL = 3;

  private record Passage(Entry skill, Span span) {}

  public StyleRepeatedPassage() {
    super("style-repeated-passage", Severity.WARNING, "Several skills hold the same passage");
  }

  /** Each passage has its own copies to gather. */
  @Override
  public boolean isHabit() {
    return false;
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  /** Plugins are installed apart and cannot share a rules file, so only neighbours are compared. */
  @Override
  public void check(Library library, Findings findings) {
    Catalogue catalogue = library.catalogue();
    Map<String, List<Passage>> byText = new LinkedHashMap<>();
    Parallel.map(catalogue.entries(), skill -> passages(catalogue.namespace(skill), skill))
        .forEach(
            own ->
                own.forEach(
                    (key, passage) ->
                        byText.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(passage)));
    Set<Entry> reported = new HashSet<>();
    for (List<Passage> copies : byText.values()) {
      for (Passage copy : copies) {
        if (copies.size() >= SEVERAL
            && library.checked().contains(copy.skill())
            && reported.add(copy.skill())) {
          String others =
              copies.stream()
                  .filter(other -> !other.equals(copy))
                  .limit(3)
                  .map(other -> other.skill().name())
                  .collect(joining(", "));
          findings
              .in(copy.skill())
              .at(copy.span())
              .help("move it into a rules file, and cite its heading")
              .report(
                  "this passage stands in "
                      + copies.size()
                      + " skills, such as "
                      + others
                      + ", and the copies will drift apart");
        }
      }
    }
  }

  /**
   * Runs of lines between blank lines, by their words. A run that cites a rules file is the cure.
   */
  private static Map<String, Passage> passages(String namespace, Entry skill) {
    Map<String, Passage> passages = new LinkedHashMap<>();
    String text = skill.document().text();
    int start = skill.document().body().start();
    for (int at = start; start < text.length(); at = Lines.next(text, at)) {
      if (at == text.length() || Lines.endOf(text, at) == at) {
        if (at - start >= PASSAGE_CHARS && !skill.document().markdown().inCode(start)) {
          String words = Words.oneLine(text.substring(start, at));
          if (!words.contains(".rules.md") && !words.contains("](")) {
            passages.putIfAbsent(
                Hashes.of(namespace + words), new Passage(skill, new Span(start, at)));
          }
        }
        start = Lines.next(text, at);
      }
    }
    return passages;
  }
}
