package mdm.host.claude;

import java.nio.file.Path;
import mdm.io.Environment;

/** Where Claude Code keeps things on this machine. */
final class Folders {
  static final String OWN = ".claude";
  static final String MANIFESTS = ".claude-plugin";
  private static final String PERSONAL = "CLAUDE_CONFIG_DIR";

  private Folders() {}

  static Path personal(Environment environment) {
    return environment.path(PERSONAL).orElseGet(() -> environment.home().resolve(OWN));
  }

  /** The file that holds the tally of uses. */
  static Path state(Environment environment) {
    return environment.path(PERSONAL).orElse(environment.home()).resolve(".claude.json");
  }

  /** The folder that holds the managed {@code .claude/skills} and settings. */
  static Path managed(Environment environment) {
    String system = System.getProperty("os.name");
    return environment
        .path("MDM_MANAGED_DIR")
        .orElseGet(
            () ->
                Path.of(
                    Facts.text(
                        system.startsWith("Mac")
                            ? "managed.mac"
                            : system.startsWith("Windows") ? "managed.windows" : "managed.linux")));
  }

  static Path plugins(Environment environment) {
    return environment
        .path("CLAUDE_CODE_PLUGIN_CACHE_DIR")
        .orElse(personal(environment).resolve("plugins"));
  }
}
