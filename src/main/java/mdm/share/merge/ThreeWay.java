package mdm.share.merge;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.git.remote.Likeness;
import mdm.git.remote.LineEndings;
import mdm.git.remote.Merged;
import mdm.io.PathText;
import mdm.library.DocType;
import org.jspecify.annotations.Nullable;

/**
 * Puts upstream's changes to a skill together with the user's, as git would merge two commits.
 *
 * <p>First a file that one side renamed gets its new name in all three versions. Then each path is
 * merged by itself. Last, where a file stands in the way of a folder, one of the two gives way. If
 * no side is to win an overlap, text gets markers, and anything else stays as the user has it.
 */
public final class ThreeWay {
  private final Base base;
  private final SortedMap<String, Content> ours;
  private final SortedMap<String, Content> theirs;
  private final Merged.Side winner;

  private final SortedMap<String, Content> result = new TreeMap<>();
  private final SortedMap<String, Overlap> overlaps = new TreeMap<>();
  private final Map<String, String> oldPaths = new TreeMap<>();

  public ThreeWay(
      Base base, Map<String, Content> ours, Map<String, Content> theirs, Merged.Side winner) {
    this.base = base.completedFrom(ours, theirs);
    this.ours = new TreeMap<>(ours);
    this.theirs = new TreeMap<>(theirs);
    this.winner = winner;
    oldPaths.putAll(followRenames(this.theirs, this.ours));
    followRenames(this.ours, this.theirs);
    Set<String> paths = new TreeSet<>(this.ours.keySet());
    paths.addAll(this.theirs.keySet());
    for (String path : paths) {
      Content merged = merge(path, this.ours.get(path), this.theirs.get(path));
      if (merged != null) {
        result.put(path, merged);
      }
    }
    List.copyOf(result.keySet()).forEach(this::separateFromFolder);
  }

  public SortedMap<String, Content> result() {
    return result;
  }

  /** Also those that the winner has settled. */
  public List<Overlap> overlaps() {
    return List.copyOf(overlaps.values());
  }

  /** For each file that upstream renamed, where it was. */
  public Map<String, String> oldPaths() {
    return oldPaths;
  }

  /**
   * Gives the names that one side chose to the base and the other side. Returns the old by the new.
   */
  private Map<String, String> followRenames(
      SortedMap<String, Content> side, SortedMap<String, Content> other) {
    Map<String, Content> gone = new TreeMap<>(base.contents());
    gone.keySet().retainAll(base.stamps().keySet());
    gone.keySet().removeIf(path -> side.containsKey(path) || oldPaths.containsKey(path));
    Map<String, Content> added = new TreeMap<>(side);
    added
        .keySet()
        .removeIf(path -> base.stamps().containsKey(path) || base.contents().containsKey(path));
    Map<String, String> followed = new TreeMap<>();
    if (gone.isEmpty() || added.isEmpty()) {
      return followed;
    }
    Likeness.renames(gone, added)
        .forEach(
            (from, to) -> {
              if (canFollow(from, to, side, other)) {
                Stream.of(other, base.contents()).forEach(files -> move(files, from, to));
                move(base.stamps(), from, to);
                followed.put(to, from);
              }
            });
    return followed;
  }

  private boolean canFollow(
      String from, String to, Map<String, Content> side, SortedMap<String, Content> other) {
    if (!other.containsKey(from)) {
      // What the user renamed and upstream removed is the user's own file now.
      return other.containsKey(to) || side == theirs;
    }
    return !other.containsKey(to) && inTheWay(to, other).allMatch(from::equals);
  }

  private static <T> void move(Map<String, T> files, String from, String to) {
    T moved = files.remove(from);
    if (moved != null) {
      files.put(to, moved);
    }
  }

  /** The files that lie below the path, or where a folder above it would be. */
  private static Stream<String> inTheWay(String path, SortedMap<String, Content> files) {
    Stream<String> above =
        PathText.upwards(Path.of(path)).stream()
            .skip(1)
            .map(PathText::of)
            .filter(file -> files.containsKey(file));
    return Stream.concat(above, below(path, files).stream());
  }

  private static Set<String> below(String folder, SortedMap<String, Content> files) {
    return files.subMap(folder + "/", folder + (char) ('/' + 1)).keySet();
  }

  private @Nullable Content merge(
      String path, @Nullable Content mine, @Nullable Content upstreams) {
    Content old = base.contents().get(path);
    if (mine == null && oldPaths.containsKey(path)) {
      return choose(path, Overlap.Kind.YOU_REMOVED_RENAMED, null, upstreams);
    }
    boolean upstreamLeftIt = !base.isLost(path) && Objects.equals(old, upstreams);
    if (upstreamLeftIt || Objects.equals(mine, upstreams)) {
      return mine;
    }
    if (base.isUnedited(path, mine)) {
      return inEndingsOfUser(old, mine, upstreams);
    }
    if (mine == null) {
      return choose(path, Overlap.Kind.YOU_REMOVED, null, upstreams);
    }
    if (upstreams == null) {
      return choose(path, Overlap.Kind.UPSTREAM_REMOVED, mine, null);
    }
    if (mine.isLink()) {
      return choose(path, Overlap.Kind.LINK, mine, upstreams);
    }
    boolean userKeptMode = old != null && old.mode() == mine.mode();
    return mergeBytes(path, old, mine, upstreams)
        .with(userKeptMode ? upstreams.mode() : mine.mode());
  }

  /** Upstream's very bytes, unless the user or their git converted the file's line endings. */
  private static @Nullable Content inEndingsOfUser(
      @Nullable Content old, @Nullable Content mine, @Nullable Content upstreams) {
    if (old == null || mine == null || upstreams == null) {
      return upstreams;
    }
    return LineEndings.conversion(old, mine)
        .map(endings -> endings.applyTo(upstreams))
        .orElse(upstreams);
  }

  private Content mergeBytes(String path, @Nullable Content old, Content mine, Content upstreams) {
    if (mine.hasSameBytes(upstreams) || (old != null && old.hasSameBytes(upstreams))) {
      return mine;
    }
    if (old != null && old.hasSameBytes(mine)) {
      return upstreams;
    }
    if (!mine.isText() || !upstreams.isText()) {
      return requireNonNull(choose(path, Overlap.Kind.NOT_TEXT, mine, upstreams));
    }
    Content start = requireNonNullElse(old, new Content(new byte[0], false));
    Merged merged =
        path.equals(DocType.SKILL_FILE)
            ? MainFile.merge(start, mine, upstreams, winner)
            : Merged.of(start, mine, upstreams, winner);
    if (merged.overlaps()) {
      overlaps.put(
          path,
          new Overlap(path, base.isLost(path) ? Overlap.Kind.BASE_LOST : Overlap.Kind.SAME_LINES));
    }
    return merged.content();
  }

  private @Nullable Content choose(
      String path, Overlap.Kind kind, @Nullable Content mine, @Nullable Content upstreams) {
    overlaps.put(path, new Overlap(path, kind));
    return winner == Merged.Side.THEIRS ? upstreams : mine;
  }

  /** If the result has both this file and a folder of its name, only one side's stays. */
  private void separateFromFolder(String path) {
    Set<String> inFolder = below(path, result);
    if (inFolder.isEmpty() || !result.containsKey(path)) {
      return;
    }
    overlaps.put(path, new Overlap(path, Overlap.Kind.FILE_AND_FOLDER));
    boolean fileWins = ours.containsKey(path) != (winner == Merged.Side.THEIRS);
    if (fileWins) {
      inFolder.clear();
    } else {
      result.remove(path);
    }
  }
}
