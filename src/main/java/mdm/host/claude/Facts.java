package mdm.host.claude;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.io.Resources;

/** Claude Code's paths, limits and names. They change often, so they are data. */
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

  static List<String> words(String key) {
    return List.of(text(key).split(" "));
  }

  /** A row of name=value pairs, in its order. */
  static Map<String, String> pairs(String key) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : words(key)) {
      pairs.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
    }
    return pairs;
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
