package mdm.io.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import mdm.io.Cache;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Lazy;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Resources;
import org.jspecify.annotations.Nullable;

/**
 * Answers that follow from one text alone, kept from run to run in one file for each project. A key
 * holds that text's fingerprint, so an answer is never stale, and any part of the process may ask.
 */
public final class Recall implements AutoCloseable {
  private static final int SPARE_BYTES = 2 << 20;
  private static final int MOST_BYTES = 48 << 20;
  private static final long MOST_BYTES_IN_ALL = 128 << 20;
  private static final int CHECKSUM_CHARS = 24;

  /** YAML's aliases can make a short text stand for an endless one. */
  private static final int LONGEST_ANSWER = 8 << 20;

  private static volatile @Nullable Recall current;

  /** Where an answer's bytes lie, and whether this run asked for it. */
  private static final class Slot {
    final byte[] bytes;
    final int start;
    final int length;
    volatile boolean used;

    Slot(byte[] bytes, int start, int length) {
      this.bytes = bytes;
      this.start = start;
      this.length = length;
    }
  }

  private final Path file;
  private final Lazy<Map<String, Slot>> slots = new Lazy<>(this::load);
  private final AtomicInteger added = new AtomicInteger();

  private Recall(Path file) {
    this.file = file;
  }

  /** Until it is closed, {@link #of} uses this project's file. */
  public static Recall open(Environment environment, Path project) {
    Recall recall =
        new Recall(
            environment
                .answersFolder()
                .resolve("texts")
                .resolve(Hashes.of(project + " " + build())));
    if (environment.usesCache()) {
      current = recall;
      Parallel.start(recall.slots::get);
    }
    return recall;
  }

  /** Another build of mdm, or another Java, may answer otherwise. */
  private static String build() {
    String classPath = System.getProperty("java.class.path", "");
    File jar =
        classPath.isEmpty()
            ? new File(System.getProperty("java.home"), "lib/modules")
            : new File(classPath);
    return Resources.version()
        + " "
        + jar.length()
        + " "
        + jar.lastModified()
        + " "
        + System.getProperty("java.version");
  }

  public static boolean isOpen() {
    return current != null;
  }

  public boolean isNew() {
    return !file.toFile().isFile();
  }

  public static <T> T of(String key, Codec<T> codec, Supplier<T> work) {
    Recall recall = current;
    if (recall == null) {
      return work.get();
    }
    Slot slot = recall.slots.get().get(key);
    if (slot != null) {
      slot.used = true;
      return codec.read(new Tape(slot.bytes, slot.start));
    }
    T value = work.get();
    recall.keep(key, codec, value);
    return value;
  }

  private <T> void keep(String key, Codec<T> codec, T value) {
    try {
      if (added.get() < MOST_BYTES) {
        Tape tape = new Tape(LONGEST_ANSWER);
        codec.write(value, tape);
        Slot slot = new Slot(tape.written(), 0, tape.position());
        slot.used = true;
        slots.get().put(key, slot);
        added.addAndGet(key.length() + slot.length);
      }
    } catch (Tape.Full tooLarge) {
      // It is worked out again next time.
    }
  }

  private Map<String, Slot> load() {
    byte[] bytes =
        file.toFile().length() > 2L * MOST_BYTES
            ? new byte[0]
            : Cache.read(file).orElse(new byte[0]);
    int end = bytes.length - CHECKSUM_CHARS;
    Map<String, Slot> loaded = new ConcurrentHashMap<>(Math.max(256, end / 100));
    if (end > 0
        && Hashes.of(bytes, end).equals(new String(bytes, end, CHECKSUM_CHARS, ISO_8859_1))) {
      for (Tape tape = new Tape(bytes, 0); tape.position() < end; ) {
        String key = tape.text();
        int length = tape.number();
        loaded.put(key, new Slot(bytes, tape.position(), length));
        tape.skip(length);
      }
    }
    return loaded;
  }

  /** What this run used is kept first. A run on one skill must not forget all the others. */
  @Override
  public void close() {
    current = null;
    if (added.get() == 0) {
      return;
    }
    Tape out = new Tape(Integer.MAX_VALUE);
    append(out, true, MOST_BYTES);
    append(
        out,
        false,
        (int)
            Math.min(
                MOST_BYTES, Math.max(2L * out.position() + SPARE_BYTES, file.toFile().length())));
    byte[] checksum = Hashes.of(out.written()).getBytes(ISO_8859_1);
    Cache.write(file, out.put(checksum, 0, checksum.length).written());
    Cache.trim(PathText.parent(file), MOST_BYTES_IN_ALL);
  }

  private void append(Tape out, boolean used, int limit) {
    for (Map.Entry<String, Slot> entry : slots.get().entrySet()) {
      Slot slot = entry.getValue();
      if (slot.used == used && out.position() < limit) {
        out.put(entry.getKey()).put(slot.length).put(slot.bytes, slot.start, slot.length);
      }
    }
  }
}
