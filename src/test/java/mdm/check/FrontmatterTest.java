package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults and false alarms that people have reported against other tools. */
class FrontmatterTest extends Scratch {
  private String description() {
    return mdm("describe --format json").rows("skills", "description").get(0);
  }

  @Test
  void aColonInAPlainValue() {
    skill("kiln", "name: kiln\ndescription: Plan a firing: bisque first", "Go.");
    assertThat(description()).isEqualTo("Plan a firing: bisque first");
    assertThat(mdm("validate --verbose").out())
        .contains("SKILL.md:3:27", "description: \"Plan a firing: bisque first\"");
    assertThat(findings()).containsExactly("info frontmatter-unquoted 3");
    assertThat(findings("--profile=spec")).containsExactly("error frontmatter-unquoted 3");
  }

  @Test
  void aHashStartsAComment() {
    skill("kiln", "description: Load shelf #2 before heating", "Go.");
    assertThat(description()).isEqualTo("Load shelf");
    assertThat(finding().string("message").orElseThrow()).contains("#2 before heating");
    mdm("validate --fix").ok();
    assertThat(description()).isEqualTo("Load shelf #2 before heating");
  }

  @ParameterizedTest
  @ValueSource(strings = {"|\n  ", ">-\n  ", ""})
  void aValueOnSeveralLines(String opening) {
    skill("kiln", "description: " + opening + "Plans firings.\n  Use for stoneware.", "Go.");
    assertThat(description()).isEqualTo("Plans firings. Use for stoneware.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void aSpaceAfterTheMarker() {
    write(fileOf("kiln"), "--- \ndescription: Plans firings.\n---\nGo.\n");
    assertThat(description()).isEqualTo("Plans firings.");
    assertThat(findings()).containsExactly("warning frontmatter-marker 1");
  }

  @Test
  void bracketsMakeAList() {
    skill("kiln", DESCRIPTION + "\nargument-hint: [cone]", "Go.");
    assertThat(findings()).containsExactly("info frontmatter-type 3");
    assertThat(finding().string("help").orElseThrow()).contains("\"[cone]\"");
  }

  @Test
  void aHostsFieldIsFlaggedOnlyByTheSpec() {
    skill("kiln", "name: kiln\n" + DESCRIPTION + "\ndisable-model-invocation: true", "Go.");
    assertThat(findings()).isEmpty();
    assertThat(findings("--profile=spec")).containsExactly("error frontmatter-unknown-key 4");
  }

  @Test
  void aMisspelledKeyGetsItsSpelling() {
    skill("kiln", DESCRIPTION + "\nlicence: MIT", "Go.");
    assertThat(finding().string("message").orElseThrow()).contains("did you mean 'license'?");
  }

  @ParameterizedTest
  @CsvSource({"窯, 1024, 0", "🔥, 1024, 0", "窯, 1025, 1"})
  void lengthsAreInCodePoints(String character, int count, int status) {
    skill("kiln", "name: kiln\ndescription: " + character.repeat(count), "Go.");
    mdm("validate --strict --profile spec").exits(status);
  }

  @Test
  void everyDocumentedFieldAndFormIsLegal() {
    skill(
        "coding.fix_it",
        """
        description: Fixes <FILE>. Use when asked.
        when_to_use: On request
        argument-hint: "[file]"
        arguments: [file, mode]
        disable-model-invocation: No
        user-invocable: on
        allowed-tools: Read, Bash(git add *)
        disallowed-tools:
          - Write
        model: haiku
        effort: xhigh
        context: fork
        agent: Explore
        background: 0
        hooks:
          Stop: []
        paths: "src/**, *.md"
        shell: bash
        metadata: {owner: kiln}
        license: MIT
        compatibility: Any
        displayName: Fix it\
        """,
        "Edit <FILE> and {{placeholder}} with $ARGUMENTS.");
    assertThat(findings()).isEmpty();
  }

  @Test
  void unparsableYamlSaysWhatTheHostDoes() {
    skill("kiln", "description: Plans firings\nand more of them", "Go.");
    assertThat(finding().string("message").orElseThrow()).contains("not indented", "no fields set");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      value = {
        "description: @team plans|info frontmatter-unquoted|repairs that",
        "description: Plans\\npaths: **/*.ts|info frontmatter-unquoted|repairs that",
        "description: Plans\\nmetadata:\\n\\tby: me|info frontmatter-invalid|repairs that",
        "description: Plans\\ndescription: Plans|info frontmatter-duplicate-key|forgives",
        "description: Plans\\nwhen_to_use: [a, b]|info frontmatter-type|copes",
        "description: Use when:\\n"
            + "disable-model-invocation: true|error frontmatter-invalid|will see 'Go.', and can"
            + " start this manual-only skill",
        "description: Plans\\n  these: those|error frontmatter-invalid|will see 'Go.'",
        "description: \"Plans --- fires\"|error frontmatter-misread|will see 'fires\"'",
        "description: \"Plans\\nfirings\"|error frontmatter-misread|stricter",
        "description: !important plans|error frontmatter-misread|will see 'plans'",
        "description: &more plans|error frontmatter-misread|an anchor",
        "description: Shelf #2 first|error frontmatter-comment|will see 'Shelf'",
        "description: Plans\\n"
            + "disable_model_invocation: true|error frontmatter-misspelled-key|did you mean",
        "description: Plans\\nallowed-tools: [“Read”]|error frontmatter-look-alike|curly",
        "description: \"Plans firings.”|error frontmatter-invalid|curly quote",
        "description: Plans\\nhooks:\\n\u00A0\u00A0Stop: []|error frontmatter-look-alike|no-break"
      })
  void severityFollowsFromWhatTheHostMakesOfIt(String header, String finding, String words) {
    skill("kiln", header.replace("\\n", "\n").replace("\\t", "\t"), "Go.");
    assertThat(mdm("validate --format json").rows("findings", "severity", "rule"))
        .containsExactly(finding);
    assertThat(finding().string("message").orElseThrow()).contains(words);
  }

  @Test
  void aRepairCanCostTheManualOnlyFlag() {
    skill("kiln", "description: Plans: firings\ndisable-model-invocation: true # hot", "Go.");
    assertThat(findings())
        .containsExactly("info frontmatter-unquoted 2", "error frontmatter-misread 3");
    assertThat(findings("--fix")).isEmpty();
  }

  @Test
  void curlyQuotesAreReplacedAndNotWrapped() {
    skill("kiln", "description: “Plans: bisque first.”", "Go.");
    assertThat(findings("--fix")).isEmpty();
    assertThat(description()).isEqualTo("Plans: bisque first.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      value = {
        "|Run `awk '{print $2}'`.|info",
        "|Sort by `pots.map { $0.name }`.|info",
        "|Fire $ARGUMENTS for $1.50.|warning",
        "|It costs $500, or \\$1.|",
        "argument-hint: x|Fix issue $0 in $1.|",
        "argument-hint: x|Fix $0 for $1.50.|warning",
        "argument-hint: x|Run `awk '{print $2}' $0`.|warning",
        "|Title\\n=======\\n\\n```\\n<<<<<<< a\\n=======\\n>>>>>>> b\\n```|",
        "|Write `` !`date` `` for that.|warning",
        "|Plugins use `${CLAUDE_PLUGIN_ROOT}/hooks/x.sh`.|",
        "|Read $CLAUDE_SKILL_DIR/SKILL.md|warning"
      })
  void aBodyIsJudgedByWhatTheHostDoesToIt(String field, String body, String level) {
    skill("kiln", DESCRIPTION + (field == null ? "" : "\n" + field), body.replace("\\n", "\n"));
    assertThat(findings())
        .hasSize(level == null ? 0 : 1)
        .allMatch(finding -> finding.startsWith(level + " body-"));
  }
}
