package mdm.io.write;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Plan}. */
public sealed interface Change {
  /** The path that this step changes or brings into being. */
  Path path();

  /** The same step at another path. */
  Change at(Path other);

  /** Whether it needs its path to be free. */
  default boolean arrives() {
    return !(this instanceof Replace || removes());
  }

  /** Whether it leaves its path free. */
  default boolean removes() {
    return this instanceof Delete || this instanceof Unlink || this instanceof RemoveFolder;
  }

  /** A new folder. Without a mode it gets the default. */
  record MakeFolder(Path path, @Nullable Set<PosixFilePermission> mode) implements Change {
    @Override
    public Change at(Path other) {
      return new MakeFolder(other, mode);
    }
  }

  /** Renames a file, folder or link, to a name that must be free. */
  record Move(Path from, Path path) implements Change {
    @Override
    public Change at(Path other) {
      return new Move(from, other);
    }
  }

  /** A new file. Without a mode it gets the default. */
  record Create(Path path, byte[] content, @Nullable Set<PosixFilePermission> mode)
      implements Change {
    @Override
    public Change at(Path other) {
      return new Create(other, content, mode);
    }
  }

  /** A new file with the bytes of another, which must still have this {@link Hashes hash}. */
  record Copy(Path from, Path path, String hash, Set<PosixFilePermission> mode) implements Change {
    @Override
    public Change at(Path other) {
      return new Copy(from, other, hash, mode);
    }
  }

  /** A new symbolic link. */
  record Link(Path path, Path target) implements Change {
    @Override
    public Change at(Path other) {
      return new Link(other, target);
    }
  }

  /**
   * New content for a file that must still hold {@code before}. Without a mode it keeps its own.
   */
  record Replace(Path path, byte[] before, byte[] after, @Nullable Set<PosixFilePermission> mode)
      implements Change {
    @Override
    public Change at(Path other) {
      return new Replace(other, before, after, mode);
    }
  }

  /** Removes a file that must still have this hash. */
  record Delete(Path path, String hash) implements Change {
    @Override
    public Change at(Path other) {
      return new Delete(other, hash);
    }
  }

  /** Removes a folder that must be empty by then. A transaction adds these; no plan lists one. */
  record RemoveFolder(Path path) implements Change {
    @Override
    public Change at(Path other) {
      return new RemoveFolder(other);
    }
  }

  /** Removes a link that must still point to {@code target}. */
  record Unlink(Path path, Path target) implements Change {
    @Override
    public Change at(Path other) {
      return new Unlink(other, target);
    }
  }
}
