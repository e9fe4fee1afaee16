package mdm.host.switches;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.text.JsonText;
import mdm.host.other.OtherHost;
import mdm.host.switches.edit.Draft;
import mdm.host.switches.edit.Drafts;
import mdm.host.switches.edit.ProvedText;
import mdm.host.switches.edit.Replaced;
import mdm.library.Entry;

/** OpenCode: a rule that denies the skill's name, and that no later rule overturns. */
final class OpenCodeSwitch implements HostSwitch {
  private static final List<String> ALL_RULES = List.of(Permissions.KEY);
  private static final List<String> RULES = List.of(Permissions.KEY, Permissions.SKILL);
  private static final String DENY = JsonText.quoted(Permissions.DENY);
  private static final String ALLOW = JsonText.quoted(Permissions.ALLOW);

  private final Launch launch;
  private final OpenCodeSettings settings;
  private final List<Layer> layers;
  private final Permissions permissions;

  OpenCodeSwitch(Launch launch) {
    this.launch = launch;
    settings = new OpenCodeSettings(launch);
    layers = settings.layers();
    permissions = new Permissions(layers);
  }

  private static String name(Entry skill) {
    return OtherHost.OPENCODE.nameOf(skill);
  }

  private static List<String> pathOf(Entry skill) {
    return ProvedText.child(RULES, name(skill));
  }

  @Override
  public State state(Entry skill) {
    return Layer.broken(layers)
        .or(() -> permissions.deciding(name(skill)).map(Permissions.Rule::state))
        .orElse(State.UNSET);
  }

  /** Those of the skill's own scope that exist. */
  private List<Path> ownFiles(Entry skill) {
    return (Launch.isPersonal(skill) ? settings.ofUser() : settings.ofProject())
        .stream().filter(launch.workspace().tree()::exists).toList();
  }

  /** The strongest file in the skill's own folder. */
  @Override
  public Path file(Entry skill) {
    Path folder = Launch.isPersonal(skill) ? settings.userFolder() : launch.start();
    return ownFiles(skill).stream()
        .filter(file -> file.startsWith(folder))
        .reduce((weaker, stronger) -> stronger)
        .orElse(folder.resolve(OpenCodeSettings.FILE));
  }

  private OpenCodeSwitch after(Drafts drafts) {
    return new OpenCodeSwitch(launch.on(drafts.preview()));
  }

  /** Whether it is off for everyone who has these files, whatever their personal settings. */
  private boolean isOffInItsScope(Entry skill) {
    return new Permissions(settings.read(ownFiles(skill)))
        .action(name(skill))
        .equals(Permissions.DENY);
  }

  @Override
  public Optional<String> turnOff(Entry skill, Drafts drafts) throws Obstacle {
    if (isOffInItsScope(skill)) {
      return Optional.empty();
    }
    Draft draft = drafts.of(file(skill));
    drafts.put(withRule(draft, skill, DENY));
    OpenCodeSwitch after = after(drafts);
    Optional<Permissions.Rule> harmed = permissions.sideEffect(after.permissions, name(skill));
    if (harmed.isPresent()) {
      throw new Obstacle(
          "a rule in %s would change what %s means for other skills; write both as \"skill\": {\"*\": ...} first"
              .formatted(launch.display(file(skill)), harmed.get().state().cause()));
    }
    if (after.state(skill).isOn()) {
      throw new Obstacle(
          after.state(skill).cause()
              + " would win over the switch, since the last match counts; move it up or remove it");
    }
    return drafts.of(file(skill)).undo().at(pathOf(skill)).map(Replaced::was).map(Notes::replaced);
  }

  /** With the skill's own rule after any other for skills that matches it. */
  private static Draft withRule(Draft draft, Entry skill, String action) {
    Draft ready = inLongForm(inLongForm(draft, ALL_RULES), RULES);
    List<String> later =
        ready.values().child(Permissions.KEY).child(Permissions.SKILL).keys().stream()
            .dropWhile(pattern -> !pattern.equals(name(skill)))
            .skip(1)
            .toList();
    return later.stream().anyMatch(pattern -> Permissions.matches(pattern, name(skill)))
        ? ready.setLast(pathOf(skill), action)
        : ready.set(pathOf(skill), action);
  }

  /** "allow" becomes {"*": "allow"}. */
  private static Draft inLongForm(Draft draft, List<String> path) {
    return draft
        .get(path)
        .filter(value -> value.startsWith("\""))
        .map(action -> draft.set(path, "{\"*\": " + action + "}"))
        .orElseGet(() -> draft.holding(path, "{}"));
  }

  @Override
  public Optional<String> turnOn(Entry skill, Drafts drafts) {
    Optional<String> note = Optional.empty();
    boolean isPutBack = false;
    for (Path file : ownFiles(skill)) {
      Draft draft = drafts.of(file);
      boolean denies = draft.values().at(pathOf(skill)).equals(Optional.of(DENY));
      boolean isUsersIdleRule = draft.undo().at(pathOf(skill)).isEmpty() && state(skill).isOn();
      if (denies && !isUsersIdleRule) {
        note = Notes.restored(draft, pathOf(skill), "ask");
        isPutBack = draft.undo().at(pathOf(skill)).map(Replaced::was).isPresent();
        drafts.put(draft.restore(pathOf(skill)).tidied());
      }
    }
    OpenCodeSwitch after = after(drafts);
    if (after.makeException(skill, drafts)) {
      return Optional.of("a wider rule denies it, so mdm added " + ALLOW + " for this skill");
    }
    Optional<String> overruling = after.overruling(skill);
    return isPutBack && overruling.isPresent() ? overruling : note;
  }

  /** The value that was put back says nothing where a wider rule comes after it. */
  private Optional<String> overruling(Entry skill) {
    return permissions
        .deciding(name(skill))
        .filter(rule -> !rule.pattern().equals(name(skill)) && rule.state().isOn())
        .map(rule -> "its own rule is back in its place, and " + rule.state().cause() + " decides");
  }

  /** Only to a rule of the skill's own scope: a project's file must not undo a personal ban. */
  private boolean makeException(Entry skill, Drafts drafts) {
    State state = state(skill);
    if (!state.isOff()
        || ownFiles(skill).stream().map(launch::display).noneMatch(state.source()::equals)) {
      return false;
    }
    Draft draft = drafts.of(file(skill));
    Draft allowing = withRule(draft, skill, ALLOW).remembering(draft.undo());
    Drafts trial = drafts.copy();
    trial.put(allowing);
    OpenCodeSwitch after = after(trial);
    if (!after.state(skill).isOn()
        || permissions.sideEffect(after.permissions, name(skill)).isPresent()) {
      return false;
    }
    drafts.put(allowing);
    return true;
  }

  @Override
  public void follow(Entry old, Entry renamed, boolean nameIsShared, Drafts drafts) {
    for (Path file : ownFiles(old)) {
      Draft draft = drafts.of(file);
      if (!nameIsShared
          && draft.get(pathOf(old)).isPresent()
          && draft.get(pathOf(renamed)).isEmpty()) {
        drafts.put(draft.renamed(pathOf(old), pathOf(renamed)));
      }
    }
  }
}
