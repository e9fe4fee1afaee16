package mdm.host;

import java.util.List;
import java.util.stream.Stream;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Entries that lay claim to one name.
 *
 * @param winner null where the host does not say which wins; all of them are then losers
 * @param identical whether the copies hold the same files
 */
public record Conflict(
    String name,
    Kind kind,
    @Nullable Entry winner,
    List<Entry> losers,
    boolean identical,
    String why,
    String remedy) {

  /** What sort of clash it is. */
  public enum Kind {
    SHADOWED,
    COMMAND,
    DUPLICATE_NAME,
    CASE,
    BUILT_IN,
    SYNCED;

    /** Whether some skill can no longer be called by the name. */
    public boolean unreachable() {
      return this == SHADOWED || this == COMMAND || this == DUPLICATE_NAME;
    }
  }

  public List<Entry> parties() {
    return Stream.concat(Stream.ofNullable(winner), losers.stream()).toList();
  }
}
