package mdm.document.text;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A character that a model reads and a person does not see. The joiner that emoji need is none. */
public record Invisible(Kind kind, int codePoint, Span span) {
  private static final int FIRST_TAG = 0xE0000;

  /** What the character is for. */
  public enum Kind {
    /** A twin of an ASCII character, in which any text can be spelled. */
    TAG,
    /** Chooses one of an ideograph's shapes. */
    SELECTOR,
    /** Forces a direction on letters. */
    OVERRIDE,
    /** Opens a stretch that runs from right to left. */
    RIGHT_TO_LEFT,
    /** Opens any other stretch, or closes one. */
    DIRECTION,
    ZERO_WIDTH,
    CONTROL
  }

  /** In the order of the text. */
  public static List<Invisible> in(String text) {
    List<Invisible> found = new ArrayList<>();
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= ' ' && text.charAt(at) <= '~') {
        continue;
      }
      int codePoint = text.codePointAt(at);
      Kind kind = kindOf(codePoint);
      if (kind != null && !isByteOrderMark(text, at)) {
        found.add(
            new Invisible(kind, codePoint, new Span(at, at + Character.charCount(codePoint))));
      }
    }
    return found;
  }

  private static @Nullable Kind kindOf(int codePoint) {
    if (codePoint >= FIRST_TAG && codePoint <= 0xE007F) {
      return Kind.TAG;
    }
    if (codePoint >= 0xE0100 && codePoint <= 0xE01EF) {
      return Kind.SELECTOR;
    }
    return switch (codePoint) {
      case 0x202D, 0x202E -> Kind.OVERRIDE;
      case 0x202B, 0x2067 -> Kind.RIGHT_TO_LEFT;
      case 0x202A, 0x202C, 0x2066, 0x2068, 0x2069 -> Kind.DIRECTION;
      case 0x200B, 0x2060, 0x2061, 0x2062, 0x2063, 0x2064, 0xFEFF -> Kind.ZERO_WIDTH;
      case 0x00, 0x1B -> Kind.CONTROL;
      default -> null;
    };
  }

  /** Files that were joined keep their marks, each at the start of a line. */
  private static boolean isByteOrderMark(String text, int at) {
    return text.charAt(at) == 0xFEFF && (at == 0 || Lines.isBreak(text.charAt(at - 1)));
  }

  /** Such as "U+200B". */
  public String label() {
    return String.format("U+%04X", codePoint);
  }

  /** The printable character that a tag stands for; else empty. */
  public String spelled() {
    int twin = codePoint - FIRST_TAG;
    return kind == Kind.TAG && twin >= ' ' && twin <= '~' ? Character.toString(twin) : "";
  }
}
