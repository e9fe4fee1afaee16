package mdm.term;

import java.util.HexFormat;
import java.util.List;

/**
 * Styles, carried through strings as lone surrogates, which no decoded text holds. Only {@link
 * #render} makes escape sequences, and it shows every other control character.
 */
public enum Ink {
  RESET("0"),
  BOLD("1"),
  DIM("2"),
  RED("31"),
  GREEN("32"),
  YELLOW("33"),
  BLUE("34"),
  CYAN("36");

  private static final char FIRST = 0xDFF0;
  private static final List<Ink> ALL = List.of(values());
  private final String code;

  Ink(String code) {
    this.code = code;
  }

  public String on(String text) {
    return (char) (FIRST + ALL.indexOf(this)) + text + FIRST;
  }

  static boolean isStyle(int c) {
    return c >= FIRST && c < FIRST + ALL.size();
  }

  /** Control characters, noncharacters, and the marks that reorder text on screen. */
  public static boolean isUnsafe(int c) {
    return (c < 0x20 && c != '\t')
        || (c >= 0x7F && c < 0xA0)
        || (c >= 0x202A && c <= 0x202E)
        || (c >= 0xFDD0 && c <= 0xFDEF)
        || (c >= 0x2066 && c <= 0x2069);
  }

  static String escape(int c) {
    return c < 0x100
        ? "\\x" + HexFormat.of().toHexDigits((byte) c)
        : "\\u" + HexFormat.of().toHexDigits((char) c);
  }

  static void render(String text, boolean colour, StringBuilder out) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      if (isStyle(c)) {
        out.append(colour ? "\033[" + ALL.get(c - FIRST).code + "m" : "");
      } else if (isUnsafe(c)) {
        out.append(escape(c));
      } else {
        out.appendCodePoint(c);
      }
    }
  }
}
