package mdm.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class BudgetTest extends Scratch {
  private int budget(String... options) {
    return mdm("budget --format json", options).json().integer("budget", 0);
  }

  private List<String> lines(String... options) {
    return mdm("budget --format json", options).rows("skills", "name", "cost", "listed");
  }

  private void costing(String name, int characters, String more) {
    skill(name, "description: " + "x".repeat(characters) + more, "Go.");
  }

  @Test
  void eachSourceOfTheLimitBeatsTheOneBefore() {
    assertThat(budget()).isEqualTo(30000);
    assertThat(budget("--model=claude-sonnet-4-5")).isEqualTo(8000);
    assertThat(budget("--context-window=1000000")).isEqualTo(40000);
    assertThat(budget("--model=opus", "--context-window=100000")).isEqualTo(3000);
    writeJson("~/.claude/settings.json", "{'skillListingBudgetFraction': 0.03}");
    assertThat(budget()).isEqualTo(90000);
    variables.put("SLASH_COMMAND_TOOL_CHAR_BUDGET", "500");
    assertThat(budget()).isEqualTo(500);
    write(".mdm.yaml", "budget: 600\n");
    assertThat(budget()).isEqualTo(600);
    assertThat(budget("--fraction=0.02")).isEqualTo(16000);
    assertThat(budget("--fraction=0.02", "--budget=7")).isEqualTo(7);
    mdm("budget --fraction 2").refused("at most 1");
  }

  @Test
  void anUnknownModelGetsAStatedAssumption() {
    assertThat(mdm("budget --model unheard-of").out())
        .contains("30,000", "assumed since mdm does not know this model");
  }

  @Test
  void aSmallModelGetsOneMoreLine() {
    IntStream.range(10, 20).forEach(n -> costing("s" + n, 400, ""));
    assertThat(mdm("budget").ok().out())
        .contains(
            "10,288 of 30,000",
            "On a 200K model (--model claude-sonnet-4-5): 10,288 of 8,000 characters: over by"
                + " 2,288; 6 descriptions dropped.");
  }

  @Test
  void aTranscriptGivesTheSizeOfTheBundledSkills() {
    costing("a", 10, "");
    writeJson(
        "~/.claude/projects/" + project.toString().replaceAll("[^A-Za-z0-9]", "-") + "/s.jsonl",
        "{'timestamp': '2026-12-01T10:00:00Z', 'attachment': {'type': 'skill_listing', 'isInitial':"
            + " true, 'names': ['run', 'gone', 'dataviz', 'novel', 'loop'], 'content': '- run:"
            + " Mine\\n"
            + "- gone: Mine\\n"
            + "- dataviz: 12345\\n"
            + "- novel: 1\\n"
            + "2\\n"
            + "- loop: 123'}}");
    Json budget = mdm("budget --format json").json();
    assertThat(budget.integer("bundled", 0)).isEqualTo(16 + 11 + 11 + 2);
    assertThat(budget.string("bundled_source")).hasValue("as in your transcript of 2026-12-01");
    assertThat(mdm("budget --no-usage --format json").json().integer("bundled", 0)).isEqualTo(6208);
  }

  @Test
  void anEntryCostsItsNameFourAndItsText() {
    costing("aa", 10, "\nwhen_to_use: 12345");
    costing("b", 2000, "");
    skill("c", "model: haiku", "\nFirst line.\nSecond.");
    assertThat(lines()).containsExactly("b 1541 truncated", "aa 24 full", "c 16 full");
    assertThat(mdm("budget --format json").json().integer("used", 0))
        .isEqualTo(1541 + 24 + 16 + 3 + 6208);
    writeJson(".claude/settings.json", "{'skillListingMaxDescChars': 100}");
    assertThat(lines()).contains("b 105 truncated");
  }

  @Test
  void hiddenSkillsCostNothingAndBareNamesLittle() {
    costing("a", 10, "\ndisable-model-invocation: yes");
    costing("b", 10, "\npaths: src/**");
    costing("c", 10, "\nuser-invocable: false");
    Stream.of("d", "e", "f").forEach(name -> costing(name, 10, ""));
    costing("g", 10, "\nname: declared");
    writeJson(
        ".claude/settings.local.json",
        "{'skillOverrides': {'d': 'off', 'e': 'user-invocable-only', 'f': 'name-only', 'declared':"
            + " 'off'}}");
    assertThat(lines())
        .containsExactlyInAnyOrder(
            "a 0 hidden",
            "b 0 hidden",
            "c 15 full",
            "d 0 hidden",
            "e 0 hidden",
            "f 3 name-only",
            "g 26 full");
  }

  @Test
  void overridesDoNotReachPlugins() {
    skillAt("~/.claude/skills/kit/skills/a");
    writeJson("~/.claude/skills/kit/.claude-plugin/plugin.json", "{'name': 'kit'}");
    writeJson("~/.claude/settings.json", "{'skillOverrides': {'a': 'off'}}");
    assertThat(lines()).singleElement().asString().endsWith("full");
  }

  @Test
  void theLeastUsedLoseTheirDescriptionsAndSmallOnesStillFit() {
    costing("a", 100, "");
    costing("b", 100, "");
    costing("c", 10, "");
    assertThat(lines("--budget=130")).containsExactly("a 105 full", "b 105 name-only", "c 15 full");
    long now = Instant.now().toEpochMilli();
    writeJson(
        "~/.claude/.claude.json",
        "{'skillUsage': {'a': {'usageCount': 15, 'lastUsedAt': "
            + (now - Duration.ofDays(60).toMillis())
            + "}, 'b': {'usageCount': 2, 'lastUsedAt': "
            + now
            + "}}}");
    assertThat(lines("--budget=130")).containsExactly("a 105 name-only", "b 105 full", "c 15 full");
    assertThat(lines("--budget=130", "--no-usage")).contains("a 105 full");
  }

  @Test
  void everyCommandGivesOneFigureAndTheGentlestCutFits() {
    writeJson(".claude/settings.json", "{'model': 'claude-sonnet-4-5'}");
    write(".claude/commands/go.md", "Go.\n");
    IntStream.range(1, 7).forEach(n -> costing("s" + n, 100 * n, ""));
    Stream.of("validate", "budget", "report")
        .forEach(command -> assertThat(mdm(command).out()).as(command).contains("8,360"));
    assertThat(mdm("budget").exits(1).out())
        .containsSubsequence(
            "shorten 3 descriptions to 380 characters: s6, s5, s4",
            "skillListingBudgetFraction to 0.011",
            "manual-only");
    Json budget = mdm("budget --format json").json();
    assertThat(budget.strings("make_manual")).containsExactly("s6");
    budget
        .child("trim")
        .strings("skills")
        .forEach(name -> costing(name, budget.child("trim").integer("chars", 0), ""));
    mdm("budget").ok();
  }

  @Test
  void validateIgnoresThisMachineUnlessAsked() {
    costing("a", 100, "");
    skillAt("~/.claude/skills/mine");
    variables.put("SLASH_COMMAND_TOOL_CHAR_BUDGET", "120");
    assertThat(findings()).isEmpty();
    assertThat(findings("--scope=all")).containsExactly("warning budget-exceeded 2");
    assertThat(lines("--scope=project", "--budget=120")).containsExactly("a 105 full");
    assertThat(lines("--dir=" + SKILLS, "--budget=120")).containsExactly("a 105 full");
  }

  @Test
  void aMarketplaceIsBudgetedPluginByPlugin() {
    write(".mdm.yaml", "library: .\nbudget: 100\n");
    for (String plugin : List.of("one", "two")) {
      writeJson("plugins/" + plugin + "/.claude-plugin/plugin.json", "{'name': '" + plugin + "'}");
      skillAt("plugins/" + plugin + "/skills/same");
    }
    assertThat(findings()).isEmpty();
    skillAt("plugins/two/skills/more");
    assertThat(finding().string("message").orElseThrow()).contains("plugin two");
    assertThat(mdm("budget --format json").rows("plugins", "name", "over"))
        .containsExactly("two true", "one false");
  }
}
