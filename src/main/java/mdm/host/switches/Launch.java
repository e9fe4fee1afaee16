package mdm.host.switches;

import java.nio.file.Path;
import mdm.host.Host;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * The circumstances in which a host reads its settings.
 *
 * @param start the folder in which it is started
 * @param personal whether this user's own files and variables count, beside the project's
 */
record Launch(Host host, Workspace workspace, Path start, boolean personal) {
  /** Where the skill is at home: a package with a library of its own, or the root. */
  static Launch around(Host host, Workspace workspace, Entry skill) {
    if (skill.origin().kind() == Origin.Kind.NESTED) {
      return new Launch(host, workspace, workspace.environment().cwd(), true);
    }
    Path hostFolder = PathText.parent(PathText.parent(skill.root()));
    Path owner = PathText.parent(hostFolder);
    boolean inPackage =
        !isPersonal(skill)
            && PathText.name(hostFolder).startsWith(".")
            && owner.startsWith(workspace.root());
    return new Launch(host, workspace, inPackage ? owner : workspace.root(), true);
  }

  static boolean isPersonal(Entry skill) {
    return skill.origin().scope() == Scope.PERSONAL;
  }

  Launch on(FileTree tree) {
    return new Launch(host, workspace.on(tree), start, personal);
  }

  /** The folder that a variable names, or else this one in the home folder. */
  Path userFolder(String variable, String fallback) {
    return workspace.environment().path(variable).orElse(home().resolve(fallback));
  }

  Path home() {
    return workspace.environment().home();
  }

  String display(Path file) {
    return workspace.display(file);
  }
}
