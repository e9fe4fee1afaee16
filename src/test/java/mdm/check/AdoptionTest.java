package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fixing, silencing and baselining. */
class AdoptionTest extends Scratch {
  @Test
  void aFixIsMinimalAndKeepsModeAndLineEndings() {
    String broken = "---\r\n# mine\r\ndescripton: Plan: it\r\n---\r\nProse  stays.";
    write(fileOf("kiln"), broken);
    chmod(fileOf("kiln"), "rw-r-----");
    assertThat(mdm("validate --fix --dry-run").out())
        .contains("-descripton: Plan: it", "+description: \"Plan: it\"");
    assertThat(read(fileOf("kiln"))).isEqualTo(broken);
    mdm("validate --fix --strict").ok();
    assertThat(read(fileOf("kiln")))
        .isEqualTo(broken.replace("descripton: Plan: it", "description: \"Plan: it\""));
    assertThat(snapshot(SKILLS).get("kiln/SKILL.md")).startsWith("rw-r-----");
  }

  @Test
  void aFixGoesThroughALinkAndNeverOutOfTheProject() {
    write("shared/kiln.md", text("description: a: b", "Go."));
    write("../outside.md", text("description: a: b", "Go."));
    link(fileOf("kiln"), "../../../shared/kiln.md");
    link(fileOf("oven"), path("../outside.md").toString());
    assertThat(mdm("validate --fix").err()).contains("not fixing", "outside this project");
    assertThat(path(fileOf("kiln"))).isSymbolicLink();
    assertThat(read("shared/kiln.md")).contains("\"a: b\"");
    assertThat(read("../outside.md")).contains(": a: b");
  }

  @Test
  void aFixLeavesAnAliasAlone() {
    skill(
        "kiln", "description: a: b\nallowed-tools: &tools [Read]\ndisallowed-tools: *tools", "Go.");
    assertThat(findings("--fix")).isEmpty();
    assertThat(read(fileOf("kiln"))).contains("disallowed-tools: *tools\n");
  }

  @Test
  void aKeyThatGrantsToolsIsCorrectedOnlyWhenAskedFor() {
    skill("kiln", DESCRIPTION + "\nallowed_tools: Bash", "Go.");
    assertThat(findings("--fix")).containsExactly("warning frontmatter-misspelled-key 3");
    assertThat(findings("--fix", "--unsafe-fixes")).isEmpty();
  }

  @Test
  void settingsSwitchOffRegradeAndExclude() {
    skill("kiln", "name: oven\n" + DESCRIPTION + "\nlicence: MIT", "See [it](gone.md).");
    write(fileOf("vendored"), "Broken.\n");
    write(
        ".mdm.yaml",
        """
        rules:
          ref: off
          name-mismatch: error
          frontmatter-misspelled-key: info
        exclude: [vendored/]
        """);
    assertThat(findings())
        .containsExactly("error name-mismatch 2", "info frontmatter-misspelled-key 4");
    assertThat(mdm("validate").out()).doesNotContain("licence");
    assertThat(mdm("validate --verbose").out()).contains("licence");
  }

  @Test
  void aCommentSilencesItsLineOrTheNext() {
    skill(
        "kiln",
        DESCRIPTION + "\nlicence: MIT # mdm-ignore",
        """
        [a](a.md) <!-- mdm-ignore ref-broken-link -->

        <!-- mdm-ignore ref -->
        [b](b.md)

        [c](c.md) <!-- mdm-ignore body-empty -->\
        """);
    assertThat(findings()).containsExactly("error ref-broken-link 10");
    replace(fileOf("kiln"), "mdm-ignore body-empty", "mdm-ignore-file ref-broken-link");
    assertThat(findings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBaselineWrittenWithoutHistoryKeepsWhatOnlyHistoryFinds(boolean shallow) {
    write("src/heat.py", "pass");
    skill("kiln", "Change `src/heat.py`.");
    commit();
    remove("src/heat.py");
    commit();
    mdm("validate --write-baseline").ok();
    String accepted = read(".mdm-baseline.json");
    assertThat(accepted).contains("src/heat.py");
    if (shallow) {
      write(".git/shallow", git("rev-parse HEAD").strip() + "\n");
    }

    mdm(shallow ? "validate --write-baseline" : "validate --write-baseline --no-git").ok();

    assertThat(read(".mdm-baseline.json")).isEqualTo(accepted);
  }

  @Test
  void theBaselineSurvivesMovedLinesAndRenames() {
    skill("kiln", "See [it](gone.md).");
    mdm("validate --write-baseline").ok();
    skill("kiln", "New [fault](new.md).\n\nSee [it](gone.md).");
    mdm("rename kiln oven").ok();
    assertThat(finding().string("target")).hasValue("new.md");
    assertThat(findings("--no-baseline")).hasSize(2);
  }

  @Test
  void checksOnlyWhatIsNamed() {
    skill("kiln", "See [it](gone.md).");
    skill("oven", "Go.");
    write(SKILLS + "kiln/notes.txt", "");
    write("CLAUDE.md", "See [it](gone.md).\n");
    mdm("validate oven").ok();
    Stream.of("kiln", fileOf("kiln"), SKILLS + "kiln/notes.txt", SKILLS, "CLAUDE.md")
        .forEach(target -> assertThat(findings(target)).hasSize(1));
    mdm("validate no/such").refused("does not exist");
  }
}
