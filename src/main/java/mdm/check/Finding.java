package mdm.check;

import java.nio.file.Path;
import java.util.Comparator;
import mdm.document.Document;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.history.Commit;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * One fault at one place.
 *
 * @param subject what tells it from others of its rule in its file, and does not change when lines
 *     move
 * @param textHash of the text that the fix was made for
 * @param reference set on the findings of {@code ref-*} rules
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
    @Nullable Reference reference) {

  public static final Comparator<Finding> BY_PLACE =
      Comparator.comparing(Finding::file)
          .thenComparingInt(Finding::line)
          .thenComparingInt(Finding::column)
          .thenComparing(Finding::rule);

  /** A source line, or the part of a long one around the fault, with the stretch to underline. */
  public record Excerpt(int line, int column, String text, int from, int to) {
    private static final int MARGIN = 200;

    static Excerpt of(Document document, Span span) {
      String source = document.text();
      Lines lines = document.lines();
      int line = lines.lineOf(span.start());
      Span whole = lines.span(line);
      int start = Math.min(span.start(), whole.end());
      int from = atCharacter(source, Math.max(whole.start(), start - MARGIN));
      int to = atCharacter(source, Math.min(whole.end(), start + 2 * MARGIN));
      return new Excerpt(
          line,
          lines.columnOf(start),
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

  /** What a stale reference says, what it should say, and the commit that broke it. */
  public record Reference(String target, @Nullable String suggestion, @Nullable Commit commit) {}

  public int line() {
    return excerpt.line();
  }

  public int column() {
    return excerpt.column();
  }

  /** Whether {@code --fix} alone mends it. */
  public boolean fixable() {
    return fix != null && fix.safe();
  }
}
