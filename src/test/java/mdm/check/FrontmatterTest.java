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
    assertThat(mdm("validate").out())
        .contains("SKILL.md:3:27", "description: \"Plan a firing: bisque first\"");
    assertThat(findings()).containsExactly("warning frontmatter-unquoted 3");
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
    assertThat(findings()).containsExactly("warning frontmatter-type 3");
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
}
