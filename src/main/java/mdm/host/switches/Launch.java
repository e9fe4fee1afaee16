package mdm.host.switches;

import java.nio.file.Path;
import mdm.host.Host;
import mdm.host.other.Start;
import mdm.io.FileTree;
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
    Path start = isPersonal(skill) ? workspace.root() : Start.of(workspace, skill).folder();
    return new Launch(host, workspace, start, true);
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
