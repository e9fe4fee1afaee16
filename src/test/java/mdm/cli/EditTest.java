package mdm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditTest extends Scratch {
  @BeforeEach
  void recordWhatIsOpened() {
    script("../my editor", "printf '%s\\n' \"$@\" > ../opened");
    variables.put("EDITOR", path("../my editor").toString());
    Stream.of("kiln", "kiln-care", "glaze").forEach(name -> skill(name, "Go."));
  }

  @Test
  void anExactNameWinsThenAUniqueSubstring() {
    mdm("edit kiln LAZ").ok();
    assertThat(read("../opened").lines())
        .containsExactly(path(fileOf("kiln")).toString(), path(fileOf("glaze")).toString());
  }

  @Test
  void severalMatchesAreListedAndNothingIsCreated() {
    mdm("edit fresh kil").refused("kiln\n", "kiln-care");
    assertThat(list(SKILLS)).doesNotContain("fresh");
  }

  @Test
  void anUnknownNameIsCreatedAndNeverRunAsCode() {
    String name = "a$(touch pwned);b";
    mdm("edit --template reviewer", name).ok();
    assertThat(read("../opened")).isEqualTo(path(fileOf(name)) + "\n");
    assertThat(path(SKILLS + name + "/references/checklist.md")).exists();
    assertThat(path("pwned")).doesNotExist();
  }

  @Test
  void visualComesFirstAndMayHaveArguments() {
    variables.put("VISUAL", "'" + path("../my editor") + "' --wait");
    mdm("edit glaze").ok();
    assertThat(read("../opened")).startsWith("--wait\n");
  }

  @Test
  void validatesWhatWasEditedAndNothingElse() {
    write(fileOf("other"), "Broken too.\n");
    script("../my editor", "echo Broken > \"$1\"");
    assertThat(mdm("edit glaze").exits(1).out())
        .contains("frontmatter-missing", "glaze")
        .doesNotContain("other");
  }

  @Test
  void namesAMissingEditor() {
    variables.put("EDITOR", "no-such-editor 2>/dev/null");
    mdm("edit glaze").refused("was not found", "VISUAL");
  }

  @Test
  void aDumbTerminalPassesOverVisual() {
    skill("kiln", "Go.");
    variables.putAll(Map.of("TERM", "dumb", "VISUAL", "false", "EDITOR", "true"));
    assertThat(mdm("edit kiln").ok().out()).contains("no problems");
  }
}
