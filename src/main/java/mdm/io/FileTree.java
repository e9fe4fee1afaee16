package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Files to read: the disk, or a repository at some commit. Safe to share between threads. */
public interface FileTree {
  /** What a path is, after following links. */
  enum Kind {
    FILE,
    FOLDER,
    SPECIAL,
    MISSING
  }

  Kind kind(Path path);

  boolean isLink(Path path);

  /** What a link holds, as it is written; empty for anything else. */
  Optional<Path> linkTarget(Path path);

  /** The sorted names in a folder; none if it cannot be listed. */
  List<String> list(Path folder);

  /** Refuses anything but a regular file of at most {@code limit} bytes. */
  byte[] read(Path file, long limit) throws IOException;

  /** As {@link #read}, for a search in which the file is only one of many. */
  default byte[] scan(Path file, long limit) throws IOException {
    return read(file, limit);
  }

  /** The path with links resolved as far as it exists. */
  Path real(Path path);

  default boolean isFile(Path path) {
    return kind(path) == Kind.FILE;
  }

  default boolean isFolder(Path path) {
    return kind(path) == Kind.FOLDER;
  }

  default boolean exists(Path path) {
    return kind(path) != Kind.MISSING;
  }

  /** True also for a dangling link, which takes up the name all the same. */
  default boolean isTaken(Path path) {
    return exists(path) || isLink(path);
  }

  /** Whether the folder holds this very spelling, even on a disk that ignores case. */
  default boolean holds(Path folder, String name) {
    return Collections.binarySearch(list(folder), name) >= 0;
  }

  /** The root of the nearest git work tree at or above the path. */
  default Optional<Path> repositoryOf(Path path) {
    for (Path folder : PathText.upwards(path)) {
      if (exists(folder.resolve(".git"))) {
        return Optional.of(folder);
      }
    }
    return Optional.empty();
  }

  /** Where git keeps a work tree's state: in .git, or wherever a file of that name says. */
  default Path gitFolder(Path root) {
    Path git = root.resolve(".git");
    try {
      return isFile(git)
          ? root.resolve(
                  new String(scan(git, Limits.SKILL_BYTES), UTF_8)
                      .replaceFirst("^gitdir:", "")
                      .strip())
              .normalize()
          : git;
    } catch (IOException | InvalidPathException e) {
      return git;
    }
  }

  /** The path as the disk spells it. An accent may be stored as one character or as two. */
  default Path spelled(Path path) {
    Path parent = path.getParent();
    if (parent == null || isTaken(path)) {
      return path;
    }
    Path folder = spelled(parent);
    String name = Words.composed(PathText.name(path));
    return folder.resolve(
        list(folder).stream()
            .filter(other -> Words.composed(other).equals(name))
            .findFirst()
            .orElse(PathText.name(path)));
  }

  /** Every file and link below a folder, in order. Links are not followed. */
  default List<Path> filesUnder(Path folder, Predicate<Path> enter) {
    List<Path> files = new ArrayList<>();
    for (String name : list(folder)) {
      Path path = folder.resolve(name);
      if (!isFolder(path) || isLink(path)) {
        files.add(path);
      } else if (enter.test(path)) {
        files.addAll(filesUnder(path, enter));
      }
    }
    return files;
  }

  /** The files that people wrote: not git's own or installed packages. */
  default List<Path> filesUnder(Path folder) {
    return filesUnder(folder, path -> !isMachineMade(path));
  }

  /** Whether the folder is there and may not be listed. */
  default boolean isLocked(Path folder) {
    return false;
  }

  /**
   * Whether a tool filled this folder. Environments and caches have any name, and mark themselves.
   */
  default boolean isMachineMade(Path folder) {
    String name = PathText.name(folder);
    return isMachineFolder(name)
        || isLitter(name)
        || holds(folder, "pyvenv.cfg")
        || holds(folder, "conda-meta")
        || holds(folder, "CACHEDIR.TAG");
  }

  /** What operating systems and archivers leave in folders. */
  static boolean isLitter(String name) {
    return name.startsWith("._")
        || name.equals("__MACOSX")
        || Set.of(".ds_store", "thumbs.db", "desktop.ini").contains(Words.lower(name));
  }

  static boolean isMachineFolder(String name) {
    return name.equals(".git")
        || name.equals("node_modules")
        || name.equals("__pycache__")
        || name.equals(".venv")
        || name.equals("site-packages")
        || name.equals(".ipynb_checkpoints");
  }
}
