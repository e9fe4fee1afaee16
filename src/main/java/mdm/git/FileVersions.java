package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mdm.io.Limits;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Every text that one file has had in a repository. */
public final class FileVersions {
  private FileVersions() {}

  /** On any branch. Empty if the history is cut short or cannot be read. */
  public static Optional<List<byte[]>> of(Path root, String path) {
    try (Repository repository = Repositories.open(root, true);
        RevWalk commits = new RevWalk(repository)) {
      if (!commits.getObjectReader().getShallowCommits().isEmpty()) {
        return Optional.empty();
      }
      commits.setRetainBody(false);
      for (Ref ref : repository.getRefDatabase().getRefs()) {
        if (ref.getObjectId() != null
            && commits.parseAny(ref.getObjectId()) instanceof RevCommit tip) {
          commits.markStart(tip);
        }
      }
      Map<ObjectId, byte[]> versions = new HashMap<>();
      for (RevCommit commit : commits) {
        try (TreeWalk file = TreeWalk.forPath(commits.getObjectReader(), path, commit.getTree())) {
          if (file != null && !versions.containsKey(file.getObjectId(0))) {
            versions.put(
                file.getObjectId(0),
                repository.open(file.getObjectId(0)).getBytes((int) Limits.JSON_BYTES));
          }
        }
      }
      return Optional.of(List.copyOf(versions.values()));
    } catch (IOException | RuntimeException unreadable) {
      return Optional.empty();
    }
  }
}
