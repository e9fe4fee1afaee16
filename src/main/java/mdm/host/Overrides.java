package mdm.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/** What a host's settings files say of single skills. The first layer that names one decides. */
public record Overrides(List<Layer> layers) {
  public static final String KEY = "skillOverrides";
  public static final String OFF = "off";

  /** One file. With a {@code fault} the host ignores it, and its settings are empty. */
  public record Layer(Path file, Json settings, @Nullable String fault) {}

  /** {@code level} is on, name-only, user-invocable-only or off. */
  public record Choice(Path file, String level) {
    public boolean isOff() {
      return level.equals(OFF);
    }
  }

  /** It goes by the folder's name, not the field. */
  public Optional<Choice> of(String command) {
    for (Layer layer : layers) {
      Json levels = layer.settings().child(KEY);
      Optional<String> level = keyIn(levels, command).flatMap(levels::string);
      if (level.isPresent()) {
        return Optional.of(new Choice(layer.file(), level.get()));
      }
    }
    return Optional.empty();
  }

  /** An accent may be spelled as one character or as two. */
  public static Optional<String> keyIn(Json levels, String command) {
    return Stream.of(command, Words.composed(command)).filter(levels.keys()::contains).findFirst();
  }
}
