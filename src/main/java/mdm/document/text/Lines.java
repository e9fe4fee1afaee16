package mdm.document.text;

import java.util.Arrays;

/** Line and column arithmetic. LF, CRLF and a lone CR each end a line; numbers start at 1. */
public final class Lines {
  private final String text;
  private final int[] starts;

  public Lines(String text) {
    this.text = text;
    int[] found = new int[64];
    int count = 1;
    for (int at = endOf(text, 0); at < text.length(); at = endOf(text, at)) {
      at = next(text, at);
      if (count == found.length) {
        found = Arrays.copyOf(found, count * 2);
      }
      found[count++] = at;
    }
    starts = Arrays.copyOf(found, count);
  }

  /** The number of lines; a final line ending does not start another. */
  public int count() {
    return starts[starts.length - 1] == text.length() ? starts.length - 1 : starts.length;
  }

  public int lineOf(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index + 1 : -index - 1;
  }

  /** In code points. */
  public int columnOf(int offset) {
    return text.codePointCount(starts[lineOf(offset) - 1], offset) + 1;
  }

  /** A line without its ending. */
  public Span span(int line) {
    int start = starts[line - 1];
    return new Span(
        start,
        line == starts.length ? text.length() : endOf(text, Math.max(start, starts[line] - 2)));
  }

  public static int startOf(String text, int offset) {
    int at = offset;
    while (at > 0 && !isBreak(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }

  public static int endOf(String text, int offset) {
    int at = offset;
    while (at < text.length() && !isBreak(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** Where the line after the one that holds the offset starts. */
  public static int next(String text, int offset) {
    int end = endOf(text, offset);
    return Math.min(text.length(), end + (text.startsWith("\r\n", end) ? 2 : 1));
  }

  /** Where the line ending starts that stands just before a line's start. */
  public static int beforeEnding(String text, int lineStart) {
    return lineStart - (text.startsWith("\r\n", lineStart - 2) ? 2 : 1);
  }

  public static Span around(String text, int offset) {
    return new Span(startOf(text, offset), endOf(text, offset));
  }

  /**
   * At most {@code reach} characters of the line on each side, so that a huge line costs no more.
   */
  public static Span around(String text, int offset, int reach) {
    int start = offset;
    while (start > Math.max(0, offset - reach) && !isBreak(text.charAt(start - 1))) {
      start--;
    }
    int end = offset;
    while (end < Math.min(text.length(), offset + reach) && !isBreak(text.charAt(end))) {
      end++;
    }
    return new Span(start, end);
  }

  public static boolean isBreak(char c) {
    return c == '\n' || c == '\r';
  }

  public static boolean endsInBreak(CharSequence text) {
    return !text.isEmpty() && isBreak(text.charAt(text.length() - 1));
  }

  /** The ending of the first line, for lines that mdm adds. */
  public static String ending(String text) {
    int end = endOf(text, 0);
    return end == text.length() ? "\n" : text.substring(end, next(text, end));
  }

  /** What must follow the text so that the next thing comes after an empty line. */
  public static String paddingAfter(String text, String ending) {
    if (text.isEmpty()) {
      return "";
    }
    if (!endsInBreak(text)) {
      return ending + ending;
    }
    int lastEnd = beforeEnding(text, text.length());
    return text.substring(startOf(text, lastEnd), lastEnd).isBlank() ? "" : ending;
  }
}
