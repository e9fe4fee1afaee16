package mdm.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.host.Catalogue;
import mdm.io.Hashes;
import mdm.io.Parallel;
import mdm.io.Words;
import mdm.library.Entry;

/** Review's checks across skills: descriptions that compete, and passages that are repeated. */
final class LibraryStyle {
  private static final double COMPETING = 0.8;
  private static final double SAME_BUT_FOR_THE_VERB = 0.9;
  private static final int FEWEST_KEYWORDS = 4;
  private static final int PASSAGE_CHARS = 250;
  private static final int SEVERAL = 3;

  private record Passage(Entry skill, Span span) {}

  private LibraryStyle() {}

  static void checkDescriptions(
      Catalogue catalogue, Predicate<Entry> checked, Function<Entry, Findings> findingsIn) {
    List<Entry> listed =
        catalogue.entries().stream().filter(entry -> !Catalogue.isManualOnly(entry)).toList();
    List<int[]> keywords = Parallel.map(listed, entry -> Similarity.keywords(entry.description()));
    Similarity index = new Similarity(keywords);
    for (int i = 0; i < listed.size(); i++) {
      int own = i;
      Entry skill = listed.get(i);
      if (checked.test(skill) && keywords.get(i).length >= FEWEST_KEYWORDS) {
        index
            .nearest(keywords.get(i), other -> other != own)
            .filter(
                match ->
                    match.score()
                        >= (verb(listed.get(match.other())).equals(verb(skill))
                            ? COMPETING
                            : SAME_BUT_FOR_THE_VERB))
            .map(match -> listed.get(match.other()))
            .ifPresent(
                rival ->
                    findingsIn
                        .apply(skill)
                        .report(
                            Rule.STYLE_SIMILAR_DESCRIPTION,
                            DescriptionChecks.place(skill.document()),
                            "the model can hardly tell this from '"
                                + rival.name()
                                + "': "
                                + Words.shorten(rival.description(), 100))
                        .about(rival.name())
                        .help("say what sets each apart, or merge the two"));
      }
    }
  }

  /** "Create a tutorial" and "Format a tutorial" do not compete. */
  private static String verb(Entry skill) {
    return Words.lower(skill.description().split(" ", 2)[0]);
  }

  /** Plugins are installed apart and cannot share a rules file, so only neighbours are compared. */
  static void checkPassages(
      Catalogue catalogue, Predicate<Entry> checked, Function<Entry, Findings> findingsIn) {
    Map<String, List<Passage>> byText = new LinkedHashMap<>();
    Parallel.map(catalogue.entries(), skill -> passages(catalogue.namespace(skill), skill))
        .forEach(
            own ->
                own.forEach(
                    (key, passage) ->
                        byText.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(passage)));
    Set<Entry> reported = new HashSet<>();
    for (List<Passage> copies : byText.values()) {
      for (Passage copy : copies.size() < SEVERAL ? List.<Passage>of() : copies) {
        if (checked.test(copy.skill()) && reported.add(copy.skill())) {
          List<String> others =
              copies.stream()
                  .filter(other -> !other.equals(copy))
                  .limit(3)
                  .map(other -> other.skill().name())
                  .toList();
          findingsIn
              .apply(copy.skill())
              .report(
                  Rule.STYLE_REPEATED_PASSAGE,
                  copy.span(),
                  "this passage stands in "
                      + copies.size()
                      + " skills, such as "
                      + String.join(", ", others)
                      + ", and the copies will drift apart")
              .help("move it into a rules file, and cite its heading");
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
