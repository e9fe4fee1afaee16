package mdm.git.status;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdm.git.Tracked;
import mdm.git.checkout.Sparse;
import mdm.git.checkout.Submodules;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.io.write.Plan;

/**
 * The committed files that a sparse checkout, or a submodule that was never fetched, leaves out.
 */
public final class LeftOut {
  private final FileTree tree;
  private final Environment environment;
  private final Map<Path, List<Path>> byRoot = new HashMap<>();

  public LeftOut(FileTree tree, Environment environment) {
    this.tree = tree;
    this.environment = environment;
  }

  /** Those at or under a real path. An unfetched submodule stands for all that is in it. */
  public List<Path> at(Path path) {
    return tree.repositoryOf(path).stream()
        .flatMap(root -> byRoot.computeIfAbsent(root, this::find).stream())
        .filter(missing -> missing.startsWith(path) || path.startsWith(missing))
        .toList();
  }

  private List<Path> find(Path root) {
    List<Path> found = new ArrayList<>(Submodules.of(tree, root));
    found.removeIf(folder -> !tree.isFolder(folder) || !tree.list(folder).isEmpty());
    Sparse sparse = new Sparse(tree, root);
    if (sparse.isOn()) {
      Tracked.files(root, environment).stream()
          .sorted()
          .map(root::resolve)
          .filter(file -> sparse.leavesOutFile(file) && !tree.isTaken(file))
          .forEach(found::add);
    }
    return found;
  }

  /** For work that would take a part for the whole, or write over what it cannot see. */
  public void refuseAnyAt(Path path) {
    List<Path> missing = at(tree.real(path));
    if (!missing.isEmpty()) {
      throw new Refusal(
          "git has not checked out "
              + Words.some(missing.stream().limit(4).map(environment::display).toList(), 4),
          "get it first: 'git sparse-checkout add FOLDER', or for a submodule 'git submodule update --init'");
    }
  }

  public void refuseAnyIn(Plan plan) {
    for (Change change : plan.changes()) {
      if (change instanceof Change.Move move && !tree.isLink(move.from())) {
        refuseAnyAt(move.from());
      }
      if (change.arrives() && !(change instanceof Change.MakeFolder)) {
        refuseAnyAt(change.path());
      }
    }
  }
}
