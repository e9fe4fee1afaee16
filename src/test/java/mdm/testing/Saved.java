package mdm.testing;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The ways in which people and editors save one text. */
public enum Saved {
  PLAIN,
  BOM,
  CRLF,
  BOM_CRLF,
  UTF_16_LITTLE,
  UTF_16_BIG,
  UTF_16_UNMARKED,
  WINDOWS_1252,
  NO_FINAL_NEWLINE;

  private static final String MARK = Character.toString(0xFEFF);

  public byte[] bytes(String text) {
    String crlf = text.replace("\n", "\r\n");
    return switch (this) {
      case PLAIN -> text.getBytes(UTF_8);
      case BOM -> (MARK + text).getBytes(UTF_8);
      case CRLF -> crlf.getBytes(UTF_8);
      case BOM_CRLF -> (MARK + crlf).getBytes(UTF_8);
      case UTF_16_LITTLE -> (MARK + crlf).getBytes(UTF_16LE);
      case UTF_16_BIG -> text.getBytes(StandardCharsets.UTF_16);
      case UTF_16_UNMARKED -> text.getBytes(UTF_16LE);
      case WINDOWS_1252 -> crlf.getBytes(Charset.forName("windows-1252"));
      case NO_FINAL_NEWLINE -> text.stripTrailing().getBytes(UTF_8);
    };
  }
}
