package mdm.shard;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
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
            + section("Cooling rules", 60, "Slowly."));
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

  @Test
  void movesAppendicesFirstAndTheProcedureLastUnlessTold() {
    skill(
        "fuzz",
        Stream.of(
                "Installation 40", "Workflow 300", "Harness 100", "Corpus 60", "Advanced usage 30")
            .map(
                title ->
                    "## "
                        + title.replaceAll(" \\d+", "")
                        + "\n\n"
                        + "A line.\n".repeat(Integer.parseInt(title.replaceAll("\\D", ""))))
            .collect(joining("\n")));
    Function<String, List<String>> moved =
        options -> mdm("shard fuzz --dry-run --json " + options).ok().rows("files", "title");
    assertThat(moved.apply("")).containsExactly("Installation", "Advanced usage");
    assertThat(moved.apply("--max-lines 450"))
        .containsExactly("Installation", "Corpus", "Advanced usage");
    assertThat(moved.apply("--keep install")).containsExactly("Corpus", "Advanced usage");
    assertThat(moved.apply("--move harness --max-lines 900")).containsExactly("Harness");
    mdm("shard fuzz --move nothing").refused("none of the sections", "Corpus");
    mdm("shard fuzz --move Corpus --keep corpus").refused("--keep names it too");
    assertThat(mdm("shard fuzz --dry-run").out())
        .contains("would go from 548 to 479 lines")
        .doesNotContain("A line.");
    assertThat(mdm("shard fuzz --dry-run --verbose").out()).contains("-A line.");
  }
}
