package mdm.shard;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkillShardTest extends Scratch {
  private static final String FILE = fileOf("kiln");

  private static String section(String title, int lines, String text) {
    return "## " + title + "\n\n" + text + "\n" + "line\n".repeat(lines) + "\n";
  }

  @BeforeEach
  void writeALongSkill() {
    write(SKILLS + "kiln/references/firing.md", "Mine. See [ramp](../SKILL.md#ramp).\n");
    skill(
        "kiln",
        "# Kiln\n\nSee [ramp](#ramp).\n\n"
            + section("Overview", 150, "All.")
            + section("Input", 160, "Use $ARGUMENTS.")
            + section(
                "Firing",
                140,
                "See [mine](references/firing.md) and [top](#overview).\n\n### Ramp\n")
            + section("Cooling", 60, "Slowly."));
  }

  @Test
  void movesTheFewestSectionsThatMayMove() {
    assertThat(mdm("validate --verbose").out()).contains("mdm shard kiln");
    assertThat(mdm("shard kiln --format json").ok().rows("files", "title"))
        .containsExactly("Firing");
    assertThat(read(FILE))
        .contains(
            "## Firing\n\nRead [references/firing-2.md]",
            "[ramp](references/firing-2.md#ramp)",
            "$ARGUMENTS",
            "Slowly.");
    assertThat(read(SKILLS + "kiln/references/firing-2.md"))
        .contains(
            "Contents:", "- [Ramp](#ramp)", "[mine](firing.md)", "[top](../SKILL.md#overview)");
    assertThat(read(SKILLS + "kiln/references/firing.md"))
        .isEqualTo("Mine. See [ramp](firing-2.md#ramp).\n");
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"kiln", ".claude/skills/kiln/SKILL.md"})
  void assembleUndoesIt(String target) {
    Map<String, String> before = snapshot(".");
    mdm("shard --max-lines 340", target).ok();
    assertThat(read(FILE).lines().count()).isLessThanOrEqualTo(340);
    mdm("assemble", target).ok();
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void assembleKeepsEditsOnBothSides() {
    String original = read(FILE);
    mdm("shard kiln").ok();
    replace(FILE, "Slowly.", "Very slowly.");
    replace(SKILLS + "kiln/references/firing-2.md", "## Ramp\n", "## Ramp\n\nAdded.\n");
    mdm("assemble kiln").ok();
    assertThat(read(FILE))
        .isEqualTo(
            original
                .replace("Slowly.", "Very slowly.")
                .replace("### Ramp\n", "### Ramp\n\nAdded.\n"));
  }

  @Test
  void aSectionSavedInAnotherCodePageIsRefusedAndKept() {
    mdm("shard kiln").ok();
    write(
        SKILLS + "kiln/references/firing-2.md",
        "# Firing\n\nОбжиг\n".getBytes(Charset.forName("windows-1251")));
    Map<String, String> before = snapshot(".");
    mdm("assemble kiln").refused("firing-2.md:3", "save it as UTF-8");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Use $ARGUMENTS[0].",
        "Run ${CLAUDE_SKILL_DIR}/a.",
        "Now !`date`.",
        "```!\ndate\n```"
      })
  void whatTheHostExpandsStays(String text) {
    skill("kiln", "# Kiln\n\n" + section("Work", 600, text));
    mdm("shard kiln").refused("must stay");
    assertThat(read(FILE)).contains(text);
  }
}
