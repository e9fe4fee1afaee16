package mdm.check.rule;

import java.nio.file.Path;
import mdm.document.Document;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.host.other.Miss;
import mdm.io.Words;
import mdm.reference.judge.Stale;
import org.jspecify.annotations.Nullable;

/**
 * One fault at one place.
 *
 * @param subject what tells it from others of its rule in its file, and does not change when lines
 *     move
 * @param textHash of the text that the fix was made for
 * @param reference set on the findings of {@code ref-*} rules
 * @param skippedFor set if other hosts may skip a skill for this fault
 */
public record Finding(
    Rule rule,
    Severity severity,
    String skill,
    Path file,
    Excerpt excerpt,
    String message,
    String help,
    String subject,
    @Nullable Fix fix,
    int textHash,
    @Nullable Stale reference,
    Miss.@Nullable Kind skippedFor) {
  private static final String UNREACHED = " (nothing leads the agent to this file)";

  /**
   * A source line, or the part of a long one around the fault, with the stretch to underline.
   *
   * @param endLine the line of the fault's last character, which may be past the stretch
   * @param lastColumn that character's column
   */
  public record Excerpt(
      int line, int column, int endLine, int lastColumn, String text, int from, int to) {
    private static final int MARGIN = 200;

    static Excerpt of(Document document, Span span) {
      String source = document.text();
      Lines lines = document.lines();
      int line = lines.lineOf(span.start());
      Span whole = lines.span(line);
      int start = Math.min(span.start(), whole.end());
      int from = atCharacter(source, Math.max(whole.start(), start - MARGIN));
      int to = atCharacter(source, Math.min(whole.end(), start + 2 * MARGIN));
      int last = Math.max(span.start(), Math.min(span.end(), source.length()) - 1);
      return new Excerpt(
          line,
          lines.columnOf(start),
          lines.lineOf(last),
          lines.columnOf(last),
          source.substring(from, to),
          start - from,
          Math.min(span.end(), to) - from);
    }

    private static int atCharacter(String text, int offset) {
      return offset < text.length() && Character.isLowSurrogate(text.charAt(offset))
          ? offset - 1
          : offset;
    }

    public String quote() {
      return (to > from ? text.substring(from, to) : text).strip();
    }

    public int endColumn() {
      return column + Math.max(1, Words.length(text.substring(from, Math.max(from, to))));
    }
  }

  public int line() {
    return excerpt.line();
  }

  public int column() {
    return excerpt.column();
  }

  public Finding as(Severity level, String advice) {
    return new Finding(
        rule,
        level,
        skill,
        file,
        excerpt,
        message,
        advice,
        subject,
        fix,
        textHash,
        reference,
        skippedFor);
  }

  public Finding saying(String words) {
    return new Finding(
        rule,
        severity,
        skill,
        file,
        excerpt,
        words,
        help,
        subject,
        fix,
        textHash,
        reference,
        skippedFor);
  }

  /**
   * The rule's id, but one word for all stale references, whose rule changes as git learns more.
   */
  public String kind() {
    return reference == null ? rule.id() : "ref";
  }

  /** Whether {@code --fix} alone mends it. */
  public boolean fixable() {
    return fix != null && fix.safe();
  }

  /** The same fault in a file that the agent never opens, where it does no harm. */
  public Finding unreached() {
    return subject.equals("crash")
        ? this
        : new Finding(
            rule,
            Severity.INFO,
            skill,
            file,
            excerpt,
            message + UNREACHED,
            help,
            subject,
            fix,
            textHash,
            reference,
            skippedFor);
  }

  public boolean isUnreached() {
    return message.endsWith(UNREACHED);
  }

  /** Equal for all the places of one fault. */
  public String cause() {
    return rule.id() + " " + severity + " " + rule.causeOf(this);
  }
}
