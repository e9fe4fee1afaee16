package mdm.check.rules.style.pitch;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Library;
import mdm.check.rule.LibraryRule;
import mdm.check.rule.Severity;
import mdm.check.rules.description.Description;
import mdm.document.text.Similarity;
import mdm.host.Catalogue;
import mdm.io.Parallel;
import mdm.io.Words;
import mdm.library.Entry;

/** Two descriptions compete. */
public final class StyleSimilarDescription extends LibraryRule {
  private static final double COMPETING = 0.8;
  private static final double SAME_BUT_FOR_THE_VERB = 0.9;
  private static final int FEWEST_KEYWORDS = 4;

  public StyleSimilarDescription() {
    super("style-similar-description", Severity.WARNING, "Two descriptions compete");
  }

  @Override
  public void check(Library library, Findings findings) {
    Catalogue catalogue = library.catalogue();
    List<Entry> listed =
        catalogue.entries().stream()
            .filter(entry -> !catalogue.host().read(entry.document()).manualOnly())
            .toList();
    List<int[]> keywords = Parallel.map(listed, entry -> Similarity.keywords(entry.description()));
    Similarity index = new Similarity(keywords);
    // Plugins that are installed apart do not compete.
    List<String> namespaces = listed.stream().map(catalogue::namespace).toList();
    for (int i = 0; i < listed.size(); i++) {
      int own = i;
      Entry skill = listed.get(i);
      if (library.checked().contains(skill) && keywords.get(i).length >= FEWEST_KEYWORDS) {
        index
            .nearest(
                keywords.get(i),
                other -> other != own && namespaces.get(other).equals(namespaces.get(own)))
            .filter(
                match ->
                    match.score() >= threshold(skill, listed.get(match.other()))
                        && compete(skill, listed.get(match.other())))
            .ifPresent(match -> report(skill, listed.get(match.other()), findings));
      }
    }
  }

  /** Not if they are being retired, or one opens with what its name says. */
  private static boolean compete(Entry skill, Entry rival) {
    return !verb(skill).startsWith("deprecated")
        && !isSetApart(skill, rival)
        && !isSetApart(rival, skill);
  }

  private static boolean isSetApart(Entry skill, Entry rival) {
    List<String> own = opening(skill);
    List<String> other = opening(rival);
    return Stream.of(Words.lower(skill.name()).split("[-_.]"))
        .anyMatch(word -> own.contains(word) && !other.contains(word));
  }

  private static List<String> opening(Entry skill) {
    return Similarity.words(Words.lower(skill.description().split("\\. ", 2)[0]));
  }

  /** Each of a pair is told of the other. */
  @Override
  public String causeOf(Finding finding) {
    return new TreeSet<>(List.of(finding.skill(), finding.subject())).toString();
  }

  /** "Create a tutorial" and "Format a tutorial" do not compete. */
  private static double threshold(Entry skill, Entry rival) {
    return verb(skill).equals(verb(rival)) ? COMPETING : SAME_BUT_FOR_THE_VERB;
  }

  private static String verb(Entry skill) {
    return Words.lower(skill.description().split(" ", 2)[0]);
  }

  private static void report(Entry skill, Entry rival, Findings findings) {
    findings
        .in(skill)
        .at(Description.place(skill.document()))
        .about(rival.name())
        .help("say what sets each apart, or merge the two")
        .report(
            "the model can hardly tell this from '"
                + rival.name()
                + "': "
                + Words.shorten(rival.description(), 100));
  }
}
