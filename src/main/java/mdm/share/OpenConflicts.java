package mdm.share;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import mdm.git.remote.Content;
import mdm.git.remote.Markers;
import mdm.git.remote.Merged;
import mdm.io.Refusal;
import mdm.library.lock.Installation;
import mdm.library.lock.LockEntry;
import mdm.share.merge.Overlap;
import mdm.share.merge.ThreeWay;
import org.jspecify.annotations.Nullable;

/**
 * What an earlier update left for the user to settle. A conflict stays open while its file has the
 * markers, or, where markers could not show it, until the user changes the file or chooses a side.
 */
final class OpenConflicts {
  private final Installation skill;
  private final Supplier<Map<String, Content>> upstream;
  private final List<Overlap> open = new ArrayList<>();

  /** {@code upstream} gives the locked version. It is asked only about a file that has markers. */
  OpenConflicts(Installation skill, Supplier<Map<String, Content>> upstream) {
    this.skill = skill;
    this.upstream = upstream;
    for (String path : skill.edits()) {
      if (hasNewMarkers(path)) {
        open.add(new Overlap(path, Overlap.Kind.MARKERS_LEFT));
      }
    }
    skill.undecided().forEach(path -> open.add(new Overlap(path, Overlap.Kind.UNDECIDED)));
  }

  /** A skill about merging may show such markers itself. */
  private boolean hasNewMarkers(String path) {
    long markers = markersIn(skill.files().get(path));
    return markers > 0 && markers > markersIn(upstream.get().get(path));
  }

  private static long markersIn(@Nullable Content content) {
    return content == null ? 0 : Markers.count(content);
  }

  List<Overlap> list() {
    return open;
  }

  /** The skill's files, with each conflict settled for one side. */
  SortedMap<String, Content> settledFor(Merged.Side winner) {
    SortedMap<String, Content> files = new TreeMap<>(skill.files());
    for (Overlap conflict : open) {
      if (conflict.kind() == Overlap.Kind.MARKERS_LEFT) {
        files.put(conflict.path(), withoutMarkers(conflict.path(), winner));
      } else if (winner == Merged.Side.THEIRS) {
        takeUpstreams(conflict.path(), files);
      }
    }
    return files;
  }

  /**
   * Whether the user has typed in upstream's half of a conflict, which their own side would drop.
   */
  boolean hasTypingInUpstreamsHalf() {
    return open.stream()
        .filter(conflict -> conflict.kind() == Overlap.Kind.MARKERS_LEFT)
        .map(Overlap::path)
        .anyMatch(
            path -> {
              Set<String> typed = linesOf(withoutMarkers(path, Merged.Side.THEIRS));
              typed.removeAll(linesOf(withoutMarkers(path, Merged.Side.OURS)));
              typed.removeAll(linesOf(upstream.get().get(path)));
              return !typed.isEmpty();
            });
  }

  private static Set<String> linesOf(@Nullable Content file) {
    return new HashSet<>(
        file == null ? List.of() : new String(file.bytes(), ISO_8859_1).lines().toList());
  }

  private Content withoutMarkers(String path, Merged.Side winner) {
    return Markers.resolve(requireNonNull(skill.files().get(path)), winner)
        .filter(resolved -> markersIn(upstream.get().get(path)) == 0)
        .orElseThrow(
            () ->
                new Refusal(
                    "cannot tell the two sides of the conflict in " + path + " apart",
                    "resolve it by hand, and delete the markers"));
  }

  /** The path may be a file on one side and a folder on the other. */
  private void takeUpstreams(String path, SortedMap<String, Content> files) {
    Predicate<String> isThere = other -> Path.of(other).startsWith(path);
    files.keySet().removeIf(isThere);
    upstream
        .get()
        .forEach(
            (other, content) -> {
              if (isThere.test(other)) {
                files.put(other, content);
              }
            });
  }

  /** How the overlaps of a merge that was written with markers are remembered. */
  static SortedMap<String, String> toRemember(ThreeWay merge, Map<String, Content> ours) {
    SortedMap<String, String> conflicts = new TreeMap<>();
    for (Overlap overlap : merge.overlaps()) {
      Content left = merge.result().get(overlap.path());
      conflicts.put(
          overlap.path(),
          overlap.hasMarkers()
              ? afterMarkers(requireNonNull(left), ours.get(overlap.path()))
              : LockEntry.stampOf(left));
    }
    return conflicts;
  }

  /** If more of upstream's was merged into the file, going back to the old one settles nothing. */
  private static String afterMarkers(Content marked, @Nullable Content before) {
    boolean gainedMore =
        before != null
            && Markers.resolve(marked, Merged.Side.OURS)
                .filter(mine -> !mine.id().equals(before.id()))
                .isPresent();
    return gainedMore ? LockEntry.stampOf(before) : LockEntry.MARKED;
  }
}
