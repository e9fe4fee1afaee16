package mdm.document.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways that editors save text. Decoding and then encoding gives back the same bytes. */
public enum Encoding {
  UTF_8("UTF-8"),
  UTF_32LE("UTF-32LE"),
  UTF_32BE("UTF-32BE"),
  UTF_16LE("UTF-16LE"),
  UTF_16BE("UTF-16BE"),
  WINDOWS_1252("Windows-1252"),
  MIXED("UTF-8 with stray bytes");

  static final char MARK = 0xFEFF;

  /** Bytes 0x80 to 0x9F. The five that Windows leaves unassigned stand for themselves. */
  private static final String WINDOWS_ROW =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private final String label;

  Encoding(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public boolean isWide() {
    return this != UTF_8 && this != WINDOWS_1252 && this != MIXED;
  }

  /** The Unicode form that the first bytes point to. Legacy text shows only by failing as UTF-8. */
  static Encoding sniff(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.equals("fffe0000")) {
      return UTF_32LE;
    }
    if (head.equals("0000feff")) {
      return UTF_32BE;
    }
    if (head.startsWith("fffe")) {
      return UTF_16LE;
    }
    if (head.startsWith("feff")) {
      return UTF_16BE;
    }
    if (bytes.length >= 4 && bytes.length % 2 == 0) {
      if (bytes[0] != 0 && bytes[1] == 0 && (bytes[2] != 0 || bytes[3] != 0)) {
        return UTF_16LE;
      }
      if (bytes[0] == 0 && bytes[1] != 0) {
        return UTF_16BE;
      }
    }
    return UTF_8;
  }

  /** The byte order in which line endings stand, for UTF-16 that opens with no Latin letter. */
  static Optional<Encoding> byLineEndings(byte[] bytes) {
    return Stream.of(UTF_16LE, UTF_16BE)
        .filter(
            order ->
                order
                    .decode(bytes)
                    .filter(
                        text ->
                            text.contains("\n")
                                && text.codePoints()
                                    .allMatch(
                                        c ->
                                            Character.isWhitespace(c)
                                                || (Character.isDefined(c)
                                                    && !Character.isISOControl(c))))
                    .isPresent())
        .findFirst();
  }

  /** Empty if the bytes are not valid in this encoding. A byte-order mark is kept. */
  Optional<String> decode(byte[] bytes) {
    if (this == MIXED) {
      return Optional.of(StrayBytes.decode(bytes))
          .filter(text -> Arrays.equals(StrayBytes.encode(text), bytes));
    }
    if (this == WINDOWS_1252) {
      char[] chars = new char[bytes.length];
      for (int i = 0; i < bytes.length; i++) {
        int value = bytes[i] & 0xFF;
        chars[i] = value >= 0x80 && value < 0xA0 ? WINDOWS_ROW.charAt(value - 0x80) : (char) value;
      }
      return Optional.of(new String(chars));
    }
    String text = new String(bytes, charset());
    if ((this == UTF_32LE || this == UTF_32BE) && text.getBytes(charset()).length < bytes.length) {
      text = MARK + text; // Java's UTF-32 decoders swallow the mark.
    }
    boolean valid = text.indexOf(0xFFFD) < 0 || Arrays.equals(text.getBytes(charset()), bytes);
    return valid ? Optional.of(text) : Optional.empty();
  }

  /** Empty if this encoding cannot hold the text. */
  Optional<byte[]> encode(String text) {
    if (this != WINDOWS_1252) {
      return Optional.of(this == MIXED ? StrayBytes.encode(text) : text.getBytes(charset()));
    }
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      char c = text.charAt(i);
      boolean direct = c < 0x80 || (c >= 0xA0 && c <= 0xFF);
      if (!direct && WINDOWS_ROW.indexOf(c) < 0) {
        return Optional.empty();
      }
      bytes[i] = (byte) (direct ? c : 0x80 + WINDOWS_ROW.indexOf(c));
    }
    return Optional.of(bytes);
  }

  private Charset charset() {
    return this == UTF_8 ? StandardCharsets.UTF_8 : Charset.forName(label);
  }
}
