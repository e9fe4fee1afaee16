package mdm.git;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import mdm.document.Document;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Notices;
import mdm.io.PathText;

/** The history of whichever repository holds a path: a submodule has its own. */
public final class Histories implements AutoCloseable {
  private final Environment environment;
  private final Notices notices;
  private final boolean enabled;
  private final FileTree disk;
  private final Map<Path, History> open = new ConcurrentHashMap<>();
  private final Map<Path, Ignores> ignores = new ConcurrentHashMap<>();

  public Histories(FileTree disk, Environment environment, Notices notices, boolean enabled) {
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
                        root, unused -> new History(disk, root, environment, notices)))
        : Optional.empty();
  }

  public Optional<Fate> fate(Path realPath) {
    return of(realPath).flatMap(history -> history.fate(realPath));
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
    if (disk.isFile(root.resolve(".gitmodules"))) {
      Path nearest =
          PathText.upwards(realPath).stream().filter(disk::exists).findFirst().orElse(root);
      if (disk.list(nearest).isEmpty()
          && Document.read(disk, root.resolve(".gitmodules"), Limits.SKILL_BYTES)
              .text()
              .contains("= " + PathText.relative(root, nearest))) {
        return true;
      }
    }
    return of(realPath).map(history -> history.isLeftOutOfCheckout(realPath)).orElse(false);
  }

  @Override
  public void close() {
    open.values().forEach(History::close);
  }
}
