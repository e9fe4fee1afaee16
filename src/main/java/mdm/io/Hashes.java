package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.Checksum;

/**
 * Fingerprints that show whether content has changed. They guard against accidents and not against
 * forgery; starting SHA-256 would cost a tenth of a whole run.
 */
public final class Hashes {
  private Hashes() {}

  /** CRC-32, CRC-32C and the length, as 24 hex digits. */
  public static String of(byte[] content) {
    return of(content, content.length);
  }

  /** The same of the first so many bytes. */
  public static String of(byte[] content, int length) {
    Checksum first = new CRC32();
    Checksum second = new CRC32C();
    first.update(content, 0, length);
    second.update(content, 0, length);
    return digits(first, second, length);
  }

  /** The same of a file's bytes, without holding them all. */
  public static String of(Path file) throws IOException {
    Checksum first = new CRC32();
    Checksum second = new CRC32C();
    try (InputStream in =
        new CheckedInputStream(new CheckedInputStream(Files.newInputStream(file), first), second)) {
      long length = in.transferTo(OutputStream.nullOutputStream());
      return digits(first, second, length);
    }
  }

  private static String digits(Checksum first, Checksum second, long length) {
    HexFormat hex = HexFormat.of();
    return hex.toHexDigits((int) first.getValue())
        + hex.toHexDigits((int) second.getValue())
        + hex.toHexDigits((int) length);
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
