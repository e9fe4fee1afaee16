package mdm.host.claude.text;

import java.util.regex.Pattern;
import mdm.io.Widths;
import mdm.io.Words;

/** Text as Claude Code puts it in the listing, and what it costs there. */
public final class Shown {
  private static final int JOINER = 0x200D;
  private static final int AS_EMOJI = 0xFE0F;

  /** Apart, since nearly all descriptions are plain ASCII and need none of this. */
  private static final class Patterns {
    static final String PICTURE =
        "\\u00A9\\u00AE\\u203C-\\u2BFF\\u3030\\u303D\\u3297\\u3299\\x{1F000}-\\x{1FAFF}";

    /**
     * An emoji keeps its joiner and selector, a key cap its selector, and Persian its non-joiner.
     */
    static final Pattern INVISIBLE =
        Pattern.compile(
            "(["
                + PICTURE
                + "&&[^\\p{Cf}\\u2800]](?:\\uFE0F?\\u200D(?=["
                + PICTURE
                + "])|\\uFE0F)?+|[\\d#*]\\uFE0F\\u20E3|\\p{IsArabic}\\u200C(?=\\p{IsArabic}))"
                + "|[\\p{C}\\p{Zl}\\p{Zp}\\u034F\\u115F\\u1160\\u17B4\\u17B5\\u180B-\\u180F\\u2800\\u3164\\uFE00-\\uFE0F\\uFFA0\\x{E0100}-\\x{E01EF}&&[^\\x{1F000}-\\x{1FAFF}]]++");
  }

  private Shown() {}

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  /** Each run of invisible characters becomes a space, and angle brackets are escaped. */
  static String text(String written) {
    String visible =
        isPlain(written)
            ? written
            : Patterns.INVISIBLE
                .matcher(written)
                .replaceAll(run -> run.group(1) != null ? "$1" : " ");
    return visible.replace("<", "&lt;").replace(">", "&gt;");
  }

  /** The cap counts UTF-16 units. */
  public static String cut(String text, int most) {
    return text.length() <= most ? text : Words.wellFormed(text.substring(0, most - 1)) + "…";
  }

  /** The budget counts the cells that text takes in a terminal. */
  public static int width(String text) {
    if (isPlain(text)) {
      return text.length();
    }
    int width = 0;
    int last = 0;
    int previous = 0;
    for (int c : text.codePoints().toArray()) {
      boolean joined = previous == JOINER || (c >= 0x1F3FB && c <= 0x1F3FF);
      if (c == AS_EMOJI) {
        width += 2 - last;
        last = 2;
      } else if (!joined) {
        last = c >= 0x1F1E6 && c <= 0x1F1FF ? 1 : Widths.of(c);
        width += last;
      }
      previous = c;
    }
    return width;
  }
}
