package mdm.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest extends Scratch {
  @BeforeEach
  void addAGoodNeighbourWithAFault() {
    skill("other", "See [it](gone.md).");
  }

  private void assertReportedWithoutStoppingTheRun(String phrase) {
    Run run = mdm("validate --format concise").exits(1);
    assertThat(run.out())
        .contains("kiln/SKILL.md", phrase, "ref-broken-link")
        .doesNotContain("mdm failed");
    assertThat(mdm("list").ok().lines()).containsExactly("kiln", "other");
    assertThat(mdm("describe").ok().lines())
        .last()
        .asString()
        .startsWith("other .... Plans firings");
    assertThat(mdm("review --scorecard --format json").exits(1).rows("scorecards", "name"))
        .containsExactly("kiln", "other");
    assertThat(mdm("budget --format json").ok().rows("skills", "name"))
        .containsExactlyInAnyOrder("kiln", "other");
    assertThat(mdm("conflicts").ok().out()).isEqualTo("No conflicts among 2 skills.\n");
    assertThat(mdm("refs other").ok().out()).contains("broken: 'gone.md' does not exist");
    assertThat(mdm("prune --format json").ok().rows("skills", "name", "verdict"))
        .hasSize(2)
        .contains("other review");
    assertThat(mdm("report").ok().out()).contains("kiln/SKILL.md", "gone.md");
  }

  @Test
  void aBinaryFile() {
    write(fileOf("kiln"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1});
    assertReportedWithoutStoppingTheRun("binary");
  }

  @Test
  void aPipe() {
    write(SKILLS + "kiln/note.txt", "");
    exec("mkfifo", fileOf("kiln")).ok();
    assertReportedWithoutStoppingTheRun("pipe");
    mdm("copy kiln twin").refused("pipe");
    mdm("shard " + fileOf("kiln")).refused("pipe");
  }

  @Test
  void aDanglingLinkAndLoops() {
    link(fileOf("kiln"), "nowhere.md");
    link(SKILLS + "loop", "loop");
    link(SKILLS + "up", "..");
    link(SKILLS + "other/self", ".");
    assertReportedWithoutStoppingTheRun("leads nowhere");
    assertThat(mdm("list").lines()).containsExactly("kiln", "other");
  }

  @Test
  void aFileOverTheLimit() {
    skill("kiln", "word ".repeat(1 << 20));
    assertReportedWithoutStoppingTheRun("limit of 4 MiB");
  }

  @Test
  void deepYaml() {
    skill("kiln", "metadata: " + "[".repeat(5000) + "]".repeat(5000), "Go.");
    assertReportedWithoutStoppingTheRun("deeper than the limit");
  }

  @Test
  void yamlAliasesThatMultiply() {
    skill(
        "kiln",
        "a0: &a0 [x]\n"
            + IntStream.range(1, 30)
                .mapToObj(
                    n -> "a" + n + ": &a" + n + " [" + ("*a" + (n - 1) + ", ").repeat(9) + "]")
                .collect(joining("\n")),
        "Go.");
    assertReportedWithoutStoppingTheRun("more aliases than the limit");
  }

  @Test
  void deepMarkdown() {
    skill("kiln", "> ".repeat(5000) + "deep");
    assertReportedWithoutStoppingTheRun("nested deeper");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "[", "`a", "[a](", "<a ", "a/b.md ", "<!--", "*a_"})
  void aVeryLongLine(String piece) {
    skill("kiln", "Go " + piece.repeat(50_000) + "\n\nSee [it](lost.md).");
    assertReportedWithoutStoppingTheRun("lost.md");
  }

  @Test
  void aHeadingOfSpaces() {
    skill("kiln", "# a" + " ".repeat(100_000) + "b");
    assertReportedWithoutStoppingTheRun("limit of 1,000");
  }

  @Test
  void aYamlTagBuildsNothing() {
    skill("kiln", "description: !!java.io.FileOutputStream " + path("made"), "Go.");
    assertThat(mdm("describe kiln").out()).contains("made");
    assertThat(path("made")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "librray: x|did you mean 'library'?",
        "version: 2|upgrade mdm",
        "rules: [a|not valid YAML",
        "rules: {ref-mvoed: off}|did you mean 'ref-moved'?",
        "budget: lots|above zero",
        "profile: x|claude-code, spec, upload"
      })
  void badSettingsNameTheFileAndTheRemedy(String settings, String phrase) {
    write(".mdm.yaml", settings);
    mdm("validate").refused(".mdm.yaml", phrase);
  }
}
