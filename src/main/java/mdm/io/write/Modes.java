package mdm.io.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Set;
import mdm.io.Refusal;

/** Permissions for files that take over another file's text. */
public final class Modes {
  private Modes() {}

  /** What all of these files allow, so that no text becomes readable to more people. */
  public static Set<PosixFilePermission> commonTo(Collection<Path> files) {
    Set<PosixFilePermission> mode = EnumSet.allOf(PosixFilePermission.class);
    for (Path file : files) {
      try {
        mode.retainAll(Files.getPosixFilePermissions(file));
      } catch (IOException e) {
        throw Refusal.of("cannot read " + file, e);
      }
    }
    return mode;
  }

  /** For a folder of such files: open to those who may read them. */
  public static Set<PosixFilePermission> ofFolder(Set<PosixFilePermission> files) {
    return PosixFilePermissions.fromString(
        PosixFilePermissions.toString(files).replaceAll("r(.).", "r$1x"));
  }
}
