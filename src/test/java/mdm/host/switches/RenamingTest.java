package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RenamingTest extends SwitchScratch {
  private static final String HOSTS =
      " --host claude-code --host codex --host gemini --host opencode";

  @Test
  void everySwitchFollowsWithItsRecord() {
    writeJson(
        CLAUDE, "{\n  'skillOverrides': {\n    'kiln': 'name-only',\n    'glaze': 'on'\n  }\n}");
    mdm("disable kiln" + HOSTS).ok();
    Run run = mdm("rename kiln kiln-two").ok();
    assertThat(run.out())
        .contains("Carried its switch along in " + path(CODEX))
        .doesNotContain("break");
    assertThat(run.err()).isEmpty();
    assertThat(mdm("hosts").out()).containsPattern("kiln-two( +no){4}");
    mdm("enable kiln-two" + HOSTS).ok();
    assertThat(readJson(CLAUDE))
        .isEqualTo(
            "{\n  'skillOverrides': {\n    'kiln-two': 'name-only',\n    'glaze': 'on'\n  }\n}");
    assertThat(List.of(CODEX, GEMINI, OPENCODE))
        .allSatisfy(file -> assertThat(path(file)).doesNotExist());
  }

  @Test
  void aPersonalSkillsSwitchFollows() {
    personal("wheel");
    mdm("disable wheel --scope personal --host copilot").ok();
    assertThat(
            mdm("rename wheel lathe --scope personal --format json")
                .ok()
                .json()
                .strings("switches"))
        .containsExactly(path(COPILOT).toString());
    assertThat(loads("copilot", "lathe --scope personal")).isFalse();
  }

  @Test
  void aLimitFollowsToo() {
    writeJson(
        LOCAL,
        "{'skillOverrides': {'kiln': 'name-only'}, 'permissions': {'ask': ['Skill(kiln)']}}");
    writeJson(OPENCODE, "{'permission': {'skill': {'kiln': 'ask', 'x': 'deny'}}}");
    assertThat(mdm("rename kiln oven").ok().out()).contains("break", LOCAL + ":1");
    assertThat(readJson(LOCAL)).contains("{'oven': 'name-only'}");
    assertThat(readJson(OPENCODE)).contains("{'oven': 'ask', 'x': 'deny'}");
  }

  @Test
  void codexKeepsAnEntryByNameForOtherProjects() {
    String byName = "[[skills.config]]\nname = 'kiln'\nenabled = false\n";
    write(CODEX, byName);
    assertThat(mdm("rename kiln oven").ok().err()).isEmpty();
    assertThat(read(CODEX)).startsWith(byName);
    assertThat(loads("codex", "oven")).isFalse();
  }

  @Test
  void saysWhatItCannotCarry() {
    writeJson("~/" + CLAUDE, "{'skillOverrides': {'kiln': 'user-invocable-only'}}");
    writeJson(COPILOT, "{'disabledSkills': ['kiln']}");
    writeJson(OPENCODE, "{'permission': {'skill': {'o*': 'deny'}}}");
    write(CODEX, "a = ");
    assertThat(mdm("rename kiln oven").ok().err().replaceAll("\\s+", " "))
        .contains(
            "in claude-code, where it is now on: 'kiln' had \"kiln\": \"user-invocable-only\" in "
                + path("~/" + CLAUDE)
                + ";",
            "in copilot, where it is now on",
            "in opencode, where it is now off: 'oven' has \"o*\": \"deny\" in opencode.json",
            "cannot carry along any switch in " + path(CODEX));
    assertThat(readJson(COPILOT)).contains("kiln");
  }

  @Test
  void aSwitchThatAnotherSkillStillNeedsStays() {
    personal("kiln");
    mdm("disable kiln" + HOSTS).ok();
    assertThat(mdm("rename kiln oven").ok().err())
        .contains("in claude-code", "in gemini", "in opencode")
        .doesNotContain("in codex");
    assertThat(mdm("hosts --scope personal").out()).contains("switched off in " + CLAUDE);
  }

  @Test
  void aSwitchThatAnotherHostsCopyStillNeedsStays() {
    remove(".agents/skills");
    named(".agents/skills/kiln", "kiln");
    mdm("disable kiln --host gemini --host claude-code").ok();
    assertThat(mdm("rename kiln oven").ok().err())
        .contains("in gemini")
        .doesNotContain("in claude-code");
    assertThat(mdm("hosts --dir .agents/skills").out()).contains("switched off in .gemini");
  }

  @Test
  void aPluginsSkillOfTheSameNameNeedsNoSwitch() {
    named("../clay/skills/kiln", "kiln");
    writeJson("~/" + CLAUDE, "{'enabledPlugins': {'clay@local': true}}");
    writeJson(
        "~/.claude/plugins/installed_plugins.json",
        "{'plugins': {'clay@local': [{'installPath': '" + path("../clay") + "'}]}}");
    mdm("disable kiln").ok();
    mdm("rename kiln oven").ok();
    assertThat(loads("claude-code", "oven")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gemini", "opencode"})
  void aSwitchNamesTheOtherSkillThatItReaches(String host) {
    named(SKILLS + "oven", "kiln");
    for (String action : List.of("disable", "enable")) {
      assertThat(mdm(action + " oven --host " + host).ok().out())
          .contains("that covers .claude/skills/kiln, which has the same name");
    }
  }

  @Test
  void saysWhenTheNewNameIsOffInCodex() {
    write(CODEX, "[[skills.config]]\nname = 'oven'\nenabled = false\n");
    assertThat(mdm("rename kiln oven").ok().err()).contains("'oven' has enabled = false in");
  }

  @Test
  void aSettingOfTheNewNameIsNotOverwritten() {
    String claude = "{'skillOverrides': {'kiln': 'off', 'oven': 'on'}}";
    String opencode = "{'permission': {'skill': {'kiln': 'deny', 'oven': 'ask'}}}";
    writeJson(CLAUDE, claude);
    writeJson(OPENCODE, opencode);
    assertThat(mdm("rename kiln oven").ok().err())
        .contains("in claude-code", "in opencode")
        .doesNotContain("cannot");
    assertThat(readJson(CLAUDE)).isEqualTo(claude);
    assertThat(readJson(OPENCODE)).isEqualTo(opencode);
  }

  @Test
  void anEditThatCannotBeProvedIsLeftOut() {
    String twice = "{'skillOverrides': {'kiln': 'on', 'kiln': 'off'}}";
    writeJson(CLAUDE, twice);
    assertThat(mdm("rename kiln oven").ok().err())
        .contains("cannot change " + CLAUDE, "in claude-code");
    assertThat(readJson(CLAUDE)).isEqualTo(twice);
  }

  @Test
  void aFileThatTheRenameItselfEditsHasItsSwitchCarriedToo() {
    script(SKILLS + "kiln/check.sh", "true");
    writeJson(
        CLAUDE,
        "{'statusLine': {'command': '.claude/skills/kiln/check.sh'}, "
            + "'skillOverrides': {'kiln': 'off'}}");
    Run run = mdm("rename kiln oven").ok();
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).doesNotContain("break");
    assertThat(readJson(CLAUDE)).contains("skills/oven/check.sh", "{'oven': 'off'}");
  }

  @Test
  void aRewrittenLineIsNotSaidToBreakForASwitchThatStays() {
    personal("kiln");
    script(SKILLS + "kiln/check.sh", "true");
    writeJson(
        CLAUDE,
        "{'statusLine': {'command': '.claude/skills/kiln/check.sh'}, 'skillOverrides': {'kiln':"
            + " 'off'}}");
    assertThat(mdm("rename kiln oven").ok().out()).doesNotContain("break");
  }

  @Test
  void archivingIsSilentAboutASwitchButNotAboutAUse() {
    mdm("disable kiln glaze" + HOSTS).ok();
    assertThat(mdm("archive kiln").ok().err()).doesNotContain(".json");
    writeJson(
        LOCAL, "{'skillOverrides': {'glaze': 'off'}, 'permissions': {'ask': ['Skill(glaze)']}}");
    assertThat(mdm("archive glaze").ok().err()).contains("will break", LOCAL + ":1");
  }
}
