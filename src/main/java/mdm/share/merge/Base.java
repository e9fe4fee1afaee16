package mdm.share.merge;

import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import org.jspecify.annotations.Nullable;

/**
 * A skill as it was installed, from which both sides' changes are measured.
 *
 * @param stamps of the files as they were written, which an installer or a rename may have changed
 * @param contents upstream's files of that version, as far as they can still be had
 */
public record Base(Map<String, String> stamps, Map<String, Content> contents) {
  /** Where upstream has lost the version, a side that left a file alone still has its text. */
  Base completedFrom(Map<String, Content> ours, Map<String, Content> theirs) {
    Map<String, Content> found = new TreeMap<>(contents);
    stamps.forEach(
        (path, stamp) ->
            Stream.of(ours, theirs)
                .flatMap(side -> Stream.ofNullable(side.get(path)))
                .flatMap(content -> content.stamped(stamp).stream())
                .findFirst()
                .ifPresent(content -> found.putIfAbsent(path, content)));
    return new Base(new TreeMap<>(stamps), found);
  }

  boolean isUnedited(String path, @Nullable Content ours) {
    return Objects.equals(stamps.get(path), ours == null ? null : ours.stamp());
  }

  /** Whether the file had a text that mdm no longer knows. */
  boolean isLost(String path) {
    return stamps.containsKey(path) && !contents.containsKey(path);
  }

  /**
   * The stamps of a new version. A file that upstream left alone keeps its own, so that what an
   * installer did to it does not turn into an edit.
   */
  public SortedMap<String, String> stampsOf(Map<String, Content> theirs) {
    SortedMap<String, String> next = new TreeMap<>();
    theirs.forEach(
        (path, content) -> {
          String stamp = content.equals(contents.get(path)) ? stamps.get(path) : content.stamp();
          if (stamp != null) {
            next.put(path, stamp);
          }
        });
    return next;
  }
}
