package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.check.rules.Rules;
import mdm.testing.Replay;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JudgeTest extends Replay {
  @BeforeEach
  void library() {
    skill(
        "glaze",
        "description: A judged skill. Use when asked to glaze.",
        "Never dip a\nmug twice.\n\n```sh\nrm -rf kiln\n```");
  }

  @Test
  void keepsOnlyFindingsThatQuoteTheFileAndNeverFailsUnasked() {
    mdm("review --judge").refused("1 run of claude", "--yes");
    assertThat(
            mdm("review --judge --yes --strict --format json")
                .ok()
                .rows("findings", "rule", "priority", "line", "model_judged", "replacement"))
        .containsExactly("judge-contradiction P2 4 true Dip a mug at most twice.");
    assertThat(mdm("review --judge").out()).contains("(model-judged)", "Dropped 1 finding");
    assertThat(runs("arguments").get(0)).contains("--tools\n\n", "--json-schema", "no-else: ");
    assertThat(runs("variables").get(0)).contains("CLAUDE_CODE_DISABLE_ATTACHMENTS=1");
    write(".mdm.yaml", "rules: {judge: error}\n");
    mdm("review --judge").exits(1);
    assertThat(mdm("review --format json").ok().rows("findings", "rule")).isEmpty();
  }

  @Test
  void asksAgainOnlyWhenTheTextOrTheModelChanges() {
    mdm("review --judge --yes").ok();
    assertThat(mdm("review --judge").ok().out()).contains("0 runs", "1 unchanged");
    mdm("review --judge --yes --model other").ok();
    replace(fileOf("glaze"), "twice.", "twice. Rinse.");
    mdm("review --judge --yes").ok();
    assertThat(runs("input")).hasSize(3);
  }

  @Test
  void scoresWhatCountingLeftOpen() {
    assertThat(mdm("review --scorecard").out())
        .contains("left to --judge: it shows a destructive command");
    assertThat(mdm("review --scorecard --judge --yes").out())
        .containsPattern("Safety +2/5 .*model-judged");
  }

  @Test
  void aFailureIsAnErrorAndIsNotRemembered() {
    skill("glaze", "unauthorised");
    mdm("review --judge --yes").refused("credential");
    mdm("review --judge").refused("--yes");
  }

  @Test
  void everyPassHasAPage() {
    assertThat(Rules.named("judge"))
        .hasSize(6)
        .allSatisfy(
            rule -> assertThat(mdm("explain " + rule.id()).ok().out()).contains("Bad", "Good"));
  }
}
