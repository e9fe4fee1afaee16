package mdm.host.switches;

import java.util.List;
import java.util.stream.Stream;
import mdm.host.Host;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.io.FileTree;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/** The other skills that a switch by name may reach. */
final class Namesakes {
  private Namesakes() {}

  static List<Entry> of(Host claude, Workspace workspace, String hostId, Entry skill) {
    FileTree tree = workspace.tree();
    List<String> names = namesOf(skill);
    Stream<Entry> ofOtherHosts =
        Stream.of(OtherHost.values())
            .filter(host -> host.id().equals(hostId))
            .flatMap(host -> new Loading(host, workspace).namesakes(skill).stream());
    return Stream.concat(claude.everything(workspace).entries().stream(), ofOtherHosts)
        .filter(other -> other.origin().scope() != Scope.PLUGIN)
        .filter(other -> !tree.real(other.file()).equals(tree.real(skill.file())))
        .filter(other -> namesOf(other).stream().anyMatch(names::contains))
        .toList();
  }

  private static List<String> namesOf(Entry skill) {
    return List.of(skill.name(), OtherHost.CODEX.nameOf(skill));
  }
}
