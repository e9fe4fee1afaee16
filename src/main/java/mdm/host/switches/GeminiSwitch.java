package mdm.host.switches;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.text.JsonText;
import mdm.document.text.TextFile;
import mdm.host.other.OtherHost;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;

/** Gemini CLI: the project's list and the user's both apply, in any case of letters. */
final class GeminiSwitch extends ListSwitch {
  private static final String FILE = ".gemini/settings.json";

  private final Path ofProject;
  private final Path ofUser;
  private final List<Layer> layers;

  GeminiSwitch(Launch launch) {
    super(OtherHost.GEMINI, "skills", "disabled");
    ofProject = launch.start().resolve(FILE);
    ofUser = launch.userFolder("GEMINI_CLI_HOME", "").resolve(FILE);
    layers =
        (launch.personal() ? Stream.of(ofProject, ofUser) : Stream.of(ofProject))
            .map(file -> Layer.of(launch, file, GeminiSwitch::read))
            .toList();
  }

  /** It takes comments, and nothing else beyond strict JSON. */
  private static Json read(TextFile file) throws IOException {
    JsonText text = new JsonText(file.text());
    if (file.bom()) {
      throw new IOException("it starts with a byte-order mark");
    }
    if (file.text().isBlank()) {
      throw new IOException("it is empty, and must hold at least {}");
    }
    if (text.hasTrailingComma()) {
      throw new IOException("it has a comma before a closing bracket");
    }
    return text.values();
  }

  @Override
  boolean isSameName(String listed, String name) {
    return Words.lower(listed).equals(Words.lower(name));
  }

  @Override
  public State state(Entry skill) {
    return Layer.broken(layers).or(this::allOff).orElseGet(() -> stateBy(layers, skill));
  }

  private Optional<State> allOff() {
    for (Layer layer : layers) {
      Optional<Boolean> enabled = layer.values().child("skills").flag("enabled");
      if (enabled.isPresent()) {
        return enabled.get()
            ? Optional.empty()
            : Optional.of(State.of(true, layer.source(), "\"enabled\": false"));
      }
    }
    return Optional.empty();
  }

  @Override
  public Path file(Entry skill) {
    return Launch.isPersonal(skill) ? ofUser : ofProject;
  }
}
