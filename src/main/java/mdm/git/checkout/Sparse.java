package mdm.git.checkout;

import java.nio.file.Path;
import mdm.document.Document;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;

/**
 * The patterns of a sparse checkout. They are read in place of the index, which may be sparse or
 * split.
 */
public final class Sparse {
  private final Path root;
  private final @Nullable IgnoreNode patterns;

  public Sparse(FileTree tree, Path root) {
    this.root = root;
    Path own = tree.gitFolder(root);
    Path file = own.resolve("info/sparse-checkout");
    patterns = tree.isFile(file) && isOn(tree, own) ? Ignores.node(text(tree, file).lines()) : null;
  }

  private static boolean isOn(FileTree tree, Path own) {
    Config config = new Config();
    try {
      config.fromText(
          text(tree, own.resolve(text(tree, own.resolve("commondir")).strip()).resolve("config"))
              + "\n"
              + text(tree, own.resolve("config.worktree")));
      return config.getBoolean("core", "sparsecheckout", false);
    } catch (ConfigInvalidException | IllegalArgumentException e) {
      return true;
    }
  }

  private static String text(FileTree tree, Path file) {
    return Document.read(tree, file, Limits.SKILL_BYTES).text();
  }

  public boolean isOn() {
    return patterns != null;
  }

  /** Whether a file or a folder at this path would be kept off the disk. */
  public boolean leavesOut(Path path) {
    return !takes(path, false) || !takes(path, true);
  }

  private boolean takes(Path path, boolean isFolder) {
    for (Path at = path;
        patterns != null && !at.equals(root) && at.startsWith(root);
        at = PathText.parent(at)) {
      Boolean taken =
          patterns.checkIgnored(PathText.relative(root, at), isFolder || !at.equals(path));
      if (taken != null) {
        return taken;
      }
    }
    return patterns == null;
  }

  public boolean leavesOutFile(Path path) {
    return !takes(path, false);
  }
}
