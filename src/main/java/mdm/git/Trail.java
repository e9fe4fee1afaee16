package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/** Follows a file from path to path through history, and never mistakes a later file for it. */
final class Trail {
  static final int UNCOMMITTED = -1;

  /**
   * One file that stood at a path, and where it ended.
   *
   * @param removal the commit that took it from the path, by its place in the log
   */
  record Life(int removal, End end) {}

  /**
   * A null path means that the file is gone, and {@code deletion} is then the commit that ended it.
   */
  record End(@Nullable String path, boolean certain, int deletion) {
    End(String path, boolean certain) {
      this(path, certain, UNCOMMITTED);
    }

    static End gone(int deletion) {
      return new End(null, true, deletion);
    }

    End onlyIf(boolean sure) {
      return new End(path, path == null || (certain && sure), deletion);
    }
  }

  private final Store store;
  private final Log log;
  private final Map<String, End> departures = new HashMap<>();

  Trail(Store store, Log log) {
    this.store = store;
    this.log = log;
  }

  /** Every file that has left the path, the newest first. */
  List<Life> lives(String path) throws IOException {
    List<Life> lives = new ArrayList<>();
    List<Log.Event> events = log.events(path);
    if (!events.isEmpty() && !isOnDisk(path) && store.atHead(path) != null) {
      lives.add(new Life(UNCOMMITTED, leave(path, UNCOMMITTED)));
    }
    for (Log.Event event : events) {
      if (event.kind() == Log.REMOVED) {
        lives.add(new Life(event.commit(), leave(path, event.commit())));
      }
    }
    return lives;
  }

  /**
   * Of several lives, the oldest that goes on. It is certain only if the others agree with it, or
   * ended on a branch that lost in a merge.
   */
  Life likeliest(List<Life> lives) throws IOException {
    Life chosen =
        lives.stream()
            .filter(life -> life.end().path() != null)
            .reduce((newer, older) -> older)
            .orElse(lives.get(0));
    boolean sure = true;
    for (Life other : lives) {
      String path = other.end().path();
      sure &=
          Objects.equals(path, chosen.end().path())
              || (path == null
                  && !follows(other.removal(), chosen.removal())
                  && !follows(chosen.removal(), other.removal()));
    }
    return new Life(chosen.removal(), chosen.end().onlyIf(sure));
  }

  /** Whether another file was moved over this path, in that commit or since. */
  boolean wasOverwritten(String path, int since) throws IOException {
    for (Log.Event event : log.events(path)) {
      if (event.commit() <= since && overwrites(event, path)) {
        return true;
      }
    }
    return false;
  }

  private boolean overwrites(Log.Event event, String path) throws IOException {
    return event.kind() == Log.CHANGED
        && log.removesAny(event.commit())
        && store.wasOverwritten(log.steps.get(event.commit()).id(), path);
  }

  private End leave(String path, int removal) throws IOException {
    String key = removal + " " + path;
    End end = departures.get(key);
    if (end == null) {
      Renames.Match next =
          (removal == UNCOMMITTED
                  ? store.uncommittedRenames()
                  : store.renames(log.steps.get(removal).id()))
              .of(path)
              .orElse(null);
      end = next == null ? End.gone(removal) : arrive(next.path(), removal).onlyIf(next.certain());
      departures.put(key, end);
    }
    return end;
  }

  private End arrive(String path, int arrival) throws IOException {
    if (arrival == UNCOMMITTED) {
      // A file that git was not told of may be a stray copy, and is in no other checkout.
      return new End(path, store.isStaged(path));
    }
    List<Life> exits = new ArrayList<>();
    boolean alone = true;
    List<Log.Event> events = log.events(path);
    for (int i = events.size() - 1; i >= 0; i--) {
      int commit = events.get(i).commit();
      int kind = events.get(i).kind();
      if (commit == arrival
          || (kind == Log.CHANGED && commit > arrival)
          || followsAny(commit, exits)) {
        continue;
      }
      if (kind == Log.REMOVED && follows(commit, arrival)) {
        exits.add(0, new Life(commit, leave(path, commit)));
      } else if (kind == Log.ADDED) {
        alone &= follows(arrival, commit);
      } else if (kind == Log.CHANGED) {
        alone &= !overwrites(events.get(i), path);
      }
    }
    if (exits.isEmpty()) {
      if (isOnDisk(path)) {
        return new End(path, alone);
      }
      return store.atHead(path) == null
          ? End.gone(arrival)
          : leave(path, UNCOMMITTED).onlyIf(alone);
    }
    End end = likeliest(exits).end();
    return end.path() == null && isOnDisk(path) ? new End(path, false) : end.onlyIf(alone);
  }

  private boolean followsAny(int commit, List<Life> lives) throws IOException {
    for (Life life : lives) {
      if (follows(commit, life.removal())) {
        return true;
      }
    }
    return false;
  }

  /** Whether the first commit has the second in its past. */
  private boolean follows(int later, int earlier) throws IOException {
    return later < earlier
        && (later == UNCOMMITTED
            || store.isAncestor(log.steps.get(earlier).id(), log.steps.get(later).id()));
  }

  private boolean isOnDisk(String path) throws IOException {
    Path file = store.root.resolve(path);
    return store.disk.holds(PathText.parent(file), PathText.name(file))
        || (store.sparse.leavesOutFile(file) && store.atHead(path) != null);
  }
}
