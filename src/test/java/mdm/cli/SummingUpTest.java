package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One cause is one finding, and a run can be narrowed and counted. */
class SummingUpTest extends Scratch {
  @BeforeEach
  void library() {
    write(".mdm.yaml", "rules: {ref-missing: warning}\n");
    skill(
        "kiln",
        String.join(
            "\n\n",
            "Run `scripts/weigh.py`.",
            "Run `scripts/weigh.py` again.",
            "Run `scripts/fire.py`.",
            "See [cones](cones.md)."));
  }

  @Test
  void peopleSeeACauseOnceAndProgramsSeeEachPlace() {
    assertThat(mdm("validate").exits(1).out())
        .containsOnlyOnce("warning[ref-missing]")
        .contains(
            "(3 places)",
            "also: .claude/skills/kiln/SKILL.md:6\n",
            "SKILL.md:8 'scripts/fire.py'",
            "1 error, 1 warning, in 4 places.");
    assertThat(mdm("validate --format json").rows("findings", "line", "cause"))
        .containsExactly("4 1", "6 1", "8 1", "10 2");
    assertThat(mdm("validate --format github").out().lines()).hasSize(4);
    assertThat(mdm("validate --format markdown").out()).containsOnlyOnce("ref-missing");
  }

  @Test
  void theSameMissingPathInAnotherSkillIsAnotherFault() {
    skill("glaze", "See [cones](cones.md).");
    assertThat(mdm("validate").out()).contains("2 errors, 1 warning");
  }

  @Test
  void rulesAreSelectedAndIgnored() {
    assertThat(findings("--select", "ref-broken-link,name"))
        .containsExactly("error ref-broken-link 10");
    assertThat(findings("--select", "ref", "--ignore", "ref-missing")).hasSize(1);
    mdm("validate --ignore ref-broken-link").ok();
    assertThat(mdm("validate --select ref-mising").exits(2).err()).contains("ref-missing");
    mdm("validate --select ref --write-baseline").exits(2);
  }

  @Test
  void quietPrintsOnlyWhatFails() {
    assertThat(mdm("validate -q --format concise").exits(1).out().lines()).hasSize(1);
    Run clean = mdm("validate --quiet --ignore ref-broken-link").ok();
    assertThat(clean.out() + clean.err()).isEmpty();
    assertThat(mdm("validate -q --strict --format concise").out().lines()).hasSize(4);
  }

  @Test
  void statisticsCountByRule() {
    assertThat(mdm("validate --statistics").exits(1).out())
        .containsPattern(" 1 +3 +0 +warning +ref-missing")
        .doesNotContain("SKILL.md");
    assertThat(
            mdm("validate --statistics --format json")
                .rows("statistics", "rule", "causes", "places"))
        .containsExactly("ref-broken-link 1 1", "ref-missing 1 3");
  }

  @Test
  void bareMdmCountsAsValidateDoes() {
    skill("glaze", "Read `engine/ramp.py`.");
    write("engine/ramp.py", "rise = 100");
    commit();
    remove("engine");
    String counts = "2 errors, 1 warning, in 5 places";
    assertThat(mdm("").out()).contains(counts);
    assertThat(mdm("validate").out()).contains(counts);
    assertThat(mdm("--dir .").out()).startsWith("This folder: 2 skills");
  }
}
