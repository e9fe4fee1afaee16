package mdm.host.other;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * Plans the fewest links that give every host the library, and tells Codex which skills are
 * manual-only.
 */
public final class Linker {
  private Linker() {}

  /** A package's skills are linked in that package. */
  public static Plan plan(Workspace workspace, List<Entry> skills) {
    Map<Start, List<Entry>> groups = new LinkedHashMap<>();
    for (Entry skill : skills) {
      groups.computeIfAbsent(Start.of(workspace, skill), unused -> new ArrayList<>()).add(skill);
    }
    List<Plan> plans = new ArrayList<>();
    groups.forEach((start, group) -> plans.add(plan(workspace, group, start)));
    return Plan.merge(workspace.tree(), plans);
  }

  /**
   * All the other hosts read .agents/skills. Copies would drift, and Codex skips a linked file, so
   * only folders are linked.
   */
  private static Plan plan(Workspace workspace, List<Entry> skills, Start start) {
    FileTree tree = workspace.tree();
    Scope scope = start.scope();
    Path base = start.folder();
    Plan plan =
        workspace.plan(
            base.resolve(Workspace.SHARED_FOLDER), PathText.parent(workspace.libraryOf(scope)));
    List<Path> shelves =
        skills.stream().map(skill -> PathText.parent(skill.folder())).distinct().toList();
    for (Path folder :
        List.of(
            start.sharedLibrary(),
            scope == Scope.PERSONAL
                ? workspace.personalLibrary()
                : base.resolve(workspace.host().library()))) {
      if (!tree.isTaken(folder) && shelves.size() == 1 && !shelves.get(0).equals(base)) {
        plan.link(folder, tree.real(PathText.parent(folder)).relativize(tree.real(shelves.get(0))));
      } else if (skills.stream()
              .noneMatch(
                  skill -> tree.real(PathText.parent(skill.folder())).equals(tree.real(folder)))
          || !tree.isLink(folder)) {
        linkEach(workspace, skills, folder, plan);
      }
    }
    Loading codex = new Loading(OtherHost.CODEX, workspace);
    for (Entry skill : skills) {
      if (codex.losesManualOnly(skill) && plan.reaches(CodexPolicy.fileOf(skill))) {
        makeManual(workspace, skill, plan);
      }
    }
    return plan;
  }

  private static void makeManual(Workspace workspace, Entry skill, Plan plan) {
    Path file = CodexPolicy.fileOf(skill);
    // Skills may share the file through a link.
    if (plan.touches(workspace.tree().real(file))) {
      return;
    }
    CodexPolicy.madeManual(workspace.tree(), skill)
        .ifPresentOrElse(
            text -> plan.write(file, text.bytes()),
            () ->
                workspace
                    .notices()
                    .warn(
                        "leaving "
                            + workspace.display(file)
                            + " as it is; set policy.allow_implicit_invocation to false there by"
                            + " hand"));
  }

  private static void linkEach(Workspace workspace, List<Entry> skills, Path folder, Plan plan) {
    FileTree tree = workspace.tree();
    Set<Path> there =
        tree.list(folder).stream()
            .map(name -> tree.real(folder.resolve(name)))
            .collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(tree.list(folder));
    for (Entry skill : skills) {
      Path real = tree.real(skill.folder());
      if (there.contains(real) || tree.real(folder).startsWith(real)) {
        continue;
      }
      if (taken.add(skill.name())) {
        plan.link(folder.resolve(skill.name()), tree.real(folder).relativize(real));
      } else {
        workspace
            .notices()
            .warn(
                "not linking "
                    + workspace.display(skill.folder())
                    + ", since "
                    + workspace.display(folder.resolve(skill.name()))
                    + " is something else");
      }
    }
  }
}
