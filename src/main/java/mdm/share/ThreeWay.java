package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.git.remote.LineEndings;
import mdm.git.remote.Merged;
import mdm.library.Lock;
import org.jspecify.annotations.Nullable;

/** Puts upstream's changes to a skill together with the user's. */
final class ThreeWay {
  private static final Pattern OVERLAP = Pattern.compile("(?ms)^<{7} yours$.*?^>{7} upstream$");
  private static final int MOST_LINES = 14;

  final SortedMap<String, Content> result = new TreeMap<>();

  /** Lines that show each overlap. */
  final List<String> overlaps = new ArrayList<>();

  private final Merged.Side winner;

  /**
   * {@code locked} are the stamps of what was installed; {@code base} is its content, as far as
   * that can still be had.
   */
  ThreeWay(
      Map<String, String> locked,
      Map<String, Content> base,
      Map<String, Content> ours,
      Map<String, Content> theirs,
      Merged.Side winner) {
    this.winner = winner;
    for (String path :
        Stream.of(locked.keySet(), ours.keySet(), theirs.keySet())
            .flatMap(Set::stream)
            .distinct()
            .sorted()
            .toList()) {
      Content mine = ours.get(path);
      Content merged = merge(path, locked.get(path), base.get(path), mine, theirs.get(path));
      if (merged != null) {
        result.put(
            path,
            mine != null && !merged.equals(mine) && LineEndings.of(mine) == LineEndings.CRLF
                ? merged.withCrlf()
                : merged);
      }
    }
  }

  private static @Nullable String stamp(@Nullable Content content) {
    return content == null ? null : Lock.stamp(content);
  }

  private @Nullable Content merge(
      String path,
      @Nullable String locked,
      @Nullable Content base,
      @Nullable Content ours,
      @Nullable Content theirs) {
    if (Objects.equals(stamp(theirs), base == null ? locked : stamp(base))
        || Objects.equals(stamp(ours), stamp(theirs))) {
      return ours;
    }
    if (Objects.equals(stamp(ours), locked)) {
      return theirs;
    }
    if (ours != null && theirs != null && base != null) {
      boolean executable =
          ours.executable() != base.executable() ? ours.executable() : theirs.executable();
      if (ours.id().equals(base.id()) || theirs.id().equals(base.id())) {
        return new Content((ours.id().equals(base.id()) ? theirs : ours).bytes(), executable);
      }
    }
    if (ours == null || theirs == null || !ours.isText() || !theirs.isText()) {
      if (winner == Merged.Side.NEITHER) {
        overlaps.add(
            path
                + ": "
                + (ours == null
                    ? "you removed it, and upstream changed it"
                    : theirs == null
                        ? "you changed it, and upstream removed it"
                        : "you and upstream both changed it, and it is not text"));
      }
      return winner == Merged.Side.THEIRS ? theirs : ours;
    }
    Merged merged =
        Merged.of(requireNonNullElse(base, new Content(new byte[0], false)), ours, theirs, winner);
    if (merged.overlaps()) {
      overlaps.add(path + ": you and upstream changed the same lines");
      OVERLAP
          .matcher(new String(merged.content().bytes(), UTF_8))
          .results()
          .flatMap(hunk -> hunk.group().lines())
          .limit(MOST_LINES)
          .forEach(line -> overlaps.add("  " + line));
    }
    boolean userSetMode = base == null || ours.executable() != base.executable();
    return merged.content().with(userSetMode ? ours.mode() : theirs.mode());
  }
}
