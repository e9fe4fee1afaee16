package mdm.library.lock;

import java.nio.file.Path;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mdm.git.Tracked;
import mdm.git.checkout.Ignores;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.Workspace;

/** What the repository around a lock knows. Outside one, nothing is tracked. */
final class Checkout {
  private final FileTree tree;
  private final Path lockFile;
  private final Optional<Path> root;
  private final Lazy<NavigableSet<String>> index;
  private final Lazy<Optional<Ignores>> ignores;

  Checkout(Workspace workspace, Lock lock) {
    tree = workspace.tree();
    lockFile = tree.real(lock.file());
    root = tree.repositoryOf(PathText.parent(lockFile));
    Environment environment = workspace.environment();
    index =
        new Lazy<>(
            () -> new TreeSet<>(root.map(top -> Tracked.files(top, environment)).orElse(Set.of())));
    ignores = new Lazy<>(() -> root.map(top -> Ignores.onThisMachine(tree, top, environment)));
  }

  private String relative(Path real) {
    return root.map(top -> PathText.relative(top, real)).orElse("");
  }

  /** Paths are real, here and below. */
  boolean tracks(Path file) {
    return index.get().contains(relative(file));
  }

  boolean tracksAnythingIn(Path folder) {
    String prefix = relative(folder) + "/";
    String next = index.get().ceiling(prefix);
    return next != null && next.startsWith(prefix);
  }

  boolean ignores(Path file) {
    return ignores.get().filter(rules -> rules.covers(file)).isPresent();
  }

  /** If so, a pull can move it away from what is installed. */
  boolean tracksLock() {
    return tracks(lockFile);
  }
}
