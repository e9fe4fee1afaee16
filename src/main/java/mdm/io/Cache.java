package mdm.io;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/** Files under the user's cache folder. Losing one costs only time, so failures are silent. */
public final class Cache {
  private static final Map<Path, Object> TURNS = new ConcurrentHashMap<>();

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

  /**
   * Changes a file while no other mdm does. The change is asked for once: of no bytes if there is
   * no file, or if it cannot be opened.
   */
  public static void update(Path file, UnaryOperator<byte[]> change) {
    PathText.parent(file).toFile().mkdirs();
    boolean asked = false;
    synchronized (TURNS.computeIfAbsent(file, unused -> new Object())) {
      try (RandomAccessFile open = new RandomAccessFile(file.toFile(), "rw")) {
        open.getChannel().lock();
        byte[] before = new byte[(int) Math.min(open.length(), Limits.JSON_BYTES)];
        open.readFully(before);
        asked = true;
        byte[] after = change.apply(before);
        open.setLength(0);
        open.write(after);
      } catch (IOException e) {
        if (!asked) {
          byte[] unused = change.apply(new byte[0]);
        }
      }
    }
  }

  /**
   * Runs the work while no other mdm works in the folder. Git's own lock files in there can then
   * only be those of a killed run, so they are removed first.
   */
  public static void alone(Path folder, Notices notices, Runnable work) throws IOException {
    // A file lock belongs to the whole process, so threads need their own.
    synchronized (TURNS.computeIfAbsent(folder, unused -> new Object())) {
      try (FileChannel channel =
          FileChannel.open(
              folder.resolve("in-use"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (channel.tryLock() == null) {
          notices.working("waiting for another mdm to finish fetching");
          channel.lock();
        }
        for (Path file : new Disk().filesUnder(folder, inner -> true)) {
          if (PathText.name(file).endsWith(".lock")) {
            Files.deleteIfExists(file);
          }
        }
        work.run();
      }
    }
  }

  /** Removes the files that were written longest ago, until the rest fit. */
  public static void trim(Path folder, long mostBytes) {
    Map<File, Long> times = new HashMap<>();
    for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      times.put(file, file.lastModified());
    }
    List<Map.Entry<File, Long>> files = new ArrayList<>(times.entrySet());
    files.sort((a, b) -> Long.compare(b.getValue(), a.getValue()));
    long total = 0;
    for (Map.Entry<File, Long> file : files) {
      total += file.getKey().length();
      if (total > mostBytes) {
        file.getKey().delete();
      }
    }
  }
}
