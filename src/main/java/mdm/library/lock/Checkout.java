package mdm.library.lock;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mdm.git.Commits;
import mdm.git.Tracked;
import mdm.git.checkout.Ignores;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Workspace;

/**
 * What git knows of a real path. The nearest repository answers, which may be a submodule. Outside
 * one, nothing is tracked.
 */
final class Checkout {
  private final FileTree tree;
  private final Environment environment;
  private final Path lockFile;
  private final Map<Path, NavigableSet<String>> indexes = new HashMap<>();
  private final Map<Path, Ignores> ignores = new HashMap<>();
  private final Map<Path, String> heads = new HashMap<>();

  Checkout(Workspace workspace, Lock lock) {
    tree = workspace.tree();
    environment = workspace.environment();
    lockFile = tree.real(lock.file());
  }

  private NavigableSet<String> index(Path root) {
    return indexes.computeIfAbsent(root, unused -> new TreeSet<>(Tracked.files(root, environment)));
  }

  boolean tracks(Path file) {
    return tree.repositoryOf(PathText.parent(file))
        .filter(root -> index(root).contains(PathText.relative(root, file)))
        .isPresent();
  }

  boolean tracksAnythingIn(Path folder) {
    Path root = tree.repositoryOf(folder).orElse(null);
    if (root == null) {
      return false;
    }
    String prefix = root.equals(folder) ? "" : PathText.relative(root, folder) + "/";
    String next = index(root).ceiling(prefix);
    return next != null && next.startsWith(prefix);
  }

  boolean ignores(Path file) {
    return rulesFor(file).filter(rules -> rules.covers(file)).isPresent();
  }

  /** The same, but for rules that ignore the main file too. */
  boolean ignoresApartFrom(Path main, Path file) {
    return rulesFor(file).filter(rules -> rules.sparing(main).covers(file)).isPresent();
  }

  private Optional<Ignores> rulesFor(Path file) {
    return tree.repositoryOf(PathText.parent(file))
        .map(
            root ->
                ignores.computeIfAbsent(
                    root, unused -> Ignores.onThisMachine(tree, root, environment)));
  }

  /** If so, a pull can move it away from what is installed. */
  boolean tracksLock() {
    return tracks(lockFile);
  }

  /** The commit that is checked out; empty if there is none. */
  String head(Path folder) {
    return tree.repositoryOf(folder)
        .map(root -> heads.computeIfAbsent(root, Commits::head))
        .orElse("");
  }

  /** The files in a folder that git has had, and so may have rewritten, after that commit. */
  Set<Path> trackedSince(Path folder, String commit) {
    return tree.repositoryOf(folder)
        .map(root -> Commits.filesSince(root, folder, commit))
        .orElse(Set.of());
  }
}
