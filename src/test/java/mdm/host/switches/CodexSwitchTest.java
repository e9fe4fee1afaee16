package mdm.host.switches;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ENTRY stands for an entry's header, and PROJECT for the project's folder. */
class CodexSwitchTest extends SwitchScratch {
  private String expand(String text) {
    return text.replace("ENTRY", "[[skills.config]]").replace("PROJECT", project.toString());
  }

  /** What lies between « and » goes. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "model = \"x\"\n«ENTRY\nname = \"kiln\"\nenabled = false\n»[features]\nmemories = true\n",
        "# notes\n«ENTRY\nenabled = false\nname = ' kiln'\n»[tui]",
        "«ENTRY\nenabled=false\npath='PROJECT/.agents/skills/kiln/SKILL.md'\n»",
        "«ENTRY\npath = '~/../project/.claude/skills/kiln/SKILL.md'\nenabled = false\n»",
        "«ENTRY\npath = '../../project/.claude/skills/kiln/SKILL.md'\nenabled = false\n»",
        "[skills]\n"
            + "config = [«{name = 'kiln', enabled = false}, »{name = 'glaze', enabled = false}]",
        "skills.config = [«{name = 'kiln', enabled = false}, {name = 'kiln', enabled = false}»]",
        "skills.config = [{name='kiln',enabled=false}, {name='kiln',enabled=true}«,"
            + " {name='kiln',enabled=false}»]"
      })
  void enableTakesOutOnlyTheEntry(String marked) {
    write(CODEX, expand(marked).replaceAll("[«»]", ""));
    assertThat(loads("codex", "kiln")).isFalse();
    assertThat(mdm("disable kiln --host codex").ok().out()).contains("already off");
    String out = mdm("enable kiln --host codex").ok().out();
    assertThat(out).contains("now on");
    assertThat(out.contains("in every project")).isEqualTo(marked.contains("name"));
    assertThat(read(CODEX)).isEqualTo(expand(marked).replaceAll("(?s)«.*»", ""));
    assertThat(loads("codex", "kiln")).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ENTRY # too hot\nname = 'kiln'\nenabled = false\n",
        "ENTRY\nname = 'kiln'\nenabled = false # too hot\n",
        "ENTRY\nname = 'kiln'\nenabled = false\nwhy = 'too hot'\n"
      })
  void anEntryWithMoreInItStays(String text) {
    write(CODEX, expand(text));
    mdm("enable kiln --host codex").ok();
    assertThat(read(CODEX)).isEqualTo(expand(text).replace("false", "true"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ENTRY\nname = 'KILN'\nenabled = false\n",
        "ENTRY\npath = 'PROJECT/.claude/skills/kiln'\nenabled = false\n",
        "ENTRY\npath = 'PROJECT/.claude/skills/kiln/SKILL.md'\nname = 'kiln'\nenabled = false\n",
        "ENTRY\npath = \"\\u0000\"\nenabled = false\n",
        "ENTRY\nname = 'kiln'\nenabled = false\nENTRY\nname = 'kiln'\nenabled = true\n",
        "notes = '''\nENTRY\nname = 'kiln'\nenabled = false\n'''\n",
        "skills = {}",
        "skills = { config = [] }",
        "[skills]\nconfig = []\n",
        "\n",
        ""
      })
  void theseLeaveItOn(String text) {
    write(CODEX, expand(text));
    assertThat(mdm("enable kiln --host codex").ok().out()).contains("already on");
    assertThat(mdm("disable kiln --host codex").ok().out()).contains("now off");
    assertThat(loads("codex", "kiln")).isFalse();
    mdm("enable kiln --host codex").ok();
    assertThat(read(CODEX)).isEqualTo(expand(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ENTRY\nname = 'x'\n",
        "[skills.config]\nname = 'x'\nenabled = true",
        "skills = 1",
        "skills.config = [1]",
        "# café\n"
      })
  void aFileWithWhichCodexDoesNotStartIsNamed(String text) {
    write(CODEX, expand(text).getBytes(ISO_8859_1));
    String reason = "it does not start, because of " + path(CODEX);
    assertThat(prevented("disable kiln --host codex").out()).contains(reason);
    prevented("enable kiln --host codex");
    assertThat(cell("codex", "kiln").string("reason").orElseThrow()).startsWith(reason);
  }

  @Test
  void writesThePathOfThisOneSkill() {
    write(CODEX, "model = \"x\"\n");
    mdm("disable kiln --host codex").ok();
    assertThat(read(CODEX))
        .isEqualTo(
            expand(
                "model = \"x\"\n\nENTRY\npath = \"PROJECT/"
                    + fileOf("kiln")
                    + "\"\nenabled = false\n"));
  }
}
