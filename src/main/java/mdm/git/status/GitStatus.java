package mdm.git.status;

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

/**
 * What git knows of a real path. The nearest repository answers, which may be a submodule. Outside
 * one, nothing is tracked.
 */
public final class GitStatus {
  private final FileTree tree;
  private final Environment environment;
  private final Map<Path, NavigableSet<String>> indexes = new HashMap<>();
  private final Map<Path, Ignores> ignores = new HashMap<>();
  private final Map<Path, String> heads = new HashMap<>();

  public GitStatus(FileTree tree, Environment environment) {
    this.tree = tree;
    this.environment = environment;
  }

  private NavigableSet<String> index(Path root) {
    return indexes.computeIfAbsent(root, unused -> new TreeSet<>(Tracked.files(root, environment)));
  }

  public boolean tracks(Path file) {
    return tree.repositoryOf(PathText.parent(file))
        .filter(root -> index(root).contains(PathText.relative(root, file)))
        .isPresent();
  }

  public boolean tracksAnythingIn(Path folder) {
    Path root = tree.repositoryOf(folder).orElse(null);
    if (root == null) {
      return false;
    }
    String prefix = root.equals(folder) ? "" : PathText.relative(root, folder) + "/";
    String next = index(root).ceiling(prefix);
    return next != null && next.startsWith(prefix);
  }

  /** Whether a rule covers the path, which git may track all the same. */
  public boolean ignores(Path file) {
    return rulesFor(file).filter(rules -> rules.covers(file)).isPresent();
  }

  /** The same, but for rules that ignore the main file too. */
  public boolean ignoresApartFrom(Path main, Path file) {
    return rulesFor(file).filter(rules -> rules.sparing(main).covers(file)).isPresent();
  }

  private Optional<Ignores> rulesFor(Path file) {
    return tree.repositoryOf(PathText.parent(file)).map(this::rulesAt);
  }

  /** The rules from this folder down, whether or not it is the top of a repository. */
  public Ignores rulesAt(Path top) {
    return ignores.computeIfAbsent(top, unused -> Ignores.onThisMachine(tree, top, environment));
  }

  /** The commit that is checked out; empty if there is none. */
  public String head(Path folder) {
    return tree.repositoryOf(folder)
        .map(root -> heads.computeIfAbsent(root, Commits::head))
        .orElse("");
  }

  /** The files in a folder that git has had, and so may have rewritten, after that commit. */
  public Set<Path> trackedSince(Path folder, String commit) {
    return tree.repositoryOf(folder)
        .map(root -> Commits.filesSince(root, folder, commit))
        .orElse(Set.of());
  }
}
