package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScorecardTest extends Scratch {
  private static final String THOROUGH =
      """
      # Upgrading the database

      Start by opening the schema, and read `db/schema.sql` to the end.

      1. Draft the migration in a new file, and stop if a table has no owner.
      2. Apply it to the staging copy, where the smoke tests must pass.
      3. Print a summary of the rows that it touched.

      At the end of every table, append its status to `migration.log`. When you are called again,
      pick up at the table after the last one there.

      Get the operator's approval before you drop a table that holds rows. Take a dump of it, so
      that they can restore it later.
      """;

  private Json card(String text, String... options) {
    write("CLAUDE.md", text);
    return mdm("review CLAUDE.md --scorecard --format json", options)
        .json()
        .children("scorecards")
        .get(0);
  }

  private static List<String> scores(Json card) {
    return card.children("pillars").stream()
        .map(
            pillar ->
                pillar
                    .number("score")
                    .map(score -> "" + score.intValue())
                    .orElse(pillar.string("basis").orElseThrow()))
        .toList();
  }

  @Test
  void highScoresRestOnQuotedLines() {
    Json card = card(THOROUGH);
    assertThat(scores(card)).containsOnly("5");
    assertThat(card.string("band")).hasValue("ready");
    assertThat(card.children("pillars").subList(0, 4))
        .map(pillar -> pillar.children("evidence").get(0).integer("line", 0))
        .containsExactly(3, 9, 12, 5);
    write(".mdm.yaml", "scorecard: {ready: 26}\n");
    assertThat(card(THOROUGH).string("band")).hasValue("good");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|Before you suggest a glaze:\\n1. List the recipes under `glazes/` that use it.",
        "1|Update `work/firing.md` after every load.\\n"
            + "\\n"
            + "- On startup, read that file and go on from there.",
        "2|Deleting a database counts as destructive.\\n"
            + "\\n"
            + "Before such a step:\\n"
            + "1. Name the backup that you will make.\\n"
            + "2. Ask the user for a yes.",
        "3|**Phase 1: Bisque**\\n"
            + "- Deliverable: a fired test tile.\\n"
            + "- Gate: the tile is whole.\\n"
            + "\\n"
            + "**Phase 2: Glaze**\\n"
            + "- Gate: the same as in phase 1.\\n"
            + "\\n"
            + "**Phase 3: Lustre**"
      })
  void readsLeadInsAndLabels(int pillar, String text) {
    assertThat(scores(card(text.replace("\\n", "\n"))).get(pillar)).isEqualTo("5");
  }

  @Test
  void keywordsAndBrevityEarnNothing() {
    Json card =
        card(
            """
            read before first `a.md`, progress, state, resume, checkpoint, confirm, backup, undo, gate, phase

            1. phase
            2. gate
            3. verify
            """);
    assertThat(scores(card))
        .containsExactly("needs-judge", "not-applicable", "not-applicable", "needs-judge", "5");
    assertThat(card.string("band")).hasValue("not rated");
    assertThat(card.strings("blocks")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"[TODO: say more]", "- TODO", "Owner: TBD"})
  void unfinishedTextIsNeverReady(String rest) {
    assertThat(card(THOROUGH + "\n" + rest + "\n").string("band")).hasValue("not ready");
  }

  @Test
  void comparesWithARevision() {
    skill("kiln", "Fire.");
    write(
        "CLAUDE.md",
        THOROUGH.replace("Take a dump of it, so\nthat they can restore it later.", ""));
    commit();
    assertThat(card(THOROUGH, "--since", "HEAD").child("before").integer("total", 0)).isEqualTo(24);
    assertThat(mdm("review CLAUDE.md --scorecard --since HEAD").out())
        .contains("25/25, ready; was 24/25", "(was 4/5)");
  }
}
