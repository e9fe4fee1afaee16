package mdm.host.switches;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.text.JsonText;
import mdm.document.text.TextFile;
import mdm.host.other.OtherHost;
import mdm.host.switches.edit.Drafts;
import mdm.io.Json;
import mdm.library.Entry;

/** Copilot CLI: one list, in the user's settings, which holds for every project. */
final class CopilotSwitch extends ListSwitch {
  private static final String KEY = "disabledSkills";

  private final Launch launch;
  private final Path file;
  private final Layer layer;

  CopilotSwitch(Launch launch) {
    super(OtherHost.COPILOT, KEY);
    this.launch = launch;
    file = launch.userFolder("COPILOT_HOME", ".copilot").resolve("settings.json");
    layer = Layer.of(launch, file, CopilotSwitch::read);
  }

  private static Json read(TextFile file) throws IOException {
    Json settings = new JsonText(file.text()).values();
    Json names = Json.object().putStrings(KEY, settings.strings(KEY));
    if (settings.keys().contains(KEY)
        && !names.at(List.of(KEY)).equals(settings.at(List.of(KEY)))) {
      throw new IOException(KEY + " must be a list of names in quotes");
    }
    return settings;
  }

  @Override
  boolean isSameName(String listed, String name) {
    return listed.equals(name);
  }

  @Override
  public State state(Entry skill) {
    return stateBy(List.of(layer), skill);
  }

  @Override
  public Optional<String> whyNone(Entry skill) {
    return Launch.isPersonal(skill)
        ? Optional.empty()
        : Optional.of(
            "it has no switch for one project; '%s' in %s holds for all"
                .formatted(KEY, launch.display(file)));
  }

  @Override
  public Path file(Entry skill) {
    return file;
  }

  @Override
  public Optional<String> turnOff(Entry skill, Drafts drafts) throws Obstacle {
    layer.requireHeeded();
    return super.turnOff(skill, drafts);
  }
}
