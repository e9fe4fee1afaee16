package mdm.share;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdm.git.remote.Content;
import mdm.git.remote.Mirror;
import mdm.io.Refusal;
import mdm.library.lock.Installation;
import mdm.share.source.Sources;
import mdm.share.source.Version;

/** Asks a skill's source which files may be left from an older version, where no record tells. */
final class Leftovers {
  private Leftovers() {}

  static List<String> in(Installation skill, Sources sources) {
    List<String> unproved = skill.unproved();
    if (unproved.isEmpty()) {
      return List.of();
    }
    try {
      Optional<Version> locked = Version.lockedBy(sources, skill.name(), skill.locked());
      if (locked.isEmpty()) {
        return List.of();
      }
      Mirror source = sources.mirror(skill.locked().url());
      Map<String, Content> lockedFiles = locked.get().files();
      return skill.files().entrySet().stream()
          .filter(file -> unproved.contains(file.getKey()))
          .filter(file -> !file.getValue().equals(lockedFiles.get(file.getKey())))
          .filter(file -> source.hasHeld(file.getValue()))
          .map(Map.Entry::getKey)
          .toList();
    } catch (Refusal unreachable) {
      // A folder that agrees with the lock must not fail for want of its source.
      return List.of();
    }
  }
}
