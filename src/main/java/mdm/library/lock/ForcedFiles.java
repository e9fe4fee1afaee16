package mdm.library.lock;

import java.nio.file.Path;
import java.util.List;
import mdm.git.status.GitStatus;
import mdm.io.FileTree;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Workspace;

/** The files that git tracks in spite of a rule, and would let go of when their skill moves. */
public final class ForcedFiles {
  private ForcedFiles() {}

  /** Says nothing if git ignores all of the new folder, which is a matter of the whole skill. */
  public static void warn(Workspace workspace, Path oldFolder, Path newFolder) {
    FileTree tree = workspace.tree();
    GitStatus git = new GitStatus(tree, workspace.environment());
    Path from = tree.real(oldFolder);
    Path to = tree.real(newFolder);
    if (git.ignores(to.resolve(DocType.SKILL_FILE))) {
      return;
    }
    List<String> dropped =
        tree.filesUnder(from).stream()
            .filter(file -> git.ignores(to.resolve(from.relativize(file))) && git.tracks(file))
            .map(file -> Words.shellWord(workspace.display(to.resolve(from.relativize(file)))))
            .toList();
    if (!dropped.isEmpty()) {
      workspace
          .notices()
          .warn(
              "git ignores "
                  + Words.count(dropped.size(), "tracked file")
                  + " at the new place; so that a commit loses nothing, run: git add -f "
                  + String.join(" ", dropped));
    }
  }
}
