package mdm.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.eclipse.jgit.lib.ObjectId;

/** Which commits added, changed and removed each path. Commits are numbered from the newest. */
final class Log {
  static final int ADDED = 0;
  static final int CHANGED = 1;
  static final int REMOVED = 2;
  private static final int FORMAT = 1;

  /** Each change is a path's index times four, plus its kind. */
  record Step(ObjectId id, long seconds, int[] changes) {}

  /** One change to one path. */
  record Event(int commit, int kind) {}

  final String key;
  final List<String> paths;
  final List<Step> steps;
  private final Map<String, Integer> indexes = new HashMap<>();
  private final int[] firstEvent;
  private final int[] events;
  private final BitSet removing = new BitSet();

  /** The key names the commit that the log starts from, and where a shallow clone ends. */
  Log(String key, List<String> paths, List<Step> steps) {
    this.key = key;
    this.paths = paths;
    this.steps = steps;
    for (int i = 0; i < paths.size(); i++) {
      indexes.put(paths.get(i), i);
    }
    firstEvent = new int[paths.size() + 1];
    for (Step step : steps) {
      for (int change : step.changes()) {
        firstEvent[change / 4 + 1]++;
      }
    }
    for (int i = 0; i < paths.size(); i++) {
      firstEvent[i + 1] += firstEvent[i];
    }
    events = new int[firstEvent[paths.size()]];
    int[] next = firstEvent.clone();
    for (int commit = 0; commit < steps.size(); commit++) {
      for (int change : steps.get(commit).changes()) {
        events[next[change / 4]++] = commit * 4 + change % 4;
        if (change % 4 == REMOVED) {
          removing.set(commit);
        }
      }
    }
  }

  static Log empty() {
    return new Log("", List.of(), List.of());
  }

  boolean removesAny(int commit) {
    return removing.get(commit);
  }

  /** Newest first. */
  List<Event> events(String path) {
    Integer index = indexes.get(path);
    return index == null
        ? List.of()
        : Arrays.stream(events, firstEvent[index], firstEvent[index + 1])
            .mapToObj(event -> new Event(event / 4, event % 4))
            .toList();
  }

  byte[] serialize() {
    byte[] text = (key + "\0" + String.join("\0", paths)).getBytes(UTF_8);
    ByteBuffer out = ByteBuffer.allocate(20 + text.length + 32 * steps.size() + 4 * events.length);
    out.putInt(FORMAT).putInt(text.length).put(text).putInt(steps.size());
    byte[] id = new byte[20];
    for (Step step : steps) {
      step.id().copyRawTo(id, 0);
      out.put(id).putLong(step.seconds()).putInt(step.changes().length);
      for (int change : step.changes()) {
        out.putInt(change);
      }
    }
    return out.putLong(checksum(out.array())).array();
  }

  /** Empty if the bytes are damaged or of another format. */
  static Optional<Log> deserialize(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (bytes.length < 20
        || in.getLong(bytes.length - 8) != checksum(bytes)
        || in.getInt() != FORMAT) {
      return Optional.empty();
    }
    byte[] text = new byte[in.getInt()];
    in.get(text);
    List<String> words = List.of(new String(text, UTF_8).split("\0"));
    List<Step> steps = new ArrayList<>();
    byte[] id = new byte[20];
    for (int left = in.getInt(); left > 0; left--) {
      long seconds = in.get(id).getLong();
      int[] changes = new int[in.getInt()];
      for (int i = 0; i < changes.length; i++) {
        changes[i] = in.getInt();
      }
      steps.add(new Step(ObjectId.fromRaw(id), seconds, changes));
    }
    return Optional.of(new Log(words.get(0), words.subList(1, words.size()), steps));
  }

  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, bytes.length - 8);
    return crc.getValue();
  }
}
