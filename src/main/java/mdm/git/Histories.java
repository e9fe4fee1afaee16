package mdm.git;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import mdm.git.checkout.Ignores;
import mdm.git.checkout.Sparse;
import mdm.git.checkout.Submodules;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Notices;
import org.jspecify.annotations.Nullable;

/** The history of whichever repository holds a path: a submodule has its own. */
public final class Histories implements AutoCloseable {
  private final Environment environment;
  private final Notices notices;
  private final boolean enabled;
  private final FileTree disk;
  private final Map<Path, String> ends;
  private final Map<Path, History> open = new ConcurrentHashMap<>();
  private final Map<Path, Ignores> ignores = new ConcurrentHashMap<>();
  private final Map<Path, Sparse> sparse = new ConcurrentHashMap<>();

  public Histories(FileTree disk, Environment environment, Notices notices, boolean enabled) {
    this(disk, environment, notices, enabled, Map.of());
  }

  private Histories(
      FileTree disk,
      Environment environment,
      Notices notices,
      boolean enabled,
      Map<Path, String> ends) {
    this.ends = ends;
    this.disk = disk;
    this.environment = environment;
    this.notices = notices;
    this.enabled = enabled;
  }

  /** The same repositories, with their history switched off. */
  public Histories off() {
    return new Histories(disk, environment, notices, false);
  }

  /** Empty outside a repository, or when history is switched off. */
  public Optional<History> of(Path realPath) {
    return enabled
        ? disk.repositoryOf(realPath)
            .map(
                root ->
                    open.computeIfAbsent(
                        root,
                        unused -> new History(disk, root, environment, notices, ends.get(root))))
        : Optional.empty();
  }

  /** Whether all the files and all the past were at hand. Outside a repository there is no more. */
  public boolean isWhole(Path realPath) {
    return disk.repositoryOf(realPath).isEmpty()
        || of(realPath)
            .filter(history -> history.isWhole() && !isSparse(history.root()))
            .isPresent();
  }

  public Optional<Fate> fate(Path realPath, @Nullable Path citer) {
    return of(realPath).flatMap(history -> history.fate(realPath, citer));
  }

  /** Reads only .gitignore files, so it works with history switched off. */
  public boolean isIgnored(Path realPath) {
    return disk.repositoryOf(realPath)
        .map(
            root ->
                ignores.computeIfAbsent(root, unused -> new Ignores(disk, root)).covers(realPath))
        .orElse(false);
  }

  /**
   * Whether a sparse checkout, or a submodule that was never fetched, keeps the path off the disk.
   */
  public boolean isNotCheckedOut(Path realPath) {
    Path root = disk.repositoryOf(realPath).orElse(null);
    if (root == null) {
      return false;
    }
    if (Submodules.of(disk, root).stream()
        .anyMatch(folder -> realPath.startsWith(folder) && disk.list(folder).isEmpty())) {
      return true;
    }
    Sparse patterns = sparse.computeIfAbsent(root, unused -> new Sparse(disk, root));
    if (!patterns.leavesOut(realPath)) {
      return false;
    }
    History history = of(realPath).orElse(null);
    if (history == null) {
      return true;
    }
    return history.isTracked(realPath)
        ? patterns.leavesOutFile(realPath)
        : history.isCommitted(realPath);
  }

  /** Whether the checkout at this root leaves any of its files off the disk. */
  public boolean isSparse(Path root) {
    return sparse.computeIfAbsent(root, unused -> new Sparse(disk, root)).isOn();
  }

  /** As {@link #fate}, for a path that may have been a folder. */
  public Optional<Fate> fateOfFolder(Path realPath, @Nullable Path citer) {
    return of(realPath).flatMap(history -> history.fateOfFolder(realPath, citer));
  }

  /** The same repositories, with other files in place of their work trees. */
  public Histories on(FileTree files, boolean withHistory) {
    return new Histories(files, environment, notices, withHistory);
  }

  @Override
  public void close() {
    open.values().forEach(History::close);
  }

  /** As they were when one repository stood at a commit, whose files these are. */
  public Histories at(History history, Commit commit, FileTree files) {
    return new Histories(
        files, environment, message -> {}, true, Map.of(history.root(), commit.id()));
  }
}
