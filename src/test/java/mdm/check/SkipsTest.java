package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Faults that Claude Code copes with, and for which some other hosts skip the skill. */
class SkipsTest extends Scratch {
  private static final String SOUND = "name: kiln\n" + DESCRIPTION;
  private static final String HINT = SOUND + "\nargument-hint: [cone]";
  private static final String COPILOT = ".github/copilot-instructions.md";

  record Fault(String finding, String text, String hosts, String host) {
    @Override
    public String toString() {
      return finding;
    }
  }

  static List<Fault> faults() {
    return List.of(
        new Fault(
            "frontmatter-unquoted 3",
            text("name: kiln\ndescription: Plans: firings", "Go."),
            "Copilot CLI and Cursor skip",
            "copilot"),
        new Fault(
            "description-too-long 3",
            text("name: kiln\ndescription: " + "x".repeat(1100), "Go."),
            "Copilot CLI skips",
            "copilot"),
        new Fault("frontmatter-type 4", text(HINT, "Go."), "Copilot CLI skips", "copilot"),
        new Fault(
            "frontmatter-duplicate-key 4",
            text(SOUND + "\nname: kiln", "Go."),
            "Codex, OpenCode, Copilot CLI and Cursor skip",
            "opencode"),
        new Fault(
            "file-bom 1", "\uFEFF" + text(SOUND, "Go."), "Codex and Gemini CLI skip", "codex"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void theLevelFollowsTheHostsInUseAndItIsSaidOnce(Fault fault) {
    write(fileOf("kiln"), fault.text());
    link(".agents/skills", "../.claude/skills");
    assertThat(findings()).containsExactly("info " + fault.finding());
    assertThat(finding().string("message").orElseThrow())
        .endsWith(", but " + fault.hosts() + " the skill");
    assertThat(findings("--profile=spec")).contains("error " + fault.finding());
    assertThat(findings("--host", fault.host())).containsExactly("error " + fault.finding());
    List.of(COPILOT, ".cursor/mcp.json", ".codex/config.toml").forEach(sign -> write(sign, ""));
    assertThat(findings()).containsExactly("warning " + fault.finding());
  }

  @ParameterizedTest
  @MethodSource("faults")
  void whatIsPublishedMayMeetAnyHost(Fault fault) {
    write("skills/kiln/SKILL.md", fault.text());
    assertThat(findings()).containsExactly("warning " + fault.finding());
    writeJson(".claude-plugin/plugin.json", "{'name': 'pots'}");
    assertThat(findings()).containsExactly("warning " + fault.finding());
  }

  @Test
  void whatOnlyCursorsManualAsksIsAdviceUntilCursorIsNamed() {
    skill("kiln", "name: oven\n" + DESCRIPTION, "Go.");
    write(".cursor/mcp.json", "");
    assertThat(findings()).containsExactly("info name-mismatch 2");
    assertThat(finding().string("message").orElseThrow()).endsWith("but Cursor skips the skill");
    assertThat(findings("--host=cursor")).containsExactly("error name-mismatch 2");
    assertThat(findings("--profile=spec")).contains("error name-mismatch 2");
  }

  @Test
  void whatNoHostMindsIsAdviceEvenIfPublished() {
    write("skills/kiln/SKILL.md", text(SOUND + "\nwhen_to_use: [a, b]", "Go."));
    assertThat(findings()).containsExactly("info frontmatter-type 4");
    assertThat(finding().string("message").orElseThrow()).endsWith("Claude Code copes");
  }

  @Test
  void aHostInUseThatCopesOrHasItsOwnCopyRaisesNothing() {
    skill("kiln", HINT, "Go.");
    write("opencode.json", "{}");
    assertThat(findings()).containsExactly("info frontmatter-type 4");
    write(COPILOT, "");
    write(".github/skills/kiln/SKILL.md", text(SOUND, "Go."));
    assertThat(findings()).containsExactly("info host-copy-differs 1", "info frontmatter-type 4");
  }

  @Test
  void eachFaultNamesOnlyTheHostsThatMindIt() {
    skill("kiln", "description: Plans: firings\nargument-hint: [cone]", "Go.");
    write("opencode.json", "{}");
    assertThat(mdm("validate --format json").rows("findings", "severity", "message"))
        .satisfiesExactly(
            row -> assertThat(row).isEqualTo("warning OpenCode skips this skill: it has no 'name'"),
            row ->
                assertThat(row)
                    .startsWith("info")
                    .endsWith("but Copilot CLI and Cursor skip the skill"),
            row -> assertThat(row).startsWith("info").endsWith("but Copilot CLI skips the skill"));
  }

  @Test
  void theSettingsHaveTheLastWordAndHideNoNamedHostsError() {
    skill("kiln", HINT, "Go.");
    write(".mdm.yaml", "rules: {frontmatter-type: warning}\n");
    assertThat(findings()).containsExactly("warning frontmatter-type 4");
    assertThat(findings("--host=copilot"))
        .containsExactly("warning frontmatter-type 4", "error host-skipped 4");
    write(".mdm.yaml", "rules: {frontmatter-type: off}\n");
    assertThat(findings("--host=copilot")).containsExactly("error host-skipped 4");
  }

  @Test
  void aCommandIsNoOtherHostsBusiness() {
    write(".claude/commands/fire.md", text("description: Fires: hot", "Go."));
    write(COPILOT, "");
    assertThat(finding("--scope=project").string("message").orElseThrow()).endsWith("repairs that");
  }

  @Test
  void createNamesTheHostsThatSkipAName() {
    skill("kiln", "Go.");
    assertThat(mdm("create", "hot kiln").ok().err()).contains("Cursor skips it");
  }
}
