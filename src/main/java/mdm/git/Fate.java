package mdm.git;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What became of a file that git once had.
 *
 * @param commit the commit that moved it from its path, or that deleted it in the end; null if that
 *     is not committed yet
 * @param now where it is today; null if it is gone
 * @param certain false if some step of the way to {@code now} is a guess
 */
public record Fate(@Nullable Commit commit, @Nullable Path now, boolean certain) {
  /** "in 1a2b3c4d on 2026-05-21". */
  public String when() {
    return when(commit);
  }

  public static String when(@Nullable Commit commit) {
    return commit == null ? "in changes that are not committed yet" : "in " + commit.cite();
  }
}
