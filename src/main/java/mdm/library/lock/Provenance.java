package mdm.library.lock;

import java.util.Optional;
import mdm.io.Json;

/**
 * Where a skill came from, as the archive keeps it.
 *
 * @param installed the version that its folder is of
 */
public record Provenance(LockEntry locked, LockEntry installed) {
  public static Provenance of(Installation installation) {
    return new Provenance(installation.locked(), installation.version());
  }

  /** Empty for a skill that did not come from git. */
  public static Optional<Provenance> in(Json record, String name, String shownFile) {
    return entry(record.child("source"), name, shownFile)
        .map(
            locked ->
                new Provenance(
                    locked, entry(record.child("installed"), name, shownFile).orElse(locked)));
  }

  private static Optional<LockEntry> entry(Json json, String name, String shownFile) {
    return json.keys().isEmpty()
        ? Optional.empty()
        : Optional.of(LockEntry.vetted(name, json, shownFile));
  }

  public void addTo(Json record) {
    record.putObject("source", locked.json());
    if (!installed.equals(locked)) {
      record.putObject("installed", installed.json());
    }
  }
}
