package mdm.term;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.io.Lazy;
import mdm.io.Widths;

/** Measures and lays out text by the cells that it takes on screen. */
public final class Columns {
  private static final int NARROWEST = 24;
  private static final Lazy<Pattern> SHELL_WORD =
      new Lazy<>(() -> Pattern.compile("(?:'[^']*'|\\S)+"));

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

  /** A line that is too wide, wrapped under its own indentation. */
  public static List<String> flow(String text, int most) {
    if (width(text) <= most) {
      return List.of(text);
    }
    int indent = text.length() - text.stripLeading().length();
    return wrap(text.substring(0, indent), text.substring(indent), most);
  }

  /**
   * Breaks at spaces; the lines after the first are indented as far as the lead is wide. A command
   * that ends the text can still be pasted: it gets a line of its own, continued with backslashes.
   */
  public static List<String> wrap(String lead, String text, int most) {
    int indent = most - width(lead) >= NARROWEST ? width(lead) : 2;
    int colon = text.lastIndexOf(": mdm ");
    boolean command = text.startsWith("mdm ") && !text.endsWith(".");
    if (colon >= 0
        && width(lead + text) > most
        && !text.endsWith(".")
        && text.indexOf(';', colon) < 0) {
      List<String> lines =
          fill(lead, indent, List.of(text.substring(0, colon + 1).split(" ", -1)), most, "");
      lines.addAll(wrap("  ", text.substring(colon + 2), most));
      return lines;
    }
    return command
        ? fill(
            lead,
            indent,
            SHELL_WORD.get().matcher(text).results().map(MatchResult::group).toList(),
            width(lead + text) > most ? most - 2 : most,
            " \\")
        : fill(lead, indent, List.of(text.split(" ", -1)), most, "");
  }

  private static List<String> fill(
      String lead, int indent, List<String> words, int most, String continued) {
    List<String> lines = new ArrayList<>();
    StringBuilder line = new StringBuilder(lead);
    int used = width(lead);
    boolean first = true;
    for (String word : words) {
      int needed = width(word);
      if (used + needed + (first ? 0 : 1) > most && (!first || used > indent) && needed > 0) {
        lines.add(line.toString().stripTrailing() + continued);
        // A long path stays whole if giving up the indentation makes room.
        used = Math.max(0, Math.min(indent, most - needed));
        line = new StringBuilder(" ".repeat(used));
      } else if (!first) {
        line.append(' ');
        used++;
      }
      line.append(word);
      used += needed;
      first = false;
    }
    lines.add(line.toString());
    return lines;
  }
}
