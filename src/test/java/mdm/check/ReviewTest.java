package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewTest extends Scratch {
  private List<String> review(String... options) {
    return mdm("review --format json", options).rows("findings", "rule");
  }

  @Test
  void adviceStaysOutOfValidateAndIsGroupedByPriority() {
    skill("kiln", "description: Helps with kilns.", "Try to fire it. See [it](gone.md).");
    write(SKILLS + "kiln/references/cones.md", "Cones.\n");
    assertThat(findings()).containsExactly("error ref-broken-link 4");
    assertThat(mdm("review --format json").rows("findings", "priority", "rule"))
        .containsExactly(
            "P0 ref-broken-link",
            "P1 style-no-trigger",
            "P1 style-vague-description",
            "P2 style-uncited-file");
    assertThat(mdm("review --format markdown").out())
        .containsSubsequence("## P0", "## P1", "## P2");
  }

  @Test
  void manualSkillsAndOtherLanguagesNeedNoEnglishTrigger() {
    skill("kiln", "description: Fires.\ndisable-model-invocation: true", "Fire it.");
    skill(
        "ofen",
        "description: Plant die Brände für den Ofen und ist nicht für Glasuren.",
        "Lies die Datei und prüfe das Ergebnis mit der Liste.");
    skill("kama", "description: 窯の焼成を計画します。", "最初にファイルを読んでください。");
    assertThat(mdm("review --format json").rows("findings", "rule")).isEmpty();
    assertThat(mdm("review ofen --scorecard").out()).contains("not rated");
  }

  @Test
  void descriptionsWithDifferentVerbsDoNotCompete() {
    String rest =
        " slow stoneware glaze firings, ramps, holds, cones, shelves, stilts. Use when loading.";
    skill("kiln", "description: Plans" + rest, "Go.");
    skill("oven", "description: Audits" + rest, "Go.");
    assertThat(mdm("review --format json").rows("findings", "rule")).isEmpty();
  }

  @Test
  void aHabitOfTheLibraryIsToldOnce() {
    IntStream.range(0, 40)
        .forEach(i -> skill("kiln" + i, "description: Fires to cone " + i + ".", "Fire."));
    assertThat(review()).hasSize(40);
    assertThat(mdm("review").lines())
        .hasSizeLessThan(20)
        .last()
        .asString()
        .contains("1 P1", "40 places");
  }

  @Test
  void aMatterOfTasteRunsOnlyWhenAskedFor() {
    skill("kiln", "Try to fire it.");
    assertThat(review()).isEmpty();
    assertThat(review("--select", "style")).containsExactly("style-hedge");
    write(".mdm.yaml", "rules: {style-hedge: info}\n");
    assertThat(review()).containsExactly("style-hedge");
  }

  @Test
  void numberedFilesAreStagesOnlyWhereTheSkillSaysSo() {
    skill(
        "tarot", "Step 1: draw a card.\n\nIts meaning is in `cards/`. Show `agents/openai.yaml`.");
    Stream.of("cards/00-fool.md", "cards/01-magician.md", "cards/03-empress.md", "assets/icon.svg")
        .forEach(file -> write(SKILLS + "tarot/" + file, "A card.\n"));
    write(SKILLS + "tarot/agents/openai.yaml", "icon: assets/icon.svg\n");
    assertThat(review()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1. a;2. b;4. c|1",
        "## Step 1;## Step 2;## Step 2|1",
        "1. a;1. b;1. c|0",
        "1. a;2. b;## More;4. c|0",
        "1. a;2. b;3a. c;4. d|0",
        "## Step 1;## Step 2;### Step 3;## Step 4|0",
        "## Step 1;## Step 2 (new pots);## Step 2 (old pots)|0",
        "## 10. a;## 20. b;## 30. c|0",
        "Greet {user_name}, and replace `{skillName}`.|0"
      })
  void findsOnlyRealSlipsInNumbersAndMarkers(String lines, int slips) {
    skill("kiln", lines.replace(";", "\n\n"));
    assertThat(review()).hasSize(slips);
  }

  @Test
  void sinceKeepsOnlyNewAdvice() {
    skill("kiln", "description: Fires.", "Fire.");
    commit();
    skill("kiln", "description: Fires.", "Fire {skillName}.");
    assertThat(review("--since", "HEAD")).containsExactly("style-template-marker");
  }

  @Test
  void refusesAPatternThatIsNone() {
    write(".mdm.yaml", "conventions:\n  name: 'acme-[a'\n");
    mdm("validate").refused(".mdm.yaml:2", "not a regular expression");
  }
}
