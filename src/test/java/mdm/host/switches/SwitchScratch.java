package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import mdm.io.Json;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;

/** A project in which every host finds the skills kiln and glaze. */
abstract class SwitchScratch extends Scratch {
  static final String CLAUDE = ".claude/settings.json";
  static final String LOCAL = ".claude/settings.local.json";
  static final String CODEX = "~/.codex/config.toml";
  static final String GEMINI = ".gemini/settings.json";
  static final String OPENCODE = "opencode.json";
  static final String USER_OPENCODE = "~/.config/opencode/opencode.json";
  static final String COPILOT = "~/.copilot/settings.json";
  static final String RECORDS = "~/.local/state/mdm/switches";

  @BeforeEach
  void layTheLibrary() {
    write(".git/HEAD", "ref: refs/heads/main\n");
    named(SKILLS + "kiln", "kiln");
    named(SKILLS + "glaze", "glaze");
    link(".agents/skills", "../.claude/skills");
  }

  void named(String folder, String name) {
    write(folder + "/SKILL.md", text("name: " + name + "\n" + DESCRIPTION, "Fire."));
  }

  void personal(String name) {
    named("~/" + SKILLS + name, name);
    if (list("~/.agents").isEmpty()) {
      link("~/.agents/skills", "../.claude/skills");
    }
  }

  /** The file, with apostrophes for quotation marks. */
  String readJson(String file) {
    return read(file).replace('"', '\'');
  }

  Json cell(String host, String skill) {
    return mdm("hosts " + skill + " --format json --host " + host)
        .ok()
        .json()
        .children("skills")
        .get(0)
        .child("hosts")
        .child(host);
  }

  /** What mdm hosts says. {@code skill} may be followed by options. */
  boolean loads(String host, String skill) {
    return cell(host, skill).flag("loaded").orElseThrow();
  }

  /** The project and the home folder, but for mdm's own lock and cache. */
  Map<String, String> everything() {
    Map<String, String> files = new TreeMap<>(snapshot("."));
    snapshot("~/").forEach((name, state) -> files.put("~/" + name, state));
    files.keySet().removeIf(name -> name.startsWith("~/.local") || name.startsWith("~/.cache"));
    return files;
  }

  /** Runs a command that must exit with 1 and change nothing. */
  Run prevented(String line) {
    Map<String, String> before = everything();
    Run run = mdm(line).exits(1);
    assertThat(everything()).isEqualTo(before);
    return run;
  }
}
