package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells git's own files. One of them could be a hook, or a setting that runs a program. */
public final class GitFolders {
  /** HFS+ drops these from a name. */
  private static final Pattern IGNORABLE =
      Pattern.compile("[\\u200C-\\u200F\\u202A-\\u202E\\u206A-\\u206F\\uFEFF]");

  /** Windows drops final dots and spaces, has a short name, and names a stream after a colon. */
  private static final Pattern NAME = Pattern.compile("(?i)(\\.git|git~1)[. ]*(:.*)?");

  private GitFolders() {}

  /** Whether some file system takes this name for ".git". */
  public static boolean isGitName(String name) {
    return NAME.matcher(IGNORABLE.matcher(name).replaceAll("")).matches();
  }

  /** Whether a real path is, or lies in, the git folder of the work tree around it. */
  public static boolean isGitsOwn(FileTree tree, Path real) {
    Optional<Path> top = tree.repositoryOf(PathText.parent(real));
    if (below(top, real).stream().map(PathText::name).anyMatch(GitFolders::isGitName)) {
      return true;
    }
    // A work tree may itself lie in the folder that serves it, as in a bare clone.
    return top.isPresent()
        && foldersOf(tree, top.get()).stream()
            .anyMatch(folder -> real.startsWith(folder) && !top.get().startsWith(folder));
  }

  /** The same, and also in any other git folder, such as a bare repository, whatever its name. */
  public static boolean isInAnyGitFolder(FileTree tree, Path real) {
    return isGitsOwn(tree, real)
        || below(tree.repositoryOf(PathText.parent(real)), real).stream()
            .anyMatch(folder -> looksLikeOne(tree, folder));
  }

  /** The path and its parents, short of the work tree's top. */
  private static List<Path> below(Optional<Path> top, Path real) {
    return PathText.upwards(real).stream().takeWhile(at -> !top.equals(Optional.of(at))).toList();
  }

  /** A work tree's own folder, and the one that it shares with the other work trees. */
  private static List<Path> foldersOf(FileTree tree, Path top) {
    Path own = tree.real(tree.gitFolder(top));
    Path pointer = own.resolve("commondir");
    if (!tree.isFile(pointer)) {
      return List.of(own);
    }
    try {
      String shared = new String(tree.scan(pointer, Limits.SKILL_BYTES), UTF_8).strip();
      return List.of(own, tree.real(own.resolve(shared)));
    } catch (IOException | InvalidPathException unreadable) {
      return List.of(own);
    }
  }

  private static boolean looksLikeOne(FileTree tree, Path folder) {
    return tree.isFile(folder.resolve("HEAD"))
        && tree.isFolder(folder.resolve("objects"))
        && tree.isFolder(folder.resolve("refs"));
  }
}
