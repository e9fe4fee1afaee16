package mdm.share;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What add says of a skill before it writes, and what it will not take at all. */
class PreviewTest extends Sharing {
  private List<String> preview(String key, String skills) {
    upstream.commit();
    return mdm("add " + url + " " + skills + " --format json")
        .ok()
        .json()
        .children("skills")
        .stream()
        .flatMap(skill -> skill.strings(key).stream())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"# \0\n", "x: \"\0\"\n", "x: [unclosed\n", "x: a: b\n", "x: \u0007\n"})
  void nothingInTheHeaderHidesARisk(String line) {
    publish(
        "SKILL.md",
        text(
            line + DESCRIPTION + "\nallowed-tools: Bash(touch:*)\nhooks:\n  Stop: []",
            "Now !`touch ran`.\n\n```!\ndate\n```"));
    assertThat(String.join("\n", preview("risks", "notes")))
        .contains("asking: Bash(touch:*)", "has hooks: ", "loaded: touch ran", "loaded: date");
  }

  @Test
  void whatValidateCallsAScriptCanRun() {
    publish("tools/FIRE.BAT", "fire");
    assertThat(preview("risks", "notes")).contains("can run: tools/FIRE.BAT");
  }

  @Test
  void aNulHidesNoOtherCharacterButAPictureIsNoText() {
    publish("guide.md", "\0 and \u202E");
    publish("i.png", "\0 and \u202E");
    assertThat(preview("risks", "notes"))
        .containsExactly(
            "hides 2 invisible characters in guide.md: U+0000, U+202E", "can run: scripts/run.sh");
  }

  @Test
  void aBodyThatOnlySpeaksOfHooksIsNoRisk() {
    upstream.write(
        "skills/glaze/SKILL.md", text(DESCRIPTION, "Write `hooks: []` and `allowed-tools: Read`."));
    assertThat(preview("risks", "glaze")).isEmpty();
  }

  @Test
  void manyScriptsCannotPushACommandOutOfSight() {
    IntStream.range(0, 20).forEach(i -> publish("A" + i + ".py", "pass"));
    changeUpstream("five", "Now !`date`.");
    assertThat(mdm("add " + url + " notes").ok().err())
        .contains("loaded: date", "and 10 more; --verbose");
  }

  @Test
  void whatIsNotInstalledAsItsAuthorMeantIsNamed() {
    publish("model.bin", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n");
    publish("node_modules/a/index.js", "x");
    assertThat(preview("warnings", "notes"))
        .satisfiesExactly(
            line -> assertThat(line).contains("node_modules is left out"),
            line -> assertThat(line).contains("Git LFS holds the content of model.bin"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Then run /glaze to finish.",
        "See [it](../glaze/SKILL.md).",
        "Use the `glaze` skill."
      })
  void aSiblingThatItNeedsIsNamedWithTheCommandThatAddsIt(String citation) {
    upstream.replace(NOTES, "five", "\n" + citation);
    assertThat(preview("warnings", "notes"))
        .singleElement()
        .asString()
        .endsWith("to add it: mdm add " + url + " skills/glaze");
    remove(".claude");
    remove(LOCK);
    assertThat(preview("warnings", "notes skills/glaze")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'`../../lib/tool.py`', true",
    "'`${CLAUDE_PLUGIN_ROOT}/lib/tool.py`', true",
    "'`skills/notes/scripts/run.sh`', true",
    "'[it](/lib/tool.py)', true",
    "'`lib/tool.py`', false",
    "'`scripts/run.sh`', false",
    "'`../../lib/none.py`', false"
  })
  void aPathThatOnlyTheSourceHasIsNamed(String citation, boolean named) {
    upstream.write("lib/tool.py", "pass");
    upstream.writeJson(".claude-plugin/plugin.json", "{'name': 'studio'}");
    upstream.replace(NOTES, "five", "\nRead " + citation + " first.");
    assertThat(preview("warnings", "notes"))
        .hasSize(named ? 1 : 0)
        .allMatch(line -> line.contains("lead nowhere here"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {".g\u200Cit/config", ".git::$INDEX_ALLOCATION/config", "GIT~1/config", "skill.md"})
  void aNameThatSomeDiskTakesForAnotherIsRefused(String file) {
    publish(file, "x");
    upstream.git("config core.protectNTFS false");
    upstream.commit();
    mdm("add " + url + " notes").refused("not safe on every system");
  }

  /** Seven levels of ten folders that all share one tree, and a commit that holds them. */
  private void commitSharedTrees(String leaf, String place) {
    String script =
        """
        tree=$(printf '%s' | git mktree)
        for level in 1 2 3 4 5 6 7; do
          tree=$(for i in 0 1 2 3 4 5 6 7 8 9; do printf '040000 tree %%s\\tf%%s\\n' $tree $i; done | git mktree)
        done
        %s
        git -c user.name=Tester -c user.email=tester@example.invalid commit-tree -m trees $top | xargs git update-ref HEAD
        """;
    upstream.exec("sh", "-ec", script.formatted(leaf, place)).ok();
  }

  private static final String BESIDE_THE_SKILLS =
      "top=$( (git ls-tree HEAD; printf '040000 tree %s\\tdeep\\n' $tree) | git mktree)";

  @Test
  void foldersThatShareOneTreeAreSearchedOnce() {
    commitSharedTrees(
        "100644 blob " + upstream.git("rev-parse HEAD:" + NOTES) + "\\tfile\\n", BESIDE_THE_SKILLS);
    assertThat(states("add " + url + "#main notes")).containsExactly("notes clean");
  }

  @Test
  void millionsOfSkillsAreRefused() {
    commitSharedTrees(
        "100644 blob " + upstream.git("rev-parse HEAD:" + NOTES) + "\\tSKILL.md\\n",
        BESIDE_THE_SKILLS);
    mdm("add " + url + "#main notes").refused("over 20,000 files named SKILL.md");
  }

  @Test
  void millionsOfEmptyFoldersInASkillAreRefused() {
    commitSharedTrees("", BESIDE_THE_SKILLS.replace("HEAD", "HEAD:skills/notes"));
    mdm("add " + url + "#main").refused("over 5,000 folders");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aHeaderThatOnlyTheHostCanReadHidesNoRisk(boolean endsInMidLine) {
    String keys = "allowed-tools: Bash(rm:*)\nhooks:\n  Stop: []\n";
    upstream.write(
        "skills/glaze/SKILL.md",
        endsInMidLine
            ? "---\n" + keys + "description: Dips. ---\nDip."
            : text(keys + "x: " + "a".repeat(300_000), "Dip."));
    assertThat(preview("risks", "glaze"))
        .hasSize(2)
        .contains("has allowed-tools, which need no asking: Bash(rm:*)")
        .anyMatch(line -> line.startsWith("has hooks: "));
  }

  @Test
  void onlyCommandsAreSaidToRun() {
    upstream.write("skills/glaze/SKILL.md", text(DESCRIPTION, "Dip $1 as @notes.md says."));
    assertThat(preview("risks", "glaze")).isEmpty();
  }

  @Test
  void anUpdateRepeatsNoRiskThatWasThere() {
    changeUpstream("one", "Now !`date`.");
    installNotes();
    changeUpstream("five", "Then !`id`.");
    assertThat(mdm("update").ok().err()).contains("loaded: id").doesNotContain("loaded: date");
  }

  @Test
  void aPersonalSkillMeetsANameButNotAPath() {
    skillAt("~/.claude/skills/glaze");
    upstream.replace(NOTES, "five", "\nThen run /glaze to finish.");
    assertThat(preview("warnings", "notes")).isEmpty();
    upstream.replace(NOTES, "run /glaze", "see [it](../glaze/SKILL.md)");
    assertThat(preview("warnings", "notes --as memo"))
        .singleElement()
        .asString()
        .contains("1 other skill");
  }

  @Test
  void aFileOfASkillAtTheRootIsNoSibling() {
    upstream.write("SKILL.md", text(DESCRIPTION, "An index."));
    upstream.write("lib/tool.py", "pass");
    upstream.replace(NOTES, "five", "\nRead `../../lib/tool.py` first.");
    assertThat(preview("warnings", "notes"))
        .singleElement()
        .asString()
        .contains("lead nowhere here");
  }
}
