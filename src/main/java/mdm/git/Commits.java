package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import mdm.io.Limits;
import mdm.io.PathText;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilter;

/** Quick questions about a project's commits. A repository that JGit cannot read has none. */
public final class Commits {
  private static final int MOST_COMMITS = 5000;

  private Commits() {}

  /** Empty before the first commit. */
  public static String head(Path root) {
    try (Repository repository = Repositories.open(root, true)) {
      ObjectId head = repository.resolve(Constants.HEAD);
      return head == null ? "" : head.name();
    } catch (IOException | IllegalArgumentException unreadable) {
      return "";
    }
  }

  /** The content of this id, if some commit has brought it. */
  public static Optional<byte[]> blob(Path root, String id) {
    try (Repository repository = Repositories.open(root, true)) {
      return Optional.of(
          repository
              .open(ObjectId.fromString(id), Constants.OBJ_BLOB)
              .getBytes((int) Limits.SKILL_BYTES));
    } catch (IOException | IllegalArgumentException | LargeObjectException none) {
      return Optional.empty();
    }
  }

  /** The files below a folder in any commit after {@code since}, up to HEAD. */
  public static Set<Path> filesSince(Path root, Path folder, String since) {
    Set<Path> files = new HashSet<>();
    try (Repository repository = Repositories.open(root, true);
        RevWalk commits = new RevWalk(repository)) {
      ObjectId head = repository.resolve(Constants.HEAD);
      if (head == null || root.equals(folder)) {
        return files;
      }
      commits.markStart(commits.parseCommit(head));
      if (ObjectId.isId(since) && repository.getObjectDatabase().has(ObjectId.fromString(since))) {
        commits.markUninteresting(commits.parseCommit(ObjectId.fromString(since)));
      }
      RevCommit commit = commits.next();
      for (int i = 0; commit != null && i < MOST_COMMITS; i++, commit = commits.next()) {
        try (TreeWalk walk = new TreeWalk(commits.getObjectReader())) {
          walk.addTree(commit.getTree());
          walk.setRecursive(true);
          walk.setFilter(PathFilter.create(PathText.relative(root, folder)));
          while (walk.next()) {
            files.add(root.resolve(walk.getPathString()));
          }
        }
      }
      return files;
    } catch (IOException | IllegalArgumentException unreadable) {
      return files;
    }
  }
}
