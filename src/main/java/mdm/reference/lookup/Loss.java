package mdm.reference.lookup;

import java.util.Optional;
import mdm.git.Commit;
import org.jspecify.annotations.Nullable;

/**
 * How something that git once had went away.
 *
 * @param commit null if the change is not committed yet
 * @param exact whether the mention names its very place, and is not just a short form
 */
public record Loss(
    String message,
    @Nullable Commit commit,
    boolean exact,
    boolean trueWhenWritten,
    boolean moved,
    Optional<Repair> successor) {

  /** Of something that is known only by its name, and was there when the page named it. */
  static Loss ofName(String message, @Nullable Commit commit, Optional<Repair> successor) {
    return new Loss(message, commit, false, true, false, successor);
  }
}
