package mdm.host.claude;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.io.Resources;

/** Claude Code's paths, limits and names. They change often, so they are dated data. */
final class Facts {
  private static final Map<String, String> FACTS =
      Resources.table(Facts.class).stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
  private static final Set<String> BUNDLED = Set.of(text("bundled").split(" "));
  private static final Set<String> BUILT_IN = Set.of(text("built-in").split(" "));
  private static final Set<String> ALIASES = Set.of(text("aliases").split(" "));

  private Facts() {}

  static String text(String key) {
    return requireNonNull(FACTS.get(key), key);
  }

  static double number(String key) {
    return Double.parseDouble(text(key));
  }

  /** The most that one skill's description and when_to_use may take in the listing. */
  static int entryChars() {
    return (int) number("entry-chars");
  }

  /** What the host itself offers under this name, such as "bundled skill". */
  static Optional<String> ownerOf(String name) {
    return Optional.ofNullable(
        BUNDLED.contains(name)
            ? "bundled skill"
            : BUILT_IN.contains(name) ? "built-in command" : null);
  }

  static boolean isHostName(String name) {
    return ownerOf(name).isPresent() || ALIASES.contains(name);
  }
}
