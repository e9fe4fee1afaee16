package mdm.trigger;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.testing.Replay;
import mdm.testing.Run;
import mdm.testing.Saved;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TriggerTest extends Replay {
  private static final String CASES = SKILLS + "glaze/evals/triggers.json";

  @BeforeEach
  void library() {
    skill("glaze", "description: Glazes pots. Use when asked to glaze.", "Dip it.");
    skill("kiln", "Fire it.");
  }

  private void cases(String... queries) {
    write(
        CASES,
        Stream.of(queries)
            .map(
                query ->
                    "{\"query\": \"%s request\", \"should_trigger\": %s}"
                        .formatted(query.replace("!", ""), !query.startsWith("!")))
            .collect(joining(",\n", "[", "]\n")));
  }

  private Run test(String options) {
    return mdm("test --yes --format json " + options);
  }

  @Test
  void followsTheModelPastOtherToolsAndOtherSkills() {
    cases("detour");
    Json result = test("").ok().json().children("cases").get(0);
    assertThat(result.strings("fired")).containsExactly("kiln", "glaze");
    assertThat(result.integer("hits", 0)).isEqualTo(3);
    assertThat(result.number("rate_low").orElseThrow()).isBetween(0.43, 0.45);
  }

  @Test
  void namesTheRivalAndTakesOnlyAcceptedCallsForFiring() {
    cases("direct", "rival", "silent", "wandering", "unknown", "!rival", "!direct");
    assertThat(test("--runs 1").exits(1).rows("cases", "outcome", "fired", "rivals"))
        .containsExactly(
            "pass glaze null",
            "fail kiln kiln",
            "fail null null",
            "fail null null",
            "fail null null",
            "pass kiln kiln",
            "fail glaze null");
    assertThat(mdm("test --yes").out())
        .contains(
            "fired in 0 of 3 runs; kiln took 3",
            "2 passed, 5 failed (21 runs, $",
            "only 44% of the time",
            "Not tested");
  }

  @Test
  void everyRunSeesTheRealProjectAndNothingElse() {
    cases("direct");
    Map<String, String> before = snapshot(".");
    test("--runs 8").ok();
    assertThat(runs("files")).hasSize(8).containsOnly(exec("ls", "-R").out());
    assertThat(snapshot(".")).isEqualTo(before);
    assertThat(runs("input")).containsOnly("direct request");
    assertThat(runs("arguments"))
        .allSatisfy(
            arguments ->
                assertThat(arguments)
                    .contains(
                        "--no-session-persistence",
                        "--strict-mcp-config",
                        "\nSkill,Read,Glob,Grep\n",
                        "\"disableAllHooks\":true",
                        "\"disableSkillShellExecution\":true",
                        "\"ask\":[\"Skill\"]"));
  }

  @ParameterizedTest
  @CsvSource({
    "unauthorised, credential was refused",
    "rejected, API Error: 400",
    "slow, no answer in 1 s",
    "outdated, unknown option"
  })
  void aFailureIsAnErrorAtOnceAndNeverAPass(String query, String cause) {
    cases("!" + query, "direct");
    assertThat(
            test("--timeout " + (query.equals("slow") ? 1 : 60))
                .refused(cause)
                .rows("cases", "outcome"))
        .containsExactly("error", "error");
    assertThat(runs("input")).hasSize(1);
  }

  @Test
  void aLaterFailureCostsOnlyItsOwnCase() {
    cases("direct", "rejected", "detour");
    assertThat(test("--runs 1").exits(2).rows("cases", "outcome"))
        .containsExactly("pass", "error", "pass");
  }

  @Test
  void aMissingProgramIsRefused() {
    cases("direct");
    variables.put("PATH", project.toString());
    test("").refused("no program named claude");
  }

  @Test
  void aSkillThatTheHostDoesNotLoadIsAnError() {
    skill("wheel", "Throw.");
    writeJson(
        SKILLS + "wheel/evals/triggers.json",
        "[{'query': 'silent request', 'should_trigger': false}]");
    cases("direct");
    assertThat(test("--jobs 1").refused("does not load 'wheel'").rows("cases", "skill", "outcome"))
        .containsExactly("glaze pass", "wheel error");
    assertThat(runs("input")).hasSize(4);
  }

  @Test
  void spendsNothingUnaskedAndKeepsToTheCeiling() {
    cases("silent");
    mdm("test --runs 40").refused("40 runs", "--yes");
    assertThat(mdm("test --dry-run").ok().err()).contains("would make 3 runs");
    assertThat(runs("input")).isEmpty();
    Json result = test("--runs 40 --max-cost 0.1").refused("ceiling").json();
    assertThat(result.number("cost_usd").orElseThrow()).isBetween(0.05, 0.1);
    assertThat(runs("input")).hasSize(result.integer("runs", 0));
  }

  @Test
  void saysWhenTheModelCannotSeeTheDescription() {
    cases("silent");
    write(".mdm.yaml", "budget: 20\n");
    assertThat(test("").rows("cases", "listed")).containsExactly("name-only");
    assertThat(mdm("test --yes").out()).contains("sees its name, but not its description");
  }

  @Test
  void asksOneRequestButNoCommand() {
    assertThat(mdm("test --yes --ask", "detour request").ok().out())
        .contains("3 of 3  kiln", "3 of 3  glaze");
    assertThat(mdm("test --yes --ask", "silent request").ok().out()).contains("3 of 3  no skill");
    mdm("test --yes --ask /glaze").refused("run it as a command");
  }

  @Test
  void draftsCasesAndNeverOverwritesThem() {
    mdm("test glaze --yes").refused("mdm test glaze --draft");
    mdm("test glaze --draft --yes").ok();
    assertThat(read(CASES))
        .isEqualTo(
            io(
                () ->
                    Files.readString(
                        Path.of("src/test/resources/stored/v1-triggers/triggers.json"))));
    mdm("test glaze --draft --yes").refused("lacks cases");
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void readsCasesHoweverTheyAreSaved(Saved form) {
    cases("direct");
    write(CASES, form.bytes(read(CASES)));
    assertThat(test("--runs 1").ok().rows("cases", "query")).containsExactly("direct request");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{}|not a list",
        "[{'query': 'a'},]|line 1",
        "[{'query': 'a', 'should_trigger': 'no'}]|case 1 needs",
        "[{}]|no query"
      })
  void refusesBadCases(String text, String cause) {
    writeJson(CASES, text);
    test("").refused("triggers.json", cause);
  }
}
