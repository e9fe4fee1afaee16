package mdm.host.switches;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.text.TextFile;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One source of a host's settings, as that host reads it.
 *
 * @param source the file or variable, as it is shown
 * @param fault why the host cannot use it; the values are then empty
 */
record Layer(String source, Json values, @Nullable String fault) {
  /** Fails where the host does. */
  interface Reader {
    Json read(TextFile file) throws IOException;
  }

  static Layer of(Launch launch, Path file, Reader reader) {
    String source = launch.display(file);
    if (!launch.workspace().tree().exists(file)) {
      return new Layer(source, Json.object(), null);
    }
    try {
      TextFile text = TextFile.read(launch.workspace().tree(), file, Limits.JSON_BYTES);
      if (text.encoding().isWide()) {
        throw new IOException("it is saved as " + text.encoding().label() + ", not UTF-8");
      }
      return new Layer(source, reader.read(text), null);
    } catch (IOException e) {
      return new Layer(source, Json.object(), Refusal.reason(e));
    }
  }

  /** For a host that does not start unless it can read every layer. */
  static Optional<State> broken(List<Layer> layers) {
    for (Layer layer : layers) {
      if (layer.fault != null) {
        return Optional.of(new State(State.Kind.BROKEN, layer.source, layer.fault, ""));
      }
    }
    return Optional.empty();
  }

  /** For a host that passes over what it cannot read. A switch there would do nothing. */
  void requireHeeded() throws Obstacle {
    if (fault != null) {
      throw new Obstacle("the host ignores " + source + ": " + fault + "; mend that first");
    }
  }
}
