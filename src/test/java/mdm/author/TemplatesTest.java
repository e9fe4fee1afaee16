package mdm.author;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdm.document.yaml.Frontmatter;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplatesTest extends Scratch {
  private static final String TEAM = ".mdm/templates/";

  @BeforeEach
  void startALibrary() {
    write(SKILLS + ".keep", "");
  }

  static Stream<String> templates() {
    return Stream.of(
        "basic rules-wrapper tool-wrapper generator reviewer inversion pipeline workflow staged-workflow quality-gate infra-awareness language-awareness utility persona"
            .split(" "));
  }

  /** Answers every text question; the others get their first or their last choice. */
  private String[] answers(String template, boolean last) {
    return mdm("templates --format json", template)
        .json()
        .children("templates")
        .get(0)
        .children("questions")
        .stream()
        .filter(
            question ->
                question.string("default").isEmpty()
                    || !question.string("type").orElseThrow().equals("text"))
        .map(
            question -> {
              String key = question.string("key").orElseThrow();
              List<String> choices =
                  question.string("type").orElseThrow().equals("yes-no")
                      ? List.of("no", "yes")
                      : question.strings("choices");
              return "--set="
                  + key
                  + "="
                  + (!choices.isEmpty()
                      ? choices.get(last ? choices.size() - 1 : 0)
                      : key.equals("description")
                          ? "Plans firings: bisque & glaze. Use when loading the kiln."
                          : key.equals("conversion")
                              ? (last ? "tr a-z A-Z" : "text.upper()")
                              : "the kiln's " + key);
            })
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @MethodSource("templates")
  void isCleanAloneAndWithEveryPartial(String template) {
    List<String> partials = mdm("templates --format json").rows("partials", "name");
    assertThat(partials).hasSize(20);
    List<String> choices =
        Stream.concat(Stream.of("", "", String.join(",", partials)), partials.stream()).toList();
    String[][] answers = {answers(template, false), answers(template, true)};
    for (int i = 0; i < choices.size(); i++) {
      String library = "case" + i + "/" + SKILLS;
      write(library + ".keep", "");
      mdm(
              "-C case"
                  + i
                  + " create kiln.fire --template "
                  + template
                  + " --with="
                  + choices.get(i),
              answers[i % 2])
          .ok();
      mdm("-C case" + i + " validate --strict").ok();
      mdm("-C case" + i + " review --strict").ok();
    }
    for (int i = 0; i < 2; i++) {
      write("hosts" + i + "/" + SKILLS + ".keep", "");
      mdm("-C hosts" + i + " create kiln-fire --template " + template, answers[i]).ok();
      assertLoadsEverywhere("-C hosts" + i);
    }
  }

  @Test
  void listsEveryTemplateWithWhenToChooseIt() {
    Run run = mdm("templates --format json");
    assertThat(run.rows("templates", "name"))
        .containsExactlyInAnyOrderElementsOf(templates().toList());
    assertThat(run.rows("templates", "when")).doesNotContain("");
    assertThat(run.rows("partials", "when")).doesNotContain("");
  }

  @Test
  void theSampleLibraryIsClean() {
    exec("cp", "-R", Path.of("skills-sample").toAbsolutePath() + "/.", SKILLS).ok();
    assertThat(mdm("validate --strict").ok().out()).contains("10 skills and 1 rules file");
    assertLoadsEverywhere("-C .");
  }

  @ParameterizedTest
  @CsvSource({"python, convert.py", "bash, convert.sh"})
  void aUtilityHasOneScriptThatRuns(String language, String script) {
    mdm("create tool --template utility --set language=" + language, "--set=input=it's \"odd\" \\")
        .ok();
    assertThat(list(SKILLS + "tool/scripts")).containsExactly(script);
    assertThat(exec(path(SKILLS + "tool/scripts/" + script).toString(), "--help").ok().out())
        .containsIgnoringCase("usage");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a: b #c",
        "\"quoted\" & <b>",
        "two\nlines\n---\nname: x",
        "true",
        "007",
        "{{name}} $1 \\n",
        "- 窯 🔥",
        " padded "
      })
  void anyDescriptionReadsBackTheSame(String description) {
    mdm("create kiln --description", description).ok();
    assertThat(Frontmatter.of(read(fileOf("kiln"))).failure()).isNull();
    assertThat(Frontmatter.of(read(fileOf("kiln"))).fields().text("description"))
        .isEqualTo(description);
  }

  @Test
  void unansweredQuestionsBecomePlaceholdersThatValidateReports() {
    mdm("create kiln").ok();
    assertThat(finding().string("rule")).hasValue("body-placeholder");
  }

  @Test
  void aRulesWrapperAddsItsSectionAndKeepsTheRest() {
    write(SKILLS + "git.rules.md", "# Git\r\n\r\nOurs.");
    mdm("create git.push --template rules-wrapper").ok();
    assertThat(read(SKILLS + "git.rules.md")).startsWith("# Git\r\n\r\nOurs.\r\n\r\n## Push\r\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"../out", "a/b", "..", ".hidden", "synced", "KILN", "kiln"})
  void aBadOrTakenNameIsRefused(String name) {
    skill("kiln", "Mine.");
    Map<String, String> before = snapshot(".");
    String cause = name.equalsIgnoreCase("kiln") ? "already exists" : "cannot be the name";
    mdm("create", name).refused(cause);
    mdm("copy kiln", name).refused(cause);
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void theTeamBeatsThePersonWhoBeatsTheBuiltIn() {
    write("~/.config/mdm/templates/basic/SKILL.md", "Personal {{name}}\n");
    mdm("create one").ok();
    write(
        TEAM + "basic/SKILL.md",
        "{{#hot}}Hot {{/hot}}{{cone}}{{#cone_six}}!{{/cone_six}} by {{who}}\n");
    write(
        TEAM + "basic/template.yaml",
        """
        questions:
          hot: {type: yes-no, default: yes}
          cone: {choices: [five, six]}
          who: {default: '{{title}} crew'}
        """);
    mdm("create two --set cone=SIX").ok();
    assertThat(read(fileOf("one"))).isEqualTo("Personal one\n");
    assertThat(read(fileOf("two"))).isEqualTo("Hot six! by Two crew\n");
    mdm("create three --set cone=ten").refused("five, six");
  }

  @Test
  void anUnknownVariableKeyOrPartialIsNamed() {
    write(TEAM + "typo/SKILL.md", "{{^name}}{{nmae}}{{/name}}");
    mdm("create kiln --template typo").refused("'nmae'", "did you mean 'name'?");
    mdm("create kiln --set colour=red").refused("'colour'");
    mdm("create kiln --with verfy").refused("did you mean 'verify'?");
    mdm("create kiln --template reviwer").refused("did you mean 'reviewer'?");
  }

  @Test
  void aTemplateStaysInItsOwnFolders() {
    write("../secret.md", "secret");
    write(TEAM + "reads/SKILL.md", "{{> ../../../../secret}}");
    link(TEAM + "links/SKILL.md", path("../secret.md").toString());
    write(TEAM + "writes/SKILL.md", "Go.");
    write(TEAM + "writes/{{description}}.md", "Out.");
    mdm("create kiln --template reads").refused("no partial");
    mdm("create kiln --template links").refused("leads out of");
    mdm("create kiln --template writes --description ../../escape")
        .refused("outside the new skill");
    assertThat(list(SKILLS)).containsExactly(".keep");
  }

  private void assertLoadsEverywhere(String place) {
    assertThat(mdm(place + " review --scorecard --json").rows("scorecards", "band"))
        .isSubsetOf("ready", "good", "not rated");
    assertThat(mdm(place + " review --json").rows("findings", "rule")).isEmpty();
    mdm(place + " hosts --link").ok();
    assertThat(mdm(place + " hosts --json").ok().out()).doesNotContain("\"loaded\": false");
    mdm(place + " validate --strict --host codex --host copilot --host cursor").ok();
  }

  @ParameterizedTest
  @MethodSource("templates")
  void noStubPassesValidate(String template) {
    mdm("create kiln --template " + template + " --description Fires.");
    mdm("validate --strict").exits(1);
  }

  @Test
  void aUtilityIsUnfinishedUntilItsScriptConverts() {
    write("in.txt", "clay\n");
    mdm("create stub --template utility --set input=a --set output=b --set edge=c").ok();
    mdm("validate --strict").exits(1);
    exec(path(SKILLS + "stub/scripts/convert.py").toString(), "in.txt").exits(1);
    mdm("create real --template utility --set conversion=text.upper()").ok();
    assertThat(exec(path(SKILLS + "real/scripts/convert.py").toString(), "in.txt").ok().out())
        .isEqualTo("CLAY\n");
  }

  @Test
  void composesADescriptionAndCountsPlaceholdersInEveryFile() {
    mdm(
            "create locks --template infra-awareness",
            "--set=artifact=migrations",
            "--set=rule=build indexes concurrently",
            "--set=failure=The table is locked.")
        .ok();
    assertThat(read(fileOf("locks")))
        .contains(
            "description: Build indexes concurrently. Otherwise the table is locked. Use when"
                + " changing migrations.");
    assertThat(mdm("create api --template reviewer --set subject=APIs").err())
        .contains("Fill in 2 placeholders");
  }

  @Test
  void patternsCombine() {
    mdm("create both --template pipeline --with reviewer --set fork=yes --set step1=Load --set"
            + " step5=Cool")
        .ok();
    assertThat(read(fileOf("both")))
        .containsSubsequence(
            "context: fork\n---",
            "# Both",
            "## Step 1: Load",
            "## Step 5: Cool",
            "## Reviewer",
            "references/checklist.md")
        .containsOnlyOnce("# Both");
    assertThat(findings()).allMatch(finding -> finding.contains("body-placeholder"));
  }

  @ParameterizedTest
  @EnumSource(Saved.class)
  void makesASkillOfACommandHoweverItIsSaved(Saved form) {
    write("docs/guide.md", "# Guide\n");
    write(
        ".claude/commands/Ship It.md",
        form.bytes(
            text(
                "description: Ships é.\nargument-hint: '[where]'",
                "Ship {{it}} to $ARGUMENTS; see [this](../../docs/guide.md#guide).")));
    mdm("create --from", ".claude/commands/Ship It.md").ok();
    assertThat(read(fileOf("ship-it")).replace("\r", "").strip())
        .isEqualTo(
            text(
                    "name: ship-it\ndescription: Ships é.\nargument-hint: '[where]'",
                    "Ship {{it}} to $ARGUMENTS; see [this](../../../docs/guide.md#guide).")
                .strip());
  }

  @Test
  void makesASkillOfAPlainPrompt() {
    write("prompt.txt", "Wedge the clay.\n");
    assertThat(mdm("create wedge --from prompt.txt").ok().err()).contains("Fill in 1 placeholder");
    mdm("create knead --from prompt.txt --description", "Kneads: well.").ok();
    assertThat(read(fileOf("knead"))).endsWith("---\n\nWedge the clay.\n");
    mdm("validate --strict knead").ok();
    mdm("create --from nothing.md").refused("nothing.md");
  }
}
