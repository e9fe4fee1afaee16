package mdm.host.switches;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.host.Host;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.host.switches.edit.Drafts;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Workspace;

/**
 * Plans to switch skills off or on. Each outcome is read back from the files as the plan leaves
 * them, by the same code that {@link States} uses.
 */
public final class Switches {
  private final Host claude;
  private final Workspace workspace;
  private final boolean off;
  private final List<Outcome> outcomes = new ArrayList<>();
  private Drafts drafts;

  public Switches(Host claude, Workspace workspace, boolean off) {
    this.claude = claude;
    this.workspace = workspace;
    this.off = off;
    drafts = new Drafts(workspace);
  }

  /** {@code named} are ids; with none, Claude Code and the hosts in use. */
  public void turn(Entry skill, List<String> named) {
    if (named.isEmpty() || named.contains(HostSwitch.CLAUDE_CODE)) {
      outcomes.add(turnIn(HostSwitch.CLAUDE_CODE, skill));
    }
    OtherHost.inUse(workspace, named).forEach(host -> outcomes.add(turnIn(host.id(), skill)));
  }

  private Outcome turnIn(String host, Entry skill) {
    HostSwitch before = HostSwitch.of(host, launchFor(skill)).orElse(null);
    if (before == null) {
      return withoutSwitch(host, skill, State.UNSET, "it has no switch for one skill");
    }
    State was = before.state(skill);
    Optional<String> whyNone = before.whyNone(skill);
    if (whyNone.isPresent()) {
      return withoutSwitch(host, skill, was, whyNone.get());
    }
    Path file = before.file(skill);
    Drafts trial = drafts.copy();
    // A file that is not even well formed is refused, whatever the host would make of it.
    trial.of(file);
    try {
      List<String> notes = new ArrayList<>(edit(before, skill, trial));
      List<Path> changed = trial.changedSince(drafts);
      notes.addAll(alsoSwitched(host, skill, trial));
      drafts = trial;
      return readBack(host, skill, fileToName(file, changed), !changed.isEmpty(), notes);
    } catch (Obstacle obstacle) {
      String why = Objects.requireNonNull(obstacle.getMessage());
      return new Outcome(skill.name(), host, file, false, isWanted(was), was, why);
    }
  }

  private List<String> edit(HostSwitch settings, Entry skill, Drafts trial) throws Obstacle {
    State state = settings.state(skill);
    if (state.kind() == State.Kind.BROKEN) {
      throw new Obstacle(state.reason() + "; mend that first");
    }
    List<String> notes = new ArrayList<>();
    for (Entry one : withCopies(settings, skill)) {
      (off ? settings.turnOff(one, trial) : settings.turnOn(one, trial)).ifPresent(notes::add);
      if (!one.equals(skill)) {
        notes.add(covers(one));
      }
    }
    return notes;
  }

  /** A switch by name cannot spare another skill of that name, so the user is told. */
  private List<String> alsoSwitched(String host, Entry skill, Drafts trial) {
    return Namesakes.of(claude, workspace, host, skill).stream()
        .filter(other -> isOff(host, other, drafts) != isOff(host, other, trial))
        .map(this::covers)
        .toList();
  }

  private boolean isOff(String host, Entry skill, Drafts files) {
    Launch atHome = Launch.around(claude, workspace, skill).on(files.preview());
    return HostSwitch.of(host, atHome).orElseThrow().state(skill).isOff();
  }

  private String covers(Entry other) {
    Path place = workspace.tree().real(other.root());
    return "that covers " + workspace.display(place) + ", which has the same name";
  }

  private static List<Entry> withCopies(HostSwitch settings, Entry skill) {
    return Stream.concat(Stream.of(skill), settings.copiesOf(skill).stream()).toList();
  }

  /** The usual one, unless only others changed. */
  private Path fileToName(Path usual, List<Path> changed) {
    return changed.isEmpty() || changed.contains(workspace.tree().real(usual))
        ? usual
        : changed.get(0);
  }

  private Outcome readBack(
      String host, Entry skill, Path file, boolean changed, List<String> notes) {
    Launch launch = launchFor(skill);
    State state = stateIn(host, launch, skill);
    Optional<String> caveat =
        isWanted(state)
            ? elsewhere(host, launch, skill).or(() -> notLoaded(host, skill))
            : Optional.of(state.cause() + " decides; change it there");
    String note =
        Stream.concat(notes.stream(), caveat.stream()).distinct().collect(Collectors.joining("; "));
    return new Outcome(skill.name(), host, file, changed, isWanted(state), state, note);
  }

  /** With the files as they are planned so far. */
  private Launch launchFor(Entry skill) {
    return Launch.around(claude, workspace, skill).on(drafts.preview());
  }

  private Outcome withoutSwitch(String host, Entry skill, State state, String why) {
    return new Outcome(skill.name(), host, null, false, isWanted(state), state, why);
  }

  /** That of the skill, unless a copy of it is not as wanted. */
  private State stateIn(String host, Launch launch, Entry skill) {
    HostSwitch settings = HostSwitch.of(host, launch).orElseThrow();
    List<State> states = withCopies(settings, skill).stream().map(settings::state).toList();
    return states.stream().filter(state -> !isWanted(state)).findFirst().orElse(states.get(0));
  }

  private boolean isWanted(State state) {
    return off ? state.isOff() : state.isOn();
  }

  /** Claude Code reads the shared settings only of the folder in which it starts. */
  private Optional<String> elsewhere(String host, Launch launch, Entry skill) {
    Path here = workspace.environment().cwd();
    if (!host.equals(HostSwitch.CLAUDE_CODE) || !here.startsWith(workspace.root())) {
      return Optional.empty();
    }
    return isWanted(stateIn(host, new Launch(claude, launch.workspace(), here, true), skill))
        ? Optional.empty()
        : Optional.of(
            "that holds when the host starts in " + launch.start() + ", and not in this folder");
  }

  /** "On" must not be taken to mean that the host finds the skill. */
  private Optional<String> notLoaded(String host, Entry skill) {
    if (off || host.equals(HostSwitch.CLAUDE_CODE)) {
      return Optional.empty();
    }
    return new Loading(Words.constant(OtherHost.class, host), workspace)
        .miss(skill)
        .map(miss -> "but the host does not load it: " + miss.reason());
  }

  public List<Outcome> outcomes() {
    return outcomes;
  }

  public Plan plan() {
    return drafts.plan();
  }
}
