package mdm.share.pack;

import java.nio.file.Path;
import mdm.git.checkout.Ignores;
import mdm.git.status.GitStatus;
import mdm.io.FileTree;
import mdm.library.DocType;
import mdm.library.Workspace;

/** What git ignores and does not track all the same, in one skill and where its links lead. */
final class Strays {
  private final GitStatus git;
  private final Path skill;
  private final Ignores inside;
  private final Ignores outside;

  /** {@code skill} is the real path of its folder. */
  Strays(Workspace workspace, Path skill) {
    this.skill = skill;
    FileTree tree = workspace.tree();
    git = new GitStatus(tree, workspace.environment());
    Path project = tree.real(workspace.root());
    outside = git.rulesAt(tree.repositoryOf(project).orElse(project));
    Path main = skill.resolve(DocType.SKILL_FILE);
    // Rules that ignore the whole skill say nothing about its files, so the others decide.
    Ignores rules = git.rulesAt(tree.repositoryOf(skill).orElse(skill));
    inside = git.tracks(main) ? rules : rules.sparing(main);
  }

  /** A folder is no stray if git tracks anything in it. */
  boolean includes(Path real) {
    Ignores rules = real.startsWith(skill) ? inside : outside;
    return rules.covers(real) && !git.tracks(real) && !git.tracksAnythingIn(real);
  }
}
