package mdm.hook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.io.Json;
import mdm.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** hook --install and --uninstall. */
class HookEntriesTest extends Hooked {
  private static final String SETTINGS = ".claude/settings.json";

  private Json hooks() {
    return io(() -> Json.parse(read(SETTINGS).replace("\ufeff", ""))).child("hooks");
  }

  @Test
  void aNewFileHasALineForEachEntry() {
    assertThat(mdm("hook --install").ok().out()).contains("Added the hook to " + SETTINGS);
    String handler =
        "\"hooks\": [{\"type\": \"command\", \"command\": \"mdm hook 2>/dev/null || true\","
            + " \"timeout\": 10";
    assertThat(read(SETTINGS).replace(handler, "H"))
        .isEqualTo(
            """
            {
              "hooks": {
                "SessionStart": [
                  {H}]}
                ],
                "UserPromptExpansion": [
                  {H}]}
                ],
                "PostToolUse": [
                  {"matcher": "Write|Edit|Skill", H}]},
                  {"matcher": "Bash", H, "async": true}]}
                ],
                "Stop": [
                  {H}]}
                ]
              }
            }
            """);
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"model\":\"opus\"}",
        "\ufeff{\r\n\t\"model\": \"opus\"\r\n}\r\n",
        "{\n  \"hooks\": {\n    \"Stop\": [\n      {\"hooks\": [{\"command\": \"make\"}]}\n    ]\n  }\n}",
        "{\"hooks\": {\"PreToolUse\": [{\"hooks\": [{\"command\": \"mdm hook | tee log\"}]}]}}"
      })
  void uninstallingGivesBackTheBytes(String settings) {
    write(SETTINGS, settings);
    mdm("hook --install").ok();
    assertThat(hooks().children("PostToolUse")).hasSize(2);
    String installed = read(SETTINGS);

    assertThat(mdm("hook --install").ok().out()).contains("already in");
    assertThat(read(SETTINGS)).isEqualTo(installed);
    mdm("hook --uninstall").ok();
    assertThat(read(SETTINGS)).isEqualTo(settings);
    assertThat(mdm("hook --uninstall").ok().out()).contains("not in");
  }

  @Test
  void aHandlerBesideOursStays() {
    writeJson(
        SETTINGS,
        "{'hooks': {'Stop': [{'hooks': [{'command': 'mdm hook'}, {'command': 'make'}]}]}}");
    mdm("hook --install").ok();
    assertThat(hooks().children("Stop")).hasSize(1);
    mdm("hook --uninstall").ok();
    assertThat(hooks().keys()).containsExactly("Stop");
    assertThat(read(SETTINGS)).contains("make").doesNotContain("mdm");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "{\"hooks\": []}", "{\"hooks\": {\"Stop\": {}}}"})
  void settingsOfAnotherShapeAreRefused(String settings) {
    write(SETTINGS, settings);
    mdm("hook --install").refused(SETTINGS);
    assertThat(read(SETTINGS)).isEqualTo(settings);
  }

  @Test
  void aTypeCalledHooksKeepsItsWord() {
    write(".mdm.yaml", "types:\n  hooks:\n    folder: notes\n");
    write("notes/first.md", "A note.");
    assertThat(mdm("hook").ok().out()).contains("first");
    mdm("skill hook --install").ok();
    assertThat(read(SETTINGS)).contains("\"mdm skill hook ");
    mdm("skill hook --uninstall").ok();
    assertThat(path(SETTINGS).toFile().exists() ? read(SETTINGS) : "").doesNotContain("mdm");
  }

  @Test
  void aDryRunWritesNothing() {
    assertThat(mdm("hook --install --dry-run").ok().out()).contains("create " + SETTINGS);
    assertThat(path(SETTINGS)).doesNotExist();
  }

  @Test
  void theEntryIsQuietWithoutMdm() {
    mdm("hook --install").ok();
    String command =
        hooks().children("Stop").get(0).children("hooks").get(0).string("command").orElseThrow();
    Run run = exec("/bin/sh", "-c", "PATH=/nowhere; " + command).ok();
    assertThat(List.of(run.out(), run.err())).containsOnly("");
  }
}
