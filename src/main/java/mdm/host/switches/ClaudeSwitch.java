package mdm.host.switches;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.text.JsonText;
import mdm.host.Catalogue;
import mdm.host.Overrides;
import mdm.host.switches.edit.Draft;
import mdm.host.switches.edit.Drafts;
import mdm.host.switches.edit.ProvedText;
import mdm.io.PathText;
import mdm.library.Entry;

/** Claude Code: a level for each skill's command, from the strongest file that names it. */
final class ClaudeSwitch implements HostSwitch {
  private static final List<String> LEVELS = List.of(Overrides.KEY);
  private static final String OFF = JsonText.quoted(Overrides.OFF);

  private final Launch launch;
  private final Catalogue catalogue;
  private final Overrides overrides;

  ClaudeSwitch(Launch launch) {
    this.launch = launch;
    catalogue = launch.host().anywhere(launch.workspace(), List.of());
    overrides = launch.host().overrides(launch.workspace(), launch.start());
  }

  @Override
  public State state(Entry skill) {
    String command = catalogue.command(skill);
    return overrides
        .of(command)
        .filter(choice -> whyNone(skill).isEmpty())
        .map(
            choice ->
                State.graded(
                    launch.display(choice.file()), command, choice.level(), Overrides.OFF, "on"))
        .orElse(State.UNSET);
  }

  @Override
  public Optional<String> whyNone(Entry skill) {
    return catalogue.plugin(skill).isEmpty()
        ? Optional.empty()
        : Optional.of("it has no switch for one skill of a plugin, only for the plugin");
  }

  @Override
  public Path file(Entry skill) {
    List<Path> files = ownFiles(skill);
    return files.get(files.size() - 1);
  }

  /** The local files, which beat the shared one, and then that. */
  private List<Path> ownFiles(Entry skill) {
    if (Launch.isPersonal(skill)) {
      return List.of(
          PathText.parent(launch.workspace().personalLibrary()).resolve("settings.json"));
    }
    List<String> names = launch.host().settingsFiles();
    Path top = launch.workspace().tree().repositoryOf(launch.start()).orElse(launch.start());
    return Stream.concat(
            Stream.of(top.resolve(names.get(0))), names.stream().map(launch.start()::resolve))
        .distinct()
        .toList();
  }

  private Overrides.Layer layer(Path file) {
    return overrides.layers().stream()
        .filter(layer -> layer.file().equals(file))
        .findFirst()
        .orElseThrow();
  }

  /** A local file that the host ignores is no concern of a switch. */
  private List<Path> filesToEdit(Entry skill) {
    return ownFiles(skill).stream()
        .filter(file -> file.equals(file(skill)) || layer(file).fault() == null)
        .toList();
  }

  private Optional<List<String>> pathIn(Draft draft, Entry skill) {
    return Overrides.keyIn(draft.values().child(Overrides.KEY), catalogue.command(skill))
        .map(key -> ProvedText.child(LEVELS, key));
  }

  private static boolean isOff(Draft draft, List<String> path) {
    return draft.values().at(path).equals(Optional.of(OFF));
  }

  @Override
  public Optional<String> turnOff(Entry skill, Drafts drafts) throws Obstacle {
    Path main = file(skill);
    List<String> fresh = ProvedText.child(LEVELS, catalogue.command(skill));
    Optional<String> replaced = Optional.empty();
    for (Path file : filesToEdit(skill)) {
      Draft draft = drafts.of(file);
      new Layer(launch.display(file), draft.values(), layer(file).fault()).requireHeeded();
      Optional<List<String>> found = pathIn(draft, skill);
      List<String> path = found.orElse(fresh);
      if ((found.isPresent() || file.equals(main)) && !isOff(draft, path)) {
        replaced = replaced.or(() -> draft.get(path));
        drafts.put(draft.holding(LEVELS, "{}").set(path, OFF));
      }
    }
    return replaced.map(Notes::replaced);
  }

  @Override
  public Optional<String> turnOn(Entry skill, Drafts drafts) {
    Optional<String> note = Optional.empty();
    for (Path file : filesToEdit(skill)) {
      Draft draft = drafts.of(file);
      List<String> path = pathIn(draft, skill).orElse(null);
      if (path != null && isOff(draft, path)) {
        note = note.or(() -> Notes.restored(draft, path, "user-invocable-only"));
        drafts.put(draft.restore(path).tidied());
      }
    }
    return note;
  }

  @Override
  public void follow(Entry old, Entry renamed, boolean nameIsShared, Drafts drafts) {
    for (Path file : ownFiles(old)) {
      if (!nameIsShared && layer(file).fault() == null) {
        Draft draft = drafts.of(file);
        List<String> to = ProvedText.child(LEVELS, catalogue.command(renamed));
        pathIn(draft, old)
            .filter(from -> pathIn(draft, renamed).isEmpty())
            .ifPresent(from -> drafts.put(draft.renamed(from, to)));
      }
    }
  }
}
