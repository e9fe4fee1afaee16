package mdm.shard;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import mdm.document.markdown.Anchors;
import mdm.io.Refusal;

/**
 * Which of a skill's sections go first: what the user names, then appendices, and the procedure
 * last.
 */
final class Priorities {
  private static final Pattern APPENDIX =
      Pattern.compile(
          "(?i)\\b(appendi\\w+|references?|resources?|related|see also|further|links|install\\w*|advanced|troubleshoot\\w*|faq|examples?|samples?|glossary|changelog|history|background|comparison|cheat ?sheet|tips|templates?)\\b");
  private static final Pattern PROCEDURE =
      Pattern.compile(
          "(?i)^\\W*\\d|\\b(steps?|phases?|stages?|workflow|process|procedure|instructions?|quick ?start|how to|usage|rules?|principles?|checklist|safety|critical|important|never)\\b");

  /** A pointer would be about as long as such a section. */
  private static final int SLIGHT_LINES = 6;

  private enum Rank {
    APPENDIX,
    OTHER,
    SLIGHT,
    PROCEDURE
  }

  private Priorities() {}

  /** Appendices by size. Of the rest the later go first, since a skill opens with what matters. */
  static List<Section> order(List<Section> sections, ToIntFunction<Section> saving) {
    Function<Section, Rank> rank =
        section ->
            APPENDIX.matcher(section.heading().title()).find()
                    && !section.heading().title().matches("(?i)\\W*(step|phase|stage) .*")
                    && saving.applyAsInt(section) >= SLIGHT_LINES
                ? Rank.APPENDIX
                : PROCEDURE.matcher(section.heading().title()).find()
                    ? Rank.PROCEDURE
                    : saving.applyAsInt(section) < SLIGHT_LINES ? Rank.SLIGHT : Rank.OTHER;
    return sections.stream()
        .sorted(
            Comparator.comparing(rank)
                .thenComparingInt(
                    section ->
                        rank.apply(section) == Rank.OTHER
                            ? -section.span().start()
                            : -saving.applyAsInt(section)))
        .toList();
  }

  /** Those with these titles, or failing that the one whose title holds the words. */
  static List<Section> named(List<Section> sections, List<String> titles) {
    return titles.stream()
        .flatMap(
            title -> {
              String wanted = Anchors.letters(title);
              List<Section> exact =
                  sections.stream()
                      .filter(section -> Anchors.letters(section.heading().title()).equals(wanted))
                      .toList();
              List<Section> partial =
                  sections.stream()
                      .filter(
                          section -> Anchors.letters(section.heading().title()).contains(wanted))
                      .toList();
              if (exact.isEmpty() && (partial.size() != 1 || wanted.isEmpty())) {
                throw new Refusal(
                    "'"
                        + title
                        + "' names "
                        + (partial.isEmpty() ? "none" : "several")
                        + " of the sections:",
                    (partial.isEmpty() ? sections : partial)
                        .stream().map(section -> section.heading().title()).toList(),
                    "give one of these, or choose other headings with --level");
              }
              return (exact.isEmpty() ? partial : exact).stream();
            })
        .distinct()
        .toList();
  }
}
