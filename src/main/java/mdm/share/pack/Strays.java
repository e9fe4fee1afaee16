package mdm.share.pack;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.git.Tracked;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Workspace;

/** What git ignores and does not track all the same, in one skill and where its links lead. */
final class Strays {
  private final FileTree tree;
  private final Path skill;
  private final Ignores inside;
  private final Ignores outside;
  private final Map<Path, Set<Path>> tracked = new HashMap<>();

  /** {@code skill} is the real path of its folder. */
  Strays(Workspace workspace, Path skill) {
    this.skill = skill;
    tree = workspace.tree();
    Path project = tree.real(workspace.root());
    outside = onThisMachine(workspace, tree.repositoryOf(project).orElse(project));
    Path top = tree.repositoryOf(skill).orElse(skill);
    Path main = skill.resolve(DocType.SKILL_FILE);
    // Rules that ignore the whole skill say nothing about its files, so the others decide.
    Ignores rules = onThisMachine(workspace, top);
    inside = isTracked(main) ? rules : rules.sparing(main);
  }

  private static Ignores onThisMachine(Workspace workspace, Path top) {
    return Ignores.onThisMachine(workspace.tree(), top, workspace.environment());
  }

  /** A folder is no stray if git tracks anything in it. */
  boolean includes(Path real) {
    return (real.startsWith(skill) ? inside : outside).covers(real) && !isTracked(real);
  }

  private boolean isTracked(Path real) {
    return tree.repositoryOf(PathText.parent(real))
        .filter(top -> tracked.computeIfAbsent(top, Strays::trackedIn).contains(real))
        .isPresent();
  }

  private static Set<Path> trackedIn(Path top) {
    return Tracked.files(top).stream()
        .flatMap(path -> PathText.upwards(top.resolve(path)).stream())
        .collect(Collectors.toSet());
  }
}
