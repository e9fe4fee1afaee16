package mdm.host;

import java.util.List;
import java.util.stream.Stream;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/**
 * Entries that lay claim to one name.
 *
 * @param winner null where the host does not say which wins; all of them are then losers
 * @param unreachable whether the losers can no longer be called by any name
 * @param identical whether the copies hold the same files
 */
public record Conflict(
    String name,
    Kind kind,
    @Nullable Entry winner,
    List<Entry> losers,
    boolean unreachable,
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
    SYNCED
  }

  public List<Entry> parties() {
    return Stream.concat(Stream.ofNullable(winner), losers.stream()).toList();
  }
}
