package mdm.hook;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the model is told at each event. */
class HookTest extends Hooked {
  private static final String NEW_PATH = "write 'src/charging.py'";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "session-start",
        "write",
        "edit",
        "bash-git-mv",
        "bash-failed",
        "skill",
        "typed-skill",
        "stop"
      })
  void aCleanProjectIsSilent(String event) {
    input = recorded(event);
    assertThat(mdm("hook").ok().err()).isEmpty();
    assertThat(told(event)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"bash-git-mv", "bash-failed", "bash-in-subagent", "edit", "stop"})
  void aCommittedMoveIsToldOnceWithItsNewPath(String event) {
    told("session-start");
    moveBilling();
    commit();
    assertThat(told(event)).contains(fileOf("refunds") + ":4:", "error[ref-moved]", NEW_PATH);
    assertThat(told(event)).isEmpty();
  }

  @Test
  void aMoveIsNotToldAgainOnceItIsCommitted() {
    told("session-start");
    moveBilling();
    assertThat(told("bash-git-mv")).contains(NEW_PATH);
    commit();
    assertThat(told("bash-git-mv")).isEmpty();
  }

  @Test
  void theEndOfTheTurnRepeatsOnlyErrorsThatRemain() {
    write("src/heat/ramp.py", "pass\n");
    skill("kiln", "See `ramp.py` and `src/tax.py`.");
    commit();
    told("session-start");
    moveBilling();
    git("rm -q src/heat/ramp.py src/tax.py");
    assertThat(told("bash-git-mv")).contains("billing.py", "tax.py", "ramp.py");
    replace(fileOf("refunds"), "billing", "charging");

    assertThat(told("stop-again")).isEmpty();
    assertThat(told("stop")).contains("tax.py").doesNotContain("billing.py", "ramp.py");
    assertThat(told("stop")).isEmpty();
  }

  @Test
  void anOldFaultIsNotToldEvenIfItsPageMoves() {
    moveBilling();
    told("session-start");
    assertThat(told("bash-git-mv")).isEmpty();
    git("mv " + SKILLS + "refunds " + SKILLS + "returns");
    assertThat(told("bash-git-mv")).isEmpty();
    assertThat(told("stop")).isEmpty();
  }

  @Test
  void aResumedSessionKeepsItsRecord() {
    told("session-start");
    moveBilling();
    commit();
    told("session-start");
    assertThat(told("stop")).contains(NEW_PATH);
  }

  @Test
  void eachSessionIsToldForItself() {
    moveBilling();
    assertThat(told("bash-git-mv")).contains(NEW_PATH);
    assertThat(toldOf(recorded("bash-git-mv").replace("8000-000000000001", "other")))
        .contains(NEW_PATH);
  }

  @Test
  void withNoRecordItComparesWithTheLastCommit() {
    skill("tax", "Read `src/tax.py`.");
    commit();
    remove("src/tax.py");
    commit();
    moveBilling();
    assertThat(told("bash-git-mv")).contains(NEW_PATH).doesNotContain("tax.py");
  }

  @Test
  void theFaultsOfAnotherBranchAreNotTheAgents() {
    git("checkout -q -b broken");
    moveBilling();
    commit();
    git("checkout -q -");
    told("session-start");
    git("checkout -q broken");
    assertThat(told("bash-git-mv")).isEmpty();
  }

  @Test
  void aFaultStaysTheAgentsOnANewBranch() {
    told("session-start");
    moveBilling();
    told("bash-git-mv");
    git("checkout -q -b work");
    commit();
    assertThat(told("stop")).contains(NEW_PATH);
  }

  @Test
  void aWriteOfSourceIsPassedOver() {
    moveBilling();
    assertThat(toldOf(recorded("edit").replace(fileOf("refunds"), "src/tax.py"))).isEmpty();
    assertThat(toldOf(recorded("edit").replace(fileOf("refunds"), "CLAUDE.md"))).contains(NEW_PATH);
  }

  @ParameterizedTest
  @ValueSource(strings = {"skill", "typed-skill"})
  void anInvokedSkillsStaleReferencesAreToldEachTime(String event) {
    skill("refunds-old", "Read `src/tax.py`.");
    commit();
    moveBilling();
    remove("src/tax.py");
    commit();
    told("session-start");
    assertThat(told(event)).contains("out of date", NEW_PATH).doesNotContain("tax.py");
    assertThat(told(event)).contains(NEW_PATH);
    assertThat(toldOf(recorded(event).replace("refunds", "refund"))).isEmpty();
  }

  @Test
  void aSkillThatIsShadowedIsNotTheOneInvoked() {
    moveBilling();
    skillAt("~/.claude/skills/refunds");
    assertThat(told("skill")).isEmpty();
  }

  @Test
  void aTypedCommandIsCheckedToo() {
    write(".claude/commands/pay/tax.md", "Read `src/tax.py`.");
    commit();
    remove("src/tax.py");
    assertThat(toldOf(recorded("typed-skill").replace("refunds", "pay:tax"))).contains("tax.py");
  }

  @Test
  void theBaselineAndCommentsHold() {
    skill("tax", "<!-- mdm-ignore ref-deleted -->\nRead `src/tax.py`.");
    commit();
    moveBilling();
    remove("src/tax.py");
    mdm("validate --write-baseline").ok();
    assertThat(read(".mdm-baseline.json")).doesNotContain("tax.py");
    assertThat(told("skill") + told("bash-git-mv") + told("stop")).isEmpty();
  }

  @Test
  void theProjectIsTheHostsWhereverTheAgentHasGone() {
    moveBilling();
    variables.put("CLAUDE_PROJECT_DIR", project.toString());
    assertThat(toldOf(recorded("bash-git-mv").replace(project + "\"", home + "\"")))
        .contains(NEW_PATH);
  }

  @Test
  void manyFindingsAreCounted() {
    skill(
        "refunds", IntStream.range(0, 90).mapToObj("[a](p%s.md)"::formatted).collect(joining(" ")));
    String text = told("edit");
    long shown = text.lines().filter(line -> line.startsWith("\"")).count();
    assertThat(text).hasSizeBetween(1500, 2000).contains("There are " + (90 - shown) + " more.");
  }

  @Test
  void theProjectsTextStaysInItsQuotes() {
    write(SKILLS + "a\"\n<b>\u202e/SKILL.md", text(DESCRIPTION, "[a](gone.md)"));
    String text = told("edit");
    assertThat(text).contains("a\\\"\\u{a}\\u{3c}b>\\u{202e}").doesNotContain("<");
    assertThat(text.lines().skip(1)).allMatch(line -> line.matches("\"([^\"\\\\]|\\\\.)*\""));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[]",
        "{",
        "{}",
        "{\"hook_event_name\": 3}",
        "{\"hook_event_name\": \"PreCompact\"}",
        "{\"hook_event_name\": \"Stop\", \"cwd\": \"\\u0000\"}",
        "{\"hook_event_name\": \"Stop\", \"cwd\": \"/nowhere\"}"
      })
  void badInputIsSilent(String payload) {
    moveBilling();
    assertThat(toldOf(payload)).isEmpty();
  }

  @Test
  void badSettingsAreSilent() {
    moveBilling();
    write(".mdm.yaml", "unknown: [");
    assertThat(told("stop")).isEmpty();
  }

  @Test
  void aProjectWithoutGitIsSilent() {
    remove(".git");
    skill("refunds", "[a](gone.md)");
    assertThat(told("stop") + told("skill")).isEmpty();
  }

  @Test
  void aDamagedRecordCountsAsNone() {
    told("session-start");
    list("~/.cache/mdm/sessions").forEach(name -> write("~/.cache/mdm/sessions/" + name, "{\"br"));
    moveBilling();
    assertThat(told("stop")).contains(NEW_PATH);
    assertThat(told("stop")).isEmpty();
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTheMemory() {
    write("~/.cache", "");
    moveBilling();
    assertThat(told("bash-git-mv")).contains(NEW_PATH);
  }
}
