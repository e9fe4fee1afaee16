package mdm.host.switches;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaudeSwitchTest extends SwitchScratch {
  private static final String MANUAL = "{'skillOverrides': {'kiln': 'user-invocable-only'}}";

  @Test
  void givesBackTheUsersLevel() {
    writeJson(CLAUDE, MANUAL);
    assertThat(mdm("disable kiln").ok().out())
        .contains("it was \"user-invocable-only\", which enable will put back");
    mdm("disable kiln").ok();
    assertThat(mdm("enable kiln").ok().out()).contains("it is \"user-invocable-only\" again");
    assertThat(readJson(CLAUDE)).isEqualTo(MANUAL);
    assertThat(mdm("enable kiln").ok().out()).contains("already on");
    assertThat(readJson(CLAUDE)).isEqualTo(MANUAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \r\n", "{ }", MANUAL})
  void givesBackTheBytesAndKeepsNoRecord(String json) {
    writeJson(CLAUDE, json);
    mdm("disable kiln").ok();
    mdm("enable kiln").ok();
    assertThat(readJson(CLAUDE)).isEqualTo(json);
    assertThat(list(RECORDS)).isEmpty();
  }

  @Test
  void saysSoWhenTheEarlierLevelIsNotKnown() {
    writeJson(CLAUDE, MANUAL);
    mdm("disable kiln").ok();
    remove(RECORDS);
    assertThat(mdm("enable kiln").ok().out())
        .contains("now on", "no record", "user-invocable-only");
    assertThat(readJson(CLAUDE)).isEqualTo("{'skillOverrides': {}}");
  }

  @Test
  void theLocalFileFollowsOnlyIfItHasALevelForTheSkill() {
    String servers = "{'enabledMcpjsonServers': ['kiln']}";
    writeJson(LOCAL, servers);
    mdm("disable kiln").ok();
    assertThat(readJson(LOCAL)).isEqualTo(servers);
    writeJson(LOCAL, MANUAL);
    assertThat(mdm("disable kiln").ok().out()).contains("now off, by " + LOCAL);
    assertThat(loads("claude-code", "kiln")).isFalse();
    assertThat(mdm("enable kiln").ok().out()).contains("now on, by " + CLAUDE);
    assertThat(readJson(LOCAL)).isEqualTo(MANUAL);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "// ours\n{}",
        "{'a': 1,}",
        "{'skillOverrides': {'glaze': false}}",
        "{'model': 7}"
      })
  void aFileThatTheHostIgnoresGetsNoSwitch(String json) {
    writeJson(CLAUDE, json);
    assertThat(prevented("disable kiln").out()).contains("not off; the host ignores " + CLAUDE);
    move(CLAUDE, LOCAL);
    mdm("disable kiln").ok();
    assertThat(readJson(LOCAL)).isEqualTo(json);
  }

  @Test
  void aStrongerFileIsNamed() {
    writeJson("../managed/managed-settings.json", "{'skillOverrides': {'kiln': 'on'}}");
    assertThat(mdm("disable kiln").exits(1).out())
        .contains(
            "not off, though .claude/settings.json was changed; \"kiln\": \"on\" in "
                + path("../managed/managed-settings.json"));
    personal("wheel");
    writeJson(CLAUDE, "{'skillOverrides': {'wheel': 'name-only'}}");
    assertThat(mdm("disable wheel --scope personal").exits(1).out())
        .contains("in " + CLAUDE + " decides");
  }

  @Test
  void aPackagesSkillIsSwitchedInThePackage() {
    named("apps/web/" + SKILLS + "kiln", "kiln");
    assertThat(mdm("-C apps/web disable kiln --host claude-code --host gemini").ok().lines())
        .containsExactly(
            "kiln in claude-code: now off, by " + CLAUDE, "kiln in gemini: now off, by " + GEMINI);
    assertThat(path("apps/web/" + CLAUDE)).exists();
    assertThat(loads("claude-code", "kiln -C apps/web")).isFalse();
    assertThat(loads("claude-code", "kiln")).isTrue();
    writeJson(LOCAL, "{'skillOverrides': {'kiln': 'off'}}");
    link("apps/web/.agents/skills", "../.claude/skills");
    assertThat(mdm("-C apps/web enable kiln --host gemini").ok().out()).doesNotContain("not load");
    mdm("-C apps/web enable kiln").ok();
    assertThat(loads("claude-code", "kiln -C apps/web")).isTrue();
  }

  @Test
  void aNestedSkillIsSwitchedWhereTheHostStarts() {
    named("apps/web/" + SKILLS + "wheel", "wheel");
    mdm("disable wheel --scope project").ok();
    assertThat(readJson(CLAUDE)).contains("'wheel': 'off'");
  }

  @Test
  void aLibraryInAPlainFolderIsSwitchedAtTheRoot() {
    named("tools/kit/skills/wheel", "wheel");
    mdm("disable wheel --dir tools/kit/skills").ok();
    assertThat(readJson(CLAUDE)).contains("'wheel': 'off'");
  }

  @Test
  void saysThatASessionInAFolderBelowDoesNotReadTheRootsFile() {
    write("src/a.txt", "");
    assertThat(mdm("-C src disable kiln").ok().out())
        .contains("that holds when the host starts in " + project + ", and not in this folder");
    assertThat(loads("claude-code", "kiln")).isFalse();
  }

  @Test
  void findsAKeyHoweverItIsSpelled() {
    named(SKILLS + "cafe\u0301", "cafe");
    writeJson(CLAUDE, "{'skillOverrides': {'caf\\u00e9': '\\u006fff'}}");
    mdm("enable café").ok();
    assertThat(readJson(CLAUDE)).isEqualTo("{'skillOverrides': {}}");
  }

  @Test
  void aRecordOutlastsTheAbsenceOfItsSwitch() {
    for (String committed :
        List.of("{'skillOverrides':{'kiln':'user-invocable-only'}}", "{'a':1}", "{}")) {
      writeJson(CLAUDE, committed);
      mdm("disable kiln").ok();
      String stashed = read(CLAUDE);
      writeJson(CLAUDE, committed);
      mdm("disable glaze").ok();
      mdm("enable glaze").ok();
      assertThat(readJson(CLAUDE)).isEqualTo(committed);
      write(CLAUDE, stashed);
      assertThat(mdm("enable kiln").ok().out()).doesNotContain("no record");
      assertThat(readJson(CLAUDE)).isEqualTo(committed);
      assertThat(list(RECORDS)).isEmpty();
    }
  }
}
