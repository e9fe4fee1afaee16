package mdm.git;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** The files that a commit changed. For a merge, those that differ from every parent. */
final class TreeDiff {
  /** A side is null where the file does not exist. */
  record FileChange(String path, @Nullable ObjectId before, @Nullable ObjectId after) {}

  private TreeDiff() {}

  /** The commit's parents must have been parsed. */
  static List<FileChange> of(ObjectReader reader, RevCommit commit) throws IOException {
    AnyObjectId[] trees = new AnyObjectId[commit.getParentCount() + 1];
    trees[0] = commit.getTree();
    for (int i = 1; i < trees.length; i++) {
      trees[i] = commit.getParent(i - 1).getTree();
    }
    return of(reader, trees);
  }

  /** The first tree against all the others. */
  static List<FileChange> of(ObjectReader reader, AnyObjectId... trees) throws IOException {
    List<FileChange> changes = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(reader)) {
      walk.reset(trees);
      while (walk.next()) {
        if (matchesAParent(walk)) {
          continue;
        }
        if (walk.isSubtree()) {
          walk.enterSubtree();
        } else {
          changes.add(
              new FileChange(
                  walk.getPathString(), trees.length > 1 ? id(walk, 1) : null, id(walk, 0)));
        }
      }
    }
    return changes;
  }

  private static boolean matchesAParent(TreeWalk walk) {
    for (int parent = 1; parent < walk.getTreeCount(); parent++) {
      if (walk.getRawMode(0) == 0 ? walk.getRawMode(parent) == 0 : walk.idEqual(0, parent)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable ObjectId id(TreeWalk walk, int tree) {
    return walk.getRawMode(tree) == 0 ? null : walk.getObjectId(tree);
  }
}
