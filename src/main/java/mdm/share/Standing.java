package mdm.share;

import java.util.List;
import mdm.library.Lock;

/**
 * How one installed skill stands, or will once the plan is applied.
 *
 * @param action what is done to it, such as "added"; empty if nothing
 * @param edited the files that differ from upstream's
 * @param details further lines for a person, such as an overlap
 */
public record Standing(
    String name,
    State state,
    Lock.Item item,
    String action,
    List<String> edited,
    List<String> details) {
  /** The ids of these are the {@code state} in JSON. */
  public enum State {
    CLEAN,
    EDITED,
    MISSING,
    OUTDATED,
    MERGED,
    CONFLICT
  }

  static Standing of(String name, Lock.Item item, String action, List<String> edited) {
    return new Standing(
        name, edited.isEmpty() ? State.CLEAN : State.EDITED, item, action, edited, List.of());
  }

  Standing as(State other, List<String> lines) {
    return new Standing(name, other, item, action, edited, lines);
  }
}
