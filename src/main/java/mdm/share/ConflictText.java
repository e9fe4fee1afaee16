package mdm.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdm.git.remote.Content;
import mdm.git.remote.Markers;
import mdm.share.merge.Overlap;
import mdm.share.merge.ThreeWay;

/** Words a skill's conflicts, and the ways out of them. */
final class ConflictText {
  private static final int MOST_LINES = 14;

  private final String settle;
  private final String reset;

  ConflictText(Delivery delivery, String name, String action) {
    settle = delivery.command(action, name);
    reset = delivery.command("sync --reset", name);
  }

  /** For overlaps that have not been written. */
  Standing waiting(Standing standing, ThreeWay merge) {
    return listing(standing, merge.overlaps(), merge.result())
        .saying(
            "Upstream's version is not merged. Choose with: "
                + settle
                + " --ours, --theirs or --markers");
  }

  /** For overlaps that stand in the files. */
  Standing open(Standing standing, List<Overlap> overlaps, Map<String, Content> files) {
    return listing(standing, overlaps, files)
        .saying(
            "Edit what is named above, or choose a side with: " + settle + " --ours or --theirs");
  }

  /**
   * For files that differ from the lock, in a checkout that has no record of what was installed.
   */
  Standing unknown(Standing standing, Set<String> paths) {
    return listing(
            standing,
            paths.stream().map(path -> new Overlap(path, Overlap.Kind.BASE_LOST)).toList(),
            Map.of())
        .saying("To take the locked version, and keep yours in the archive: " + reset)
        .saying("If every difference is an edit of yours: " + settle + " --ours");
  }

  private static Standing listing(
      Standing standing, List<Overlap> overlaps, Map<String, Content> marked) {
    List<String> lines = new ArrayList<>();
    for (Overlap overlap : overlaps) {
      lines.add(overlap.describe());
      Content file = marked.get(overlap.path());
      if (file != null && overlap.hasMarkers()) {
        Markers.lines(file).limit(MOST_LINES).forEach(line -> lines.add("  " + line));
      }
    }
    return standing.as(Standing.State.CONFLICT).saying(lines);
  }
}
