package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.io.Json;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputTest extends Scratch {
  @Test
  void aDiagnosticShowsRulePlaceSourceAndRemedy() {
    skill("kiln", "description: Load shelf #2 first", "Go.");
    assertThat(mdm("validate").exits(1).out())
        .isEqualTo(
            """
            error[frontmatter-comment]: ' #' starts a comment, so '#2 first' is lost from 'description'; the model will see 'Load shelf'
             --> .claude/skills/kiln/SKILL.md:2:25
              |
            2 | description: Load shelf #2 first
              |                         ^^^^^^^^
              = help: quote it: description: "Load shelf #2 first" [--fix]

            Checked 1 skill: 1 error, 0 warnings.
            1 can be fixed with --fix.
            """);
    skill("kiln", "description: Load: first", "Go.");
    write(".github/copilot-instructions.md", "");
    mdm("validate").ok();
    mdm("validate --strict").exits(1);
  }

  @Test
  void everyFormatGivesThePlace() {
    skill("kiln", "See [it](gone.md).");
    assertThat(mdm("validate --format concise").exits(1).lines())
        .containsExactly(
            ".claude/skills/kiln/SKILL.md:4:10: error[ref-broken-link] 'gone.md' does not exist");
    assertThat(mdm("validate --format github").out())
        .startsWith(
            "::error"
                + " file=.claude/skills/kiln/SKILL.md,line=4,col=10,endColumn=17,title=ref-broken-link::");
    Json result =
        mdm("validate --format sarif").json().children("runs").get(0).children("results").get(0);
    assertThat(result.string("ruleId")).hasValue("ref-broken-link");
    assertThat(
            result
                .children("locations")
                .get(0)
                .child("physicalLocation")
                .child("region")
                .integer("startLine", 0))
        .isEqualTo(4);
  }

  @Test
  void colourIsOnlyForThoseWhoAsk() {
    skill("kiln", "See [it](gone.md).");
    assertThat(mdm("validate").out()).doesNotContain("\033");
    assertThat(mdm("validate --color always").out()).contains("\033[31m");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "list",
        "describe",
        "show evil",
        "validate",
        "validate --format json",
        "validate --format github",
        "review --scorecard",
        "budget",
        "refs",
        "prune --verbose"
      })
  void skillTextCannotDriveTheTerminal(String command) {
    skill(
        "evil\033[2J",
        "description: \"Wipes \\e]0;title\\a and \\x9b2J\"",
        "# \033[41m\nSee [it](a\u009b.md) \033[2J.");
    Run run = mdm(command + " --color always");
    assertThat((run.out() + run.err()).replaceAll("\033\\[(0|1|2|3[1-6])m", ""))
        .isNotEmpty()
        .doesNotContain("\033", "\007", "\u009b");
  }

  @Test
  void skillTextCannotForgeAnAnnotation() {
    skill("a,b", DESCRIPTION + "\neffort: \"x%0A\\n::error::forged\"", "Go.");
    assertThat(mdm("validate --format github").lines())
        .singleElement()
        .asString()
        .contains("skills/a%2Cb/", "x%250A%0A::error::forged");
  }

  @Test
  void skillTextStaysInItsTableCellAndMermaidLabel() {
    skill("a|\"]b", DESCRIPTION + "\neffort: \"<img src=x> | [l](u) @team\"", "Run /other-one.");
    skill("other-one", "Go.");
    assertThat(mdm("validate --format markdown").out())
        .contains("&lt;img src=x&gt; \\| \\[l\\](u)")
        .doesNotContain("<img", "@team");
    assertThat(mdm("refs --format mermaid").lines())
        .contains("  n0[\"a#124;#34;#93;b\"]", "  n0 --> n1");
  }

  @Test
  void aNameCannotForgeALineNorASkillAColour() {
    skill("kiln", "description: \"a \uFDD3 b \\uDFF3 c\"", "Go.");
    link(SKILLS + "x\n::error::forged", "nowhere");
    Run run = mdm("validate --format github");
    assertThat(run.err()).contains("x\\x0a::error::forged").doesNotContain("\n::error");
    assertThat(mdm("show kiln --color always").out())
        .contains("a \\ufdd3 b \uFFFD c")
        .doesNotContain("\033[31m");
  }

  @Test
  void sarifKeepsTextAsTextAndHasWhatGitHubRequires() {
    skill("kiln", DESCRIPTION + "\neffort: \"{0} [docs](https://example.com)\"", "Go.");
    Json run = mdm("validate --format sarif").json().children("runs").get(0);
    Json result = run.children("results").get(0);
    assertThat(result.child("message").string("text").orElseThrow())
        .contains("{{0}} \\[docs\\](https://example.com)");
    assertThat(
            result
                .children("locations")
                .get(0)
                .child("physicalLocation")
                .child("region")
                .integer("endLine", 0))
        .isEqualTo(3);
    assertThat(
            run.child("tool").child("driver").children("rules").get(0).child("help").string("text"))
        .isPresent();
    replace(fileOf("kiln"), "effort", "license: MIT\neffort");
    assertThat(mdm("validate --format sarif").out())
        .contains(result.child("partialFingerprints").string("mdmFinding/v1").orElseThrow());
  }
}
