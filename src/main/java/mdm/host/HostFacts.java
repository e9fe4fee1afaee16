package mdm.host;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.io.Environment;
import mdm.io.Resources;

/** Claude Code's paths, limits and names. They change often, so they are dated data. */
public final class HostFacts {
  private static final Map<String, String> FACTS =
      Resources.table(HostFacts.class, "claude-code.txt").stream()
          .collect(Collectors.toMap(row -> row.get(0), row -> row.get(1)));
  private static final Set<String> BUNDLED = Set.of(text("bundled").split(" "));
  private static final Set<String> BUILT_IN = Set.of(text("built-in").split(" "));
  private static final Set<String> ALIASES = Set.of(text("aliases").split(" "));

  private HostFacts() {}

  static String text(String key) {
    return requireNonNull(FACTS.get(key), key);
  }

  static double number(String key) {
    return Double.parseDouble(text(key));
  }

  /** The most that one skill's description and when_to_use may take in the listing. */
  public static int entryChars() {
    return (int) number("entry-chars");
  }

  /** The folder that holds the managed {@code .claude/skills} and settings. */
  public static Path managedFolder(Environment environment) {
    String system = System.getProperty("os.name");
    return environment
        .path("MDM_MANAGED_DIR")
        .orElseGet(
            () ->
                Path.of(
                    text(
                        system.startsWith("Mac")
                            ? "managed.mac"
                            : system.startsWith("Windows") ? "managed.windows" : "managed.linux")));
  }

  public static Path pluginFolder(Environment environment) {
    return environment
        .path("CLAUDE_CODE_PLUGIN_CACHE_DIR")
        .orElse(environment.hostConfig().resolve("plugins"));
  }

  /** What the host itself offers under this name, such as "bundled skill". */
  public static Optional<String> ownerOf(String name) {
    return Optional.ofNullable(
        BUNDLED.contains(name)
            ? "bundled skill"
            : BUILT_IN.contains(name) ? "built-in command" : null);
  }

  public static boolean isHostName(String name) {
    return ownerOf(name).isPresent() || ALIASES.contains(name);
  }
}
