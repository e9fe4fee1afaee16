package mdm.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.Random;

/** Files under the user's cache folder. Losing one costs only time, so failures are silent. */
public final class Cache {
  private Cache() {}

  public static Optional<byte[]> read(Path file) {
    try {
      return Optional.of(Files.readAllBytes(file));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public static void write(Path file, byte[] content) {
    Path draft =
        file.resolveSibling(PathText.name(file) + "." + Long.toHexString(new Random().nextLong()));
    try {
      Files.createDirectories(PathText.parent(file));
      Files.write(draft, content);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      draft.toFile().delete();
    }
  }
}
