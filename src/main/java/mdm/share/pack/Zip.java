package mdm.share.pack;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import mdm.git.remote.Content;
import mdm.library.DocType;

/** Writes a zip whose bytes follow from the files' names, modes and contents alone. */
public final class Zip {
  private static final LocalDateTime TIME = LocalDateTime.of(1980, 1, 2, 0, 0);
  private static final int END_RECORD = 22;
  private static final int UNIX = 3;

  private Zip() {}

  public static byte[] of(List<Upload> uploads) {
    SortedMap<String, Content> files = new TreeMap<>();
    uploads.forEach(
        upload ->
            upload
                .files()
                .forEach(
                    (path, content) -> files.put(upload.skill().name() + "/" + path, content)));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        ZipEntry entry = new ZipEntry(file.getKey());
        entry.setTimeLocal(TIME);
        zip.putNextEntry(entry);
        zip.write(file.getValue().bytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return withModes(bytes.toByteArray(), files.values());
  }

  /** Whether these bytes are a zip that mdm made, and that holds the skill of this name. */
  public static boolean isPackOf(byte[] bytes, String skill) {
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      boolean holdsSkill = false;
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        // Someone has added this file, or changed it.
        if (!TIME.equals(entry.getTimeLocal())) {
          return false;
        }
        holdsSkill |= entry.getName().equals(skill + "/" + DocType.SKILL_FILE);
      }
      // A zip ends with its comment, or with a zero if it has none.
      return holdsSkill && bytes[bytes.length - 1] == 0;
    } catch (IOException | IllegalArgumentException someOtherZip) {
      return false;
    }
  }

  /** Java's writer cannot record modes, so they go into the central directory afterwards. */
  private static byte[] withModes(byte[] zip, Collection<Content> files) {
    ByteBuffer buffer = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    int at = buffer.getInt(zip.length - END_RECORD + 16);
    for (Content file : files) {
      buffer
          .put(at + 5, (byte) UNIX)
          .putInt(at + 38, (file.executable() ? 0100755 : 0100644) << 16);
      at += 46 + buffer.getChar(at + 28) + buffer.getChar(at + 30) + buffer.getChar(at + 32);
    }
    return zip;
  }
}
