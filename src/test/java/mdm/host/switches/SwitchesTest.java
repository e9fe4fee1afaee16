package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mdm.host.Host;
import mdm.host.claude.ClaudeCode;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.write.Plan;
import mdm.io.write.Project;
import mdm.io.write.Writes;
import mdm.library.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for the switches of every host. */
class SwitchesTest extends SwitchScratch {
  private static final String ALL = "hosts: [codex, gemini, opencode, copilot, cursor]\n";

  @Test
  void switchesEveryHostInUseAndLeavesNothingBehind() {
    write(".mdm.yaml", ALL);
    Map<String, String> before = everything();
    assertThat(mdm("disable kiln").ok().lines())
        .containsExactly(
            "kiln in claude-code: now off, by .claude/settings.json",
            "kiln in codex: now off, by " + path(CODEX),
            "kiln in gemini: now off, by .gemini/settings.json",
            "kiln in opencode: now off, by opencode.json",
            "kiln in copilot: it has no switch for one project; 'disabledSkills' in "
                + path(COPILOT)
                + " holds for all",
            "kiln in cursor: it has no switch for one skill");
    assertThat(mdm("hosts").out())
        .containsPattern("glaze( +yes){6}\nkiln( +no){4} +yes +yes")
        .contains("kiln: it is switched off in .claude/settings.json");
    assertThat(mdm("disable kiln").ok().out())
        .contains("kiln in opencode: already off, by opencode.json")
        .doesNotContain("now off");
    assertThat(mdm("enable kiln").ok().lines())
        .contains("kiln in opencode: now on, by opencode.json");
    assertThat(everything()).isEqualTo(before);
    assertThat(list(RECORDS)).isEmpty();
    assertThat(mdm("enable kiln").ok().lines()).contains("kiln in gemini: already on");
  }

