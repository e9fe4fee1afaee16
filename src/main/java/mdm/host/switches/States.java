package mdm.host.switches;

import java.util.Optional;
import mdm.host.Host;
import mdm.host.other.OtherHost;
import mdm.library.Entry;
import mdm.library.Workspace;

/** Which skills are off in one of the other hosts, when it is started at the project's root. */
public final class States {
  private final Optional<HostSwitch> settings;

  private States(Optional<HostSwitch> settings) {
    this.settings = settings;
  }

  public static States onThisMachine(Host claude, Workspace workspace, OtherHost host) {
    return new States(
        HostSwitch.of(host.id(), new Launch(claude, workspace, workspace.root(), true)));
  }

  /** By the settings that the project commits, so that the answer is the same everywhere. */
  public static States anywhere(Host claude, Workspace workspace, OtherHost host) {
    boolean hasProjectSwitch = host == OtherHost.GEMINI || host == OtherHost.OPENCODE;
    return new States(
        hasProjectSwitch
            ? HostSwitch.of(host.id(), new Launch(claude, workspace, workspace.root(), false))
            : Optional.empty());
  }

  public State of(Entry skill) {
    return settings.map(found -> found.state(skill)).orElse(State.UNSET);
  }
}
