package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;

class SearchTest extends Scratch {
  @Test
  void ranksNameThenDescriptionThenTextAndShowsTheLine() {
    skill("a-text", "Intro.\n\n%s".formatted("Glaze the rim, then glaze it again.\n".repeat(50)));
    skill("b-described", "description: Mixes a GLAZE.", "Stir.");
    skill("c-glaze", "Dip.");
    skill("d-inside", "Leave it unglazed.");
    skill("e-none", "Fire.");
    assertThat(mdm("search glaze --json").rows("skills", "name", "line"))
        .containsExactly("c-glaze 0", "b-described 0", "a-text 6", "d-inside 4");
    assertThat(mdm("search rim glaze").lines())
        .hasSize(2)
        .last()
        .asString()
        .contains("6: Glaze the rim");
    assertThat(mdm("search glaze .*").ok().err()).contains("No skill holds all of");
    mdm("search", " ").refused("needs a word");
  }
}
