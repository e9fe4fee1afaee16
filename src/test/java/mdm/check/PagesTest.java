package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.io.PathText;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everything that a host of the project puts in front of the model is checked, and alike. */
class PagesTest extends Scratch {
  private static final String CITING = "Read `docs/firing.md`.\n";

  private void moveWhatIsCited() {
    write("docs/firing.md", "Fire slowly.");
    commit();
    move("docs/firing.md", "docs/en/firing.md");
    commit();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CLAUDE.md",
        "apps/web/AGENTS.md",
        "tests/GEMINI.md",
        ".claude/rules/deep/kiln.md",
        ".claude/agents/potter.md",
        "apps/web/.claude/commands/fire.md",
        ".github/copilot-instructions.md",
        ".cursor/rules/kiln.mdc",
        ".claude/commands/changelog.md",
        ".cursorrules"
      })
  void aPageIsCheckedFixedAndAcceptedInAProjectWithNoSkills(String page) {
    write(page, CITING);
    moveWhatIsCited();
    assertThat(mdm("validate").exits(1).out()).contains("Checked 1 instruction file: 1 error");
    for (String target : List.of(page, PathText.folder(page) + ".")) {
      assertThat(findings(target)).containsExactly("error ref-moved 1");
    }
    assertThat(mdm("refs docs/firing.md").out()).contains(page);
    assertThat(mdm("refs " + page).out()).contains("docs/firing.md");
    mdm("validate --write-baseline").ok();
    mdm("validate").ok();
    mdm("validate --fix").ok();
    assertThat(read(page)).isEqualTo("Read `docs/en/firing.md`.\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CLAUDE.local.md",
        "templates/app/CLAUDE.md",
        "vendor/clay/AGENTS.md",
        "build/AGENTS.md",
        "docs/guide.md"
      })
  void aPersonalPageOrAnotherProjectsIsLeftOut(String page) {
    write(".gitignore", "build/\n");
    write(page, CITING);
    moveWhatIsCited();
    assertThat(findings()).isEmpty();
    assertThat(mdm("explain " + page + ":1").ok().out())
        .contains("A plain validate leaves this file out")
        .doesNotContain("Reported as");
  }

  @Test
  void aBaselineWrittenWithoutHistorySaysWhatItKept() {
    write("CLAUDE.md", CITING);
    moveWhatIsCited();
    assertThat(mdm("validate --write-baseline").ok().out()).doesNotContain("kept");
    assertThat(mdm("validate --write-baseline --no-git").ok().out()).contains(", and kept 1 that");
  }

  @Test
  void explainKnowsThatInstructionsAreSwitchedOff() {
    write(".mdm.yaml", "instructions: false\n");
    write("CLAUDE.md", CITING);
    moveWhatIsCited();
    assertThat(mdm("explain CLAUDE.md:1 --json").ok().out()).contains("\"only_when_named\": true");
  }

  @Test
  void aProjectWithOnlyHooksIsSaidToBeChecked() {
    write(".claude/settings.json", "{\"hooks\": {}}");
    commit();
    assertThat(mdm("validate").ok().out()).isEqualTo("Checked 1 JSON file: no problems.\n");
  }

  @Test
  void anImportedPageIsCheckedAndALinkedOneOnlyOnce() {
    write("AGENTS.md", "Follow @docs/style.md here.\n");
    link("CLAUDE.md", "AGENTS.md");
    write("docs/style.md", CITING);
    moveWhatIsCited();
    assertThat(mdm("validate").out())
        .contains("docs/style.md", "Checked 2 instruction files: 1 error");
  }

  @Test
  void aPageThatSkillsShareIsChecked() {
    skill("kiln", "Fire.");
    write(SKILLS + "shared/clay/style.md", CITING);
    moveWhatIsCited();
    assertThat(findings()).containsExactly("error ref-moved 1");
  }

  @Test
  void aSettingOrACommentLeavesThemOut() {
    write("CLAUDE.md", CITING);
    write("AGENTS.md", "<!-- mdm-ignore ref -->\n" + CITING);
    moveWhatIsCited();
    assertThat(findings()).hasSize(1);
    write(".mdm.yaml", "instructions: false\n");
    assertThat(findings()).isEmpty();
    assertThat(findings("CLAUDE.md")).hasSize(1);
  }

  @Test
  void aNamedPageKnowsTheSkillsThatAFoundOneDoes() {
    skill("glaze", "Mix.");
    write("CLAUDE.md", "Use the `glaze` skill.\n");
    commit();
    remove(SKILLS + "glaze");
    commit();
    assertThat(findings("CLAUDE.md")).isEqualTo(findings()).containsExactly("error ref-skill 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {".agents/skills", ".github/skills", "apps/web/.claude/skills"})
  void everyLibraryIsCheckedAndFollowsARename(String library) {
    skill("glaze", "Mix.");
    write(
        library + "/fire/SKILL.md",
        text("name: fire\n" + DESCRIPTION, CITING + "Then run `/glaze`."));
    moveWhatIsCited();
    Run run = mdm("validate --select ref --format json");
    assertThat(run.rows("findings", "skill", "rule")).containsExactly("fire ref-moved");
    assertThat(run.json().children("skipped")).isEmpty();
    assertThat(mdm("refs glaze").out()).contains("fire");
    mdm("validate --select ref --fix").ok();
    mdm("rename glaze slip").ok();
    assertThat(read(library + "/fire/SKILL.md")).contains("docs/en/firing.md", "`/slip`");
  }

  @Test
  void aLibraryWithItsOwnCopyKeepsTheOldName() {
    String citing = text(DESCRIPTION, "Use the `fire` skill first.");
    for (String library : List.of(".claude/skills/", ".agents/skills/")) {
      skillAt(library + "fire");
      write(library + "glaze/SKILL.md", citing);
    }
    commit();
    mdm("rename fire burn").ok();
    assertThat(read(fileOf("glaze"))).contains("`burn`");
    assertThat(read(".agents/skills/glaze/SKILL.md")).isEqualTo(citing);
  }

  @Test
  void explainGivesTheFactsAndTheRowOfEachMention() {
    write("CLAUDE.md", "# Kiln\n\nRead `docs/firing.md` and `engine/ramp.c`.\n");
    moveWhatIsCited();
    assertThat(mdm("explain CLAUDE.md:3").ok().out())
        .containsSubsequence(
            "CLAUDE.md:3:7 docs/firing.md",
            "it was there while the page named it",
            "gone: ",
            "Reported as error[ref-moved]",
            "engine/ramp.c",
            "no-evidence: ",
            "Not reported.");
    assertThat(mdm("explain CLAUDE.md:3:7 --format json").rows("mentions", "reason", "severity"))
        .containsExactly("gone error", "no-evidence null");
    mdm("validate --write-baseline").ok();
    assertThat(mdm("explain CLAUDE.md:3").out()).contains("Accepted by the baseline");
    write(".mdm.yaml", "rules: {ref-moved: off}\n");
    assertThat(mdm("explain CLAUDE.md:3").out()).contains("a comment or a setting");
    assertThat(mdm("explain CLAUDE.md:1").out()).contains("holds nothing");
    mdm("explain CLAUDE.md:9").refused("has 3 lines");
    mdm("explain CLAUDE.md").refused("FILE:LINE");
    mdm("explain AGENTS.md:1").refused("is not a file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "plugins/pots/"})
  void aPluginWithNoSkillIsChecked(String folder) {
    if (folder.isEmpty()) {
      writeJson(".claude-plugin/plugin.json", "{'name': 'pots'}");
    } else {
      writeJson(
          ".claude-plugin/marketplace.json",
          "{'name': 'shop', 'owner': {'name': 'Ann'}, 'plugins': [{'name': 'pots', 'source': './plugins/pots'}]}");
    }
    write(folder + "commands/fire.md", "Read [it](../cones.md).");
    writeJson(
        folder + "hooks/hooks.json",
        "{'hooks': {'Stop': [{'hooks': [{'command': '${CLAUDE_PLUGIN_ROOT}/cool.sh'}]}]}}");
    commit();
    assertThat(findings()).containsExactly("error ref-broken-link 1", "error ref-broken-link 1");
  }

  @Test
  void anImportedTextFileIsChecked() {
    write("CLAUDE.md", "@docs/guide.txt\n");
    write("docs/guide.txt", CITING);
    moveWhatIsCited();
    assertThat(findings()).containsExactly("error ref-moved 1");
  }

  @Test
  void anInstructionFileThatIsTakenForASampleIsNamed() {
    write("CLAUDE.md", "Hello.");
    write("src/com/example/shop/GEMINI.md", CITING);
    moveWhatIsCited();
    assertThat(mdm("validate").ok().err()).contains("Not checked", "src/com/example/shop");
  }

  @Test
  void renameLeavesACallThatMayMeanAnotherLibrarysSkill() {
    skillAt(".claude/skills/fire");
    skillAt(".agents/skills/fire");
    write("GEMINI.md", "Run /fire now.");
    write("CLAUDE.md", "Run /fire now.");
    commit();
    mdm("rename fire blaze --yes").ok();
    assertThat(read("GEMINI.md")).isEqualTo("Run /fire now.");
    assertThat(read("CLAUDE.md")).isEqualTo("Run /blaze now.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'commands': './custom'", "'agents': ['./custom/fire.md']"})
  void aPageThatAPluginDeclaresIsChecked(String entry) {
    writeJson(".claude-plugin/plugin.json", "{'name': 'pots', " + entry + "}");
    write("custom/fire.md", "Read [it](cones.md).");
    commit();
    assertThat(findings()).containsExactly("error ref-broken-link 1");
  }
}
