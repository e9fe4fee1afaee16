package mdm.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.document.text.Span;

/** Finds what a template left to be filled in. */
public final class Placeholders {
  /** mdm's own placeholders, skill-creator's, and the lines of the original mdm's template. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "\\[TODO:[^\\]\\n]{0,400}\\]|<(?:Brief description of what this skill does|Usage examples and patterns|Technical details)>|Replace with description of the skill");

  private static final Pattern UNRENDERED =
      Pattern.compile(
          "\\{\\{\\s*(?:skill[_-]?)?(?:name|description|title)\\s*\\}\\}",
          Pattern.CASE_INSENSITIVE);

  private Placeholders() {}

  /** The placeholders that stand outside code. */
  public static List<Span> in(Document document) {
    String text = document.text();
    List<Span> found = new ArrayList<>();
    if (text.contains("[TODO:")
        || text.contains("<Brief")
        || text.contains("<Usage")
        || text.contains("<Technical")
        || text.contains("Replace with")) {
      PLACEHOLDER
          .matcher(text)
          .results()
          .filter(
              match ->
                  !document.markdown().inComment(match.start())
                      && (!document.markdown().inCode(match.start()) || isWholeCode(text, match)))
          .forEach(match -> found.add(new Span(match.start(), match.end())));
    }
    if (text.contains("{{")) {
      UNRENDERED
          .matcher(text)
          .region(0, document.body().start())
          .results()
          .forEach(match -> found.add(new Span(match.start(), match.end())));
    }
    Collections.sort(found);
    return found;
  }

  /** mdm's templates leave a command or path to fill in as a code span of its own. */
  private static boolean isWholeCode(String text, MatchResult match) {
    return match.start() > 0
        && text.charAt(match.start() - 1) == '`'
        && text.startsWith("`", match.end())
        && match.group().matches("\\[TODO: (the|a|an) .*");
  }
}
