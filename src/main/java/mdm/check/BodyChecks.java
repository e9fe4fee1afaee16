package mdm.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.Frontmatter;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.io.Words;
import mdm.library.Entry;

/** The {@code body-*} rules. */
public final class BodyChecks {
  public static final int MOST_LINES = 500;

  /** mdm's own placeholders, skill-creator's, and the lines of the original mdm's template. */
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "\\[TODO:[^\\]\\n"
              + "]{0,400}\\]|<(?:Brief description of what this skill does|Usage examples and"
              + " patterns|Technical details)>|Replace with description of the skill");

  private static final Pattern UNRENDERED =
      Pattern.compile(
          "\\{\\{\\s*(?:skill[_-]?)?(?:name|description|title)\\s*\\}\\}",
          Pattern.CASE_INSENSITIVE);

  private BodyChecks() {}

  static void checkSkill(Entry skill, Findings findings) {
    Document document = skill.document();
    Span body = document.body();
    int lines = document.lines().count() - document.lines().lineOf(body.start()) + 1;
    if (document.frontmatter().state() == Frontmatter.State.PRESENT
        && body.of(document.text()).isBlank()
        && document.fields().field("hooks").isEmpty()) {
      findings
          .report(
              Rule.BODY_EMPTY,
              document.frontmatter().closing(),
              "nothing follows the frontmatter, so invoking the skill tells the agent nothing")
          .help("write the instructions below the closing ---");
    } else if (lines > MOST_LINES) {
      findings
          .report(
              Rule.BODY_TOO_LONG,
              document.lines().span(document.lines().lineOf(body.start()) + MOST_LINES),
              "the body has "
                  + Words.number(lines)
                  + " lines; past "
                  + MOST_LINES
                  + " it crowds the context each time it is used")
          .help("move sections into references/ with: mdm shard " + Words.shellWord(skill.name()));
    }
  }

  static void checkFence(Document document, Findings findings) {
    document
        .markdown()
        .openFence()
        .filter(fence -> !pairsUpByEye(document))
        .ifPresent(
            fence ->
                findings
                    .report(
                        Rule.BODY_UNCLOSED_FENCE,
                        Lines.around(document.text(), fence.span().start()),
                        "this fence is never closed, so the rest of the file reads as code")
                    .help(
                        fence.info().isEmpty()
                            ? "close it with "
                                + fence.fence()
                                + "; if it ends a block that holds other fences, give that block"
                                + " longer ones"
                            : "close it with " + fence.fence()));
  }

  /** An agent reads the source, and sees a block inside a block of equal fences as it was meant. */
  private static boolean pairsUpByEye(Document document) {
    Deque<String> open = new ArrayDeque<>();
    for (String line : document.body().of(document.text()).lines().map(String::strip).toList()) {
      if (line.startsWith("```") || line.startsWith("~~~")) {
        String fence =
            line.substring(0, (int) line.chars().takeWhile(c -> c == line.charAt(0)).count());
        if (line.equals(fence) && !open.isEmpty() && fence.startsWith(open.peek())) {
          open.pop();
        } else {
          open.push(fence);
        }
      }
    }
    return open.isEmpty();
  }

  static void checkPlaceholders(Document document, Findings findings) {
    List<Span> unfilled = placeholders(document);
    if (!unfilled.isEmpty()) {
      findings
          .report(
              Rule.BODY_PLACEHOLDER,
              unfilled.get(0),
              "a template placeholder was never filled in"
                  + (unfilled.size() > 1 ? " (" + unfilled.size() + " in this file)" : ""))
          .help("replace it with real text, or delete it");
    }
  }

  /** The placeholders that stand outside code. */
  public static List<Span> placeholders(Document document) {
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
    found.sort(Comparator.comparingInt(Span::start));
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
