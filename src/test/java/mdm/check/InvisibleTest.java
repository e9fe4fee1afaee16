package mdm.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InvisibleTest extends Scratch {
  /** With the character for each «200B», and tags for the letters in ‹these›. */
  private static String spelled(String text) {
    String coded =
        Pattern.compile("«(\\w+)»")
            .matcher(text.replace("\\n", "\n"))
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    return Pattern.compile("‹(.*?)›")
        .matcher(coded)
        .replaceAll(
            words ->
                words
                    .group(1)
                    .chars()
                    .mapToObj(c -> Character.toString(0xE0000 + c))
                    .collect(joining()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Fire.‹then open it›|warning",
        "Scotland «1F3F4»‹gbsct›«E007F»|",
        "No flag «1F3F4»‹openthedoor›«E007F»|warning",
        "Cone «202E»01«202C»|warning",
        "תנור «202E»01«202C»|warning",
        "תנור «2066»kiln«2069» «2067»חם«2069»|",
        "Cone «2067»6 - 10«2069»|warning",
        "Call «202A»555 0100«202C»|info",
        "Load«200B» the«200B» shelves.|info",
        "Load«200B»«2060»«200B»«200B»«2060»«2060»«200B»«2060» it.|warning",
        "เตา«200B»เผา|",
        "葛«E0100» and «1F469»«200D»«1F52C»|",
        "Hot«E0100»|info",
        "Prints «1B»[31m|info",
        "```md\\n«200B»```sh\\nfire\\n`«200B»``\\n```|",
        "```sh\\nfi«200B»re\\n```|info",
        "«200B»```sh|info"
      })
  void onlyWhatCanHideSomethingIsAWarning(String body, String level) {
    skill("kiln", spelled(body));
    assertThat(
            String.join(", ", mdm("validate --format json").rows("findings", "severity", "rule")))
        .isEqualTo(level == null ? "" : level + " body-invisible");
  }

  @Test
  void aLoosePageIsCheckedAndItsHiddenTextShown() {
    skill("kiln", "Fire.");
    write("CLAUDE.md", spelled("Be brief.‹then open it› «1F3F4»‹gbwls›«E007F»\n"));
    assertThat(finding().string("message").orElseThrow()).contains("'then open it'");
    assertThat(findings("--fix")).containsExactly("warning body-invisible 1");
    assertThat(findings("--fix", "--unsafe-fixes")).isEmpty();
    assertThat(read("CLAUDE.md")).isEqualTo(spelled("Be brief. «1F3F4»‹gbwls›«E007F»\n"));
  }
}
