package mdm.library.lock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mdm.document.text.TextFile;
import mdm.git.FileVersions;
import mdm.git.Tracked;
import mdm.git.checkout.Ignores;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Json;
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
  private final Lazy<Optional<List<Json>>> earlierLocks = new Lazy<>(this::readEarlierLocks);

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

  /** Whether the lock can never have given this file of this skill another stamp. */
  boolean lockAlwaysHad(String name, String path, String stamp) {
    if (!tracks(lockFile)) {
      return true;
    }
    Optional<List<Json>> locks = earlierLocks.get();
    return locks.isPresent()
        && locks.get().stream()
            .map(lock -> lock.child("skills").child(name))
            .filter(entry -> !entry.keys().isEmpty())
            .allMatch(entry -> stamp.equals(LockEntry.of(entry).files().get(path)));
  }

  private Optional<List<Json>> readEarlierLocks() {
    return root.flatMap(top -> FileVersions.of(top, relative(lockFile)))
        .map(versions -> versions.stream().map(Checkout::parse).toList());
  }

  /** Nothing was ever installed from a lock that cannot be read. */
  private static Json parse(byte[] lock) {
    try {
      return Json.parse(TextFile.decode(lock).text());
    } catch (IOException broken) {
      return Json.object();
    }
  }
}
