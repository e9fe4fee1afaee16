package mdm.io.write;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Plan}. */
public sealed interface Change {
  /** The path that this step changes or brings into being. */
  Path path();

  /** A new folder. Without a mode it gets the default. */
  record MakeFolder(Path path, @Nullable Set<PosixFilePermission> mode) implements Change {}

  /** Renames a file, folder or link, to a name that must be free. */
  record Move(Path from, Path path) implements Change {}

  /** A new file. Without a mode it gets the default. */
  record Create(Path path, byte[] content, @Nullable Set<PosixFilePermission> mode)
      implements Change {}

  /** A new symbolic link. */
  record Link(Path path, Path target) implements Change {}

  /** New content for a file that must still hold {@code before}. */
  record Replace(Path path, byte[] before, byte[] after) implements Change {}

  /** Removes a file that must still hold {@code before}. */
  record Delete(Path path, byte[] before) implements Change {}

  /** Removes a link that must still point to {@code target}. */
  record Unlink(Path path, Path target) implements Change {}
}