  @Test
  void aPersonalSkillIsSwitchedInPersonalFiles() {
    write(".mdm.yaml", ALL);
    personal("wheel");
    Map<String, String> before = everything();
    assertThat(mdm("disable wheel --scope personal --format json").ok().rows("switches", "file"))
        .containsExactly(
            path("~/" + CLAUDE).toString(),
            path(CODEX).toString(),
            path("~/" + GEMINI).toString(),
            path(USER_OPENCODE).toString(),
            path(COPILOT).toString(),
            "null");
    assertThat(mdm("hosts --scope personal").out()).containsPattern("wheel( +no){5} +yes");
    mdm("enable wheel --scope personal").ok();
    assertThat(everything()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "codex, CODEX_HOME, config.toml",
    "gemini, GEMINI_CLI_HOME, .gemini/settings.json",
    "opencode, XDG_CONFIG_HOME, opencode/opencode.json",
    "copilot, COPILOT_HOME, settings.json"
  })
  void followsAHostsOwnVariable(String host, String variable, String file) {
    personal("wheel");
    variables.put(variable, path("~/moved").toString());
    mdm("disable wheel --scope personal --host " + host).ok();
    assertThat(read("~/moved/" + file)).contains("wheel");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "claude-code | ~/.claude/settings.json | {'skillOverrides': {'kiln': 'off'}}",
        "claude-code | ../managed/managed-settings.json | {'skillOverrides': {'kiln': 'off'}}",
        "gemini | ~/.gemini/settings.json | {'skills': {'disabled': ['KILN']}}",
        "gemini | ~/.gemini/settings.json | {'skills': {'enabled': false}}",
        "opencode | ~/.config/opencode/config.json | {'permission': {'skill': {'k?l*': 'deny'}}}",
        "opencode | ~/.opencode/opencode.jsonc | {'tools': {'skill': false}}",
        "copilot | ~/.copilot/settings.json | {'disabledSkills': ['kiln']}"
      })
  void enableNamesAFileOfAnotherScopeThatKeepsTheSkillOff(String host, String file, String json) {
    writeJson(file, json);
    assertThat(prevented("enable kiln --host " + host).out())
        .contains(path(file).toString())
        .doesNotContain("already on", "now on");
    assertThat(
            prevented("enable kiln --format json --host " + host)
                .rows("switches", "reached", "state", "decided_by"))
        .containsExactly("false off " + path(file));
    assertThat(cell(host, "kiln").string("reason")).contains("it is switched off in " + path(file));
  }

  @Test
  void aHostWithNoSwitchFailsOnlyIfItWasAskedForOrAlone() {
    prevented("disable kiln --host cursor");
    mdm("enable kiln --host cursor --host copilot").ok();
    write(".mdm.yaml", "hosts: [copilot]\n");
    mdm("disable kiln").ok();
    mdm("disable kiln --host claude-code --host copilot").exits(1);
    writeJson(COPILOT, "{'disabledSkills': ['kiln']}");
    mdm("enable kiln").exits(1);
    writeJson("kit/.claude-plugin/plugin.json", "{'name': 'kit'}");
    named("kit/skills/wheel", "wheel");
    writeJson(CLAUDE, "{'skillOverrides': {'kit:wheel': 'off'}}");
    assertThat(prevented("disable wheel --dir kit/skills").out())
        .contains("no switch for one skill of a plugin, only for the plugin\n");
  }

  @Test
  void onIsNotSaidToMeanLoaded() {
    remove(".agents");
    assertThat(mdm("disable kiln --host gemini").ok().out()).doesNotContain("does not load");
    assertThat(mdm("enable kiln --host gemini").ok().out())
        .contains("now on", "but the host does not load it: it does not look in .claude/skills");
  }

  @Test
  void aSkillThatIsOffCostsNothing() {
    mdm("disable kiln --host codex").ok();
    writeJson(COPILOT, "{'disabledSkills': ['glaze']}");
    assertThat(mdm("budget --host codex --format json").rows("skills", "name"))
        .containsExactly("glaze");
    assertThat(mdm("budget --host copilot --format json").rows("skills", "name"))
        .containsExactly("kiln");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gemini", "opencode", "codex"})
  void validateHeedsOnlyWhatTheProjectCommits(String host) {
    skill("kiln", "name: kiln\n" + DESCRIPTION + "\ndisable-model-invocation: true", "Fire.");
    writeJson("~/" + GEMINI, "{'skills': {'disabled': ['kiln']}}");
    writeJson(USER_OPENCODE, "{'permission': {'skill': {'kiln': 'deny'}}}");
    assertThat(findings("--host", host)).contains("warning host-manual-lost 4");
    mdm("disable kiln --host " + host).ok();
    assertThat(findings("--host", host).contains("warning host-manual-lost 4"))
        .isEqualTo(host.equals("codex"));
  }

  @ParameterizedTest
  @CsvSource({
    "claude-code," + CLAUDE,
    "gemini," + GEMINI,
    "opencode," + OPENCODE,
    "codex," + CODEX
  })
  void aMalformedFileIsRefusedAndNoHostIsSwitched(String host, String file) {
    write(".mdm.yaml", ALL);
    write(file, file.equals(CODEX) ? "a = 1\n<<<<<<< HEAD\n" : "{\n<<<<<<< HEAD\n}");
    Map<String, String> before = everything();
    mdm("disable kiln").refused("cannot change ", file.replace("~", ""), "line 2");
    mdm("enable kiln --host " + host).refused("line 2");
    write(file, new byte[] {0, 1, 2, 0, 0});
    mdm("disable kiln").refused("cannot change ", "binary");
    assertThat(everything().keySet()).isEqualTo(before.keySet());
  }

  @Test
  void aDryRunWritesNothingAndStillSaysWhatStandsInTheWay() {
    writeJson("../managed/managed-settings.json", "{'skillOverrides': {'kiln': 'on'}}");
    assertThat(prevented("disable kiln --dry-run").out())
        .contains("not off", "managed-settings.json");
    assertThat(mdm("disable glaze --dry-run").ok().out()).doesNotContain("now off");
    assertThat(list(RECORDS)).isEmpty();
  }

  @Test
  void writesThroughAPersonalLinkButNotOutOfTheProject() {
    write("../dotfiles/codex", "a = 1\n");
    link(CODEX, "../../dotfiles/codex");
    mdm("disable kiln --host codex").ok();
    assertThat(read("../dotfiles/codex")).contains("enabled = false");
    assertThat(path(CODEX)).isSymbolicLink();
    write("../elsewhere.json", "{}");
    link(OPENCODE, "../elsewhere.json");
    mdm("disable kiln --host opencode").refused("outside");
  }

  @Test
  void aFolderThatWasThereStays() {
    write(".gemini/x", "");
    remove(".gemini/x");
    mdm("disable kiln").ok();
    mdm("enable kiln").ok();
    assertThat(path(".gemini")).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(strings = {"{'model': 'x', ", "{/* ours */"})
  void aFileThatDisableMadeStaysOnceItHoldsMore(String start) {
    mdm("disable kiln --host opencode").ok();
    writeJson(OPENCODE, start + read(OPENCODE).substring(1));
    mdm("enable kiln --host opencode").ok();
    assertThat(readJson(OPENCODE)).isEqualTo(start.replace(", ", "") + "}\n");
  }

  @Test
  void whatWasChangedByHandSinceIsTheUsers() {
    writeJson(CLAUDE, "{'a': 1}");
    mdm("disable kiln").ok();
    writeJson(CLAUDE, "{'a': 1, 'skillOverrides': {}}");
    mdm("disable glaze").ok();
    mdm("enable glaze").ok();
    assertThat(readJson(CLAUDE)).isEqualTo("{'a': 1, 'skillOverrides': {}}");
  }

  @Test
  void theRecordOutlivesAFormatter() {
    writeJson(CLAUDE, "{'skillOverrides': {'kiln': 'name-only'}}");
    mdm("disable kiln").ok();
    writeJson(CLAUDE, "{\n  'b': 2,\n  'skillOverrides': {\n    'kiln': 'off'\n  }\n}");
    mdm("enable kiln").ok();
    assertThat(readJson(CLAUDE))
        .isEqualTo("{\n  'b': 2,\n  'skillOverrides': {\n    'kiln': 'name-only'\n  }\n}");
  }

  /** The sample is as a release wrote it. Only its name depends on where the project lies. */
  @Test
  void opensAStoredRecord() {
    mdm("disable kiln --host opencode").ok();
    String record = RECORDS + "/" + list(RECORDS).get(0);
    Path sample = Path.of("src/test/resources/stored/v1-switches").toAbsolutePath();
    write(OPENCODE, bytes(sample.resolve("opencode.json").toString()));
    for (String damaged : List.of("{", "{'version': 1, 'values': [{}]}")) {
      writeJson(record, damaged);
      mdm("enable kiln --host opencode").refused(path(record).toString(), "remove it");
    }
    writeJson(record, "{'version': 2}");
    mdm("enable kiln --host opencode").refused("format version 2");
    write(record, bytes(sample.resolve("record.json").toString()));
    mdm("enable kiln glaze --host opencode").ok();
    assertThat(readJson(OPENCODE))
        .isEqualTo("{'permission': {'skill': {'kiln': 'ask', '*': 'allow'}}}\n");
  }

  @Test
  void aRunThatLosesTheRaceToCreateTheSettingsSaysSo() {
    Host host = new ClaudeCode();
    Environment environment = new Environment(project, variables);
    Workspace workspace = Workspace.open(host, environment, new Disk(), null, message -> {});
    Switches loser = new Switches(host, workspace, true);
    loser.turn(workspace.skills().get(0), List.of());
    Plan plan = loser.plan();
    mdm("disable kiln").ok();
    Writes writes =
        new Writes(
            environment,
            message -> {},
            path -> {},
            () -> new Project(new Disk(), project, List.of()));
    assertThatThrownBy(() -> writes.apply(plan))
        .hasMessageContaining(CLAUDE + " changed while mdm was working");
  }
}
