package mdm.host.switches;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mdm.host.Host;
import mdm.host.other.OtherHost;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Which skills are off in one of the other hosts, when it is started where each is at home. */
public final class States {
  private final Host claude;
  private final Workspace workspace;
  private final OtherHost host;
  private final boolean personal;
  private final Map<Path, Optional<HostSwitch>> byStart = new HashMap<>();

  private States(Host claude, Workspace workspace, OtherHost host, boolean personal) {
    this.claude = claude;
    this.workspace = workspace;
    this.host = host;
    this.personal = personal;
  }

  public static States onThisMachine(Host claude, Workspace workspace, OtherHost host) {
    return new States(claude, workspace, host, true);
  }

  /** By the settings that the project commits, so that the answer is the same everywhere. */
  public static States anywhere(Host claude, Workspace workspace, OtherHost host) {
    return new States(claude, workspace, host, false);
  }

  public State of(Entry skill) {
    boolean hasProjectSwitch = host == OtherHost.GEMINI || host == OtherHost.OPENCODE;
    if (!personal && !hasProjectSwitch) {
      return State.UNSET;
    }
    return byStart
        .computeIfAbsent(
            Launch.around(claude, workspace, skill).start(),
            start -> HostSwitch.of(host.id(), new Launch(claude, workspace, start, personal)))
        .map(settings -> settings.state(skill))
        .orElse(State.UNSET);
  }
}
