package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Fingerprints that show whether content has changed. They guard against accidents and not against
 * forgery; starting SHA-256 would cost a tenth of a whole run.
 */
public final class Hashes {
  private Hashes() {}

  /** CRC-32, CRC-32C and the length, as 24 hex digits. */
  public static String of(byte[] content) {
    StringBuilder hash = new StringBuilder();
    for (Checksum sum : List.of(new CRC32(), new CRC32C())) {
      sum.update(content);
      hash.append(HexFormat.of().toHexDigits((int) sum.getValue()));
    }
    return hash.append(HexFormat.of().toHexDigits(content.length)).toString();
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
