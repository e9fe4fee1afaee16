package mdm.share.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mdm.testing.Scratch;

/** A project whose zips can be looked into. */
abstract class Packing extends Scratch {
  static final String KILN = SKILLS + "kiln/";

  /** The text of each file in the zip, by its path there. */
  Map<String, String> unzip(String zip) {
    return io(
        () -> {
          Map<String, String> files = new TreeMap<>();
          try (ZipFile file = new ZipFile(path(zip).toFile())) {
            for (ZipEntry entry : file.stream().toList()) {
              files.put(
                  entry.getName(), new String(file.getInputStream(entry).readAllBytes(), UTF_8));
            }
          }
          return files;
        });
  }
}
