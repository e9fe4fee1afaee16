package mdm.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import mdm.io.Widths;

/** Measures and lays out text by the cells that it takes on screen. */
public final class Columns {
  private Columns() {}

  public static int width(String text) {
    int width = 0;
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      width += width(text.codePointAt(at));
    }
    return width;
  }

  private static int width(int c) {
    return Ink.isStyle(c)
        ? 0
        : Ink.isUnsafe(c) ? Ink.escape(c).length() : c == '\t' ? 1 : Widths.of(c);
  }

  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  public static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - width(text))) + text;
  }

  public static <T> int widest(Collection<T> items, Function<T, String> text) {
    return items.stream().map(text).mapToInt(Columns::width).max().orElse(0);
  }

  /** Cuts with an ellipsis. */
  public static String fit(String text, int most) {
    if (width(text) <= most) {
      return text;
    }
    int end = 0;
    for (int used = 0;
        used + width(text.codePointAt(end)) < most;
        end = text.offsetByCodePoints(end, 1)) {
      used += width(text.codePointAt(end));
    }
    return text.substring(0, end) + "…" + Ink.RESET.on("");
  }

  /** Breaks at spaces; the lines after the first are indented as far as the lead is wide. */
  public static List<String> wrap(String lead, String text, int most) {
    List<String> lines = new ArrayList<>();
    int indent = width(lead);
    StringBuilder line = new StringBuilder(lead);
    int used = indent;
    boolean first = true;
    for (String word : text.split(" ", -1)) {
      if (!first && used + 1 + width(word) > most && most - indent >= 20) {
        lines.add(line.toString());
        line = new StringBuilder(" ".repeat(indent));
        used = indent;
      } else if (!first) {
        line.append(' ');
        used++;
      }
      line.append(word);
      used += width(word);
      first = false;
    }
    lines.add(line.toString());
    return lines;
  }
}
