package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest extends Scratch {
  private List<String> review() {
    return mdm("review --format json").rows("findings", "rule", "line");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "a.py|open('RAN', 'w')\\ndef f(:\\n|2",
        "a.py|open('RAN', 'w')\\n|",
        "a.py|type Cone = int\\n|",
        "a.sh|touch RAN\\nfi\\n|2",
        "a.sh|touch RAN\\nshopt -s extglob\\nls !(a)\\n|"
      })
  void parsesAScriptAndNeverRunsIt(String name, String text, Integer line) {
    skill("kiln", "See scripts/" + name + ".");
    write(
        SKILLS + "kiln/scripts/" + name,
        text.replace("\\n", "\n").replace("RAN", path("ran").toString()));
    assertThat(review()).isEqualTo(line == null ? List.of() : List.of("script-syntax " + line));
    assertThat(path("ran")).doesNotExist();
  }

  @Test
  void saysWhatItCouldNotCheck() {
    skill("kiln", "See scripts/a.py.");
    write(SKILLS + "kiln/scripts/a.py", "def f(:\n");
    variables.put("PATH", "/nowhere");
    assertThat(mdm("review").ok().err()).contains("1 script was not checked", "no python3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Run `./scripts/a.sh --slow`.|true",
        "```bash\\nscripts/a.sh\\n```|true",
        "Run `bash scripts/a.sh --slow`.|false",
        "See `scripts/a.sh`.|false",
        "```bash\\nbash \\\\n  scripts/a.sh\\n```|false",
        "```\\nscripts/a.sh   # the ramp\\n```|false",
        "`scripts/a.sh` and `b`|false"
      })
  void onlyAScriptThatIsStartedByNameMustBeExecutable(String body, boolean started) {
    skill("kiln", body.replace("\\n", "\n"));
    write(SKILLS + "kiln/scripts/a.sh", "#!/bin/sh\necho\n");
    assertThat(review()).hasSize(started ? 1 : 0);
  }

  @Test
  void aQuestionThatCanBeSkippedIsNoFault() {
    skill("kiln", "See scripts/a.sh.");
    write(SKILLS + "kiln/scripts/a.sh", "[ \"$1\" = --yes ] ||\n  read -r -p 'Sure? ' answer\n");
    assertThat(review()).isEmpty();
    replace(SKILLS + "kiln/scripts/a.sh", "--yes", "");
    assertThat(review()).containsExactly("script-waits 2");
  }
}
