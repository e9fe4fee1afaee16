package mdm.share;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdm.git.checkout.Ignores;
import mdm.git.remote.Content;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.lock.LockEntry;
import mdm.share.source.Version;

/**
 * Notices what a source on this machine has changed and not committed, since mdm takes only
 * commits.
 */
final class Uncommitted {
  private Uncommitted() {}

  /** A line that names those files of the skill, if there are any. */
  static List<String> in(Delivery delivery, LockEntry entry, Revision newest, String path) {
    FileTree tree = delivery.workspace.tree();
    Optional<Path> root =
        delivery.sources.folderOf(entry.url()).filter(folder -> tree.holds(folder, ".git"));
    if (root.isEmpty() || !entry.ref().isEmpty()) {
      return List.of();
    }
    Path folder = root.get().resolve(path);
    Map<String, Content> committed = newest.files(path, false);
    Ignores ignores = delivery.installed.git().rulesAt(root.get());
    List<String> changed = new ArrayList<>();
    for (Path file : tree.filesUnder(folder, ignores::isOwnFolder)) {
      String name = PathText.relative(folder, file);
      Content old = committed.get(name);
      boolean isPlain =
          tree.isFile(file)
              && !tree.isLink(file)
              && !FileTree.isLitter(PathText.name(file))
              && !file.endsWith(".git");
      if (isPlain && (old == null ? !ignores.covers(file) : differs(tree, file, old))) {
        changed.add(name);
      }
    }
    return changed.isEmpty()
        ? List.of()
        : List.of(
            "The source has changes that are not committed, and so are left out: "
                + Words.some(changed, 3));
  }

  private static boolean differs(FileTree tree, Path file, Content committed) {
    try {
      return !Version.isLfsPointer(committed)
          && !new Content(tree.scan(file, Limits.DOCUMENT_BYTES), false)
              .id()
              .equals(committed.id());
    } catch (IOException unreadable) {
      return false;
    }
  }
}
