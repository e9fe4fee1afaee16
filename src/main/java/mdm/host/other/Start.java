package mdm.host.other;

import java.nio.file.Path;
import java.util.List;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * Where a host looks from, for the skills of one scope.
 *
 * @param folder the home folder, a package with a library of its own, or the project's root
 */
public record Start(Scope scope, Path folder) {
  /** Where the skill is at home. */
  public static Start of(Workspace workspace, Entry skill) {
    Scope scope = skill.origin().scope();
    if (scope == Scope.PERSONAL) {
      return new Start(scope, workspace.environment().home());
    }
    Path hostFolder = PathText.parent(PathText.parent(skill.root()));
    Path owner = PathText.parent(hostFolder);
    boolean inPackage =
        PathText.name(hostFolder).startsWith(".") && owner.startsWith(workspace.root());
    return new Start(scope, inPackage ? owner : workspace.root());
  }

  /** The folder that all the other hosts read. */
  Path sharedLibrary() {
    return folder.resolve(Workspace.SHARED_FOLDER).resolve("skills");
  }

  /** The folder and those above it in the project, the nearest first. */
  List<Path> upwards(Workspace workspace) {
    return scope == Scope.PERSONAL
        ? List.of(folder)
        : PathText.upwards(folder).stream().filter(up -> up.startsWith(workspace.root())).toList();
  }
}
