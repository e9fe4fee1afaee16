package mdm.check.rule;

import java.util.Set;
import mdm.host.Catalogue;
import mdm.library.Entry;

/**
 * The skills among which names clash and the budget is shared.
 *
 * @param checked those that findings may be reported on
 * @param whole whether all of the library is checked, and not some names
 * @param machineWide whether the catalogue holds every scope
 */
public record Library(
    Catalogue catalogue, Set<Entry> checked, Profile profile, boolean whole, boolean machineWide) {
  /** Whether the question is how all of the library fares in the host, and not in an upload. */
  public boolean isJudgedAsLoaded() {
    return whole && !profile.isStrict();
  }
}
