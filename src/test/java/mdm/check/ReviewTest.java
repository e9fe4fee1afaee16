package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class ReviewTest extends Scratch {
  private Json card(String target) {
    return mdm("review --scorecard --format json", target).json().children("scorecards").get(0);
  }

  @Test
  void adviceStaysOutOfValidateAndIsGroupedByPriority() {
    skill("kiln", "description: Helps with kilns.", "Try to fire it. See [it](gone.md).");
    assertThat(findings()).containsExactly("error ref-broken-link 4");
    assertThat(mdm("review --format json").rows("findings", "priority", "rule"))
        .containsExactly(
            "P0 ref-broken-link",
            "P1 style-no-trigger",
            "P1 style-vague-description",
            "P2 style-hedge");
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
    assertThat(card("ofen").string("band")).hasValue("ready");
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
  void keywordsEarnNothing() {
    write(
        "CLAUDE.md",
        """
        read before first `a.md`, progress, state, resume, checkpoint, confirm, backup, undo, gate, phase, deliverable

        1. phase
        2. gate
        3. verify
        """);
    assertThat(card("CLAUDE.md").integer("total", 99)).isLessThan(15);
    assertThat(card("CLAUDE.md").strings("blocks")).hasSize(3);
  }

  @Test
  void highScoresRestOnQuotedLines() {
    write(
        "CLAUDE.md",
        """
        # Upgrading the database

        Start by opening the schema, and read `db/schema.sql` to the end.

        1. Draft the migration in a new file, and stop if a table has no owner.
        2. Apply it to the staging copy, where the smoke tests must pass.
        3. Print a summary of the rows that it touched.

        At the end of every table, append its status to `migration.log`.
        When you are called again, pick up at the table after the last one there.

        Get the operator's approval before you drop a table that holds rows.
        Take a dump of it, so that they can restore it later.
        """);
    Json card = card("CLAUDE.md");
    assertThat(card.string("band")).hasValue("ready");
    assertThat(card.children("pillars"))
        .hasSize(5)
        .allSatisfy(pillar -> assertThat(pillar.children("evidence")).isNotEmpty());
    assertThat(card.children("pillars"))
        .map(pillar -> pillar.children("evidence").get(0).integer("line", 0))
        .containsExactly(3, 9, 12, 5, 1);
    assertThat(mdm("review CLAUDE.md --scorecard").out()).contains("heuristic");
    write(".mdm.yaml", "scorecard: {ready: 26}\n");
    assertThat(card("CLAUDE.md").string("band")).hasValue("good");
  }
}
