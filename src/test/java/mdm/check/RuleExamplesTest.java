package mdm.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import mdm.check.rule.Explanation;
import mdm.check.rule.JudgedRule;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import mdm.io.Words;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the bad and the good example that explain prints for each rule. All that the bad one draws
 * is pinned in src/test/resources/rules; with -Dpins.write, this test writes those files.
 */
class RuleExamplesTest extends Scratch {
  private static final Pattern REPEAT = Pattern.compile("«(\\d+) × (.*?)»");

  private static final Pattern CHARACTER = Pattern.compile("«U\\+(\\p{XDigit}+)»");

  private String ending = "\n";

  static List<Rule> rules() {
    return Rules.all().stream().filter(rule -> !(rule instanceof JudgedRule)).toList();
  }

  private void lay(Explanation page, Explanation.Role... roles) throws IOException {
    for (Explanation.Sample sample : page.samples()) {
      if (!List.of(roles).contains(sample.role())) {
        continue;
      }
      if (sample.note().contains("symbolic link")) {
        link(place(sample), sample.text().strip());
      } else if (sample.note().contains("unended")) {
        write(place(sample), sample.text().strip());
      } else {
        write(place(sample), saved(sample));
        chmod(place(sample), sample.note().contains("executable") ? "rwxr-xr-x" : "rw-r--r--");
      }
    }
  }

  private static String place(Explanation.Sample sample) {
    return sample.path().startsWith("~/") ? sample.path() : SKILLS + sample.path();
  }

  private byte[] saved(Explanation.Sample sample) throws IOException {
    String text =
        REPEAT
            .matcher(sample.text())
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(
                        match
                            .group(2)
                            .replace("\\n", "\n")
                            .repeat(Integer.parseInt(match.group(1)))));
    text =
        CHARACTER
            .matcher(text)
            .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
    text =
        sample.note().contains("UTF-16") || !sample.path().endsWith(".md")
            ? text
            : text.replace("\n", ending);
    text = sample.note().contains("with CRLF") ? text.replace("\n", "\r\n") : text;
    if (sample.note().contains("gzip")) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(text.getBytes(UTF_8));
      }
      return packed.toByteArray();
    }
    return (sample.note().contains("UTF-16")
            ? Saved.UTF_16_LITTLE
            : sample.note().contains("byte-order") ? Saved.BOM : Saved.PLAIN)
        .bytes(text);
  }

  private Run check(Explanation page, String... more) {
    String family = page.rule().family();
    return mdm(
        (page.rule().stage() == Rule.Stage.REVIEW ? "review" : "validate")
            + (page.rule().isOptIn() ? " --select style" : "")
            + (family.equals("conflict") ? " --scope all" : "")
            + " --format json --profile "
            + Words.id(page.profile()),
        more);
  }

  private void assertPinned(Explanation page, String name) throws IOException {
    String found =
        check(page).json().children("findings").stream()
            .map(
                finding ->
                    "%s:%d:%d %s %s%s: %s\n  help: %s\n"
                        .formatted(
                            finding.string("file").orElseThrow().replace(SKILLS, ""),
                            finding.integer("line", 0),
                            finding.integer("column", 0),
                            finding.string("severity").orElseThrow(),
                            finding.string("rule").orElseThrow(),
                            finding.flag("fixable").orElseThrow() ? " [--fix]" : "",
                            finding.string("message").orElseThrow(),
                            finding.string("help").orElseThrow()))
            .collect(joining())
            .replace(home.toString(), "~")
            .replaceAll("\\b[0-9a-f]{8}\\b", "COMMIT");
    Path pin = Path.of("src/test/resources/rules", name + ".txt");
    if (Boolean.getBoolean("pins.write") && (ending.equals("\n") || name.endsWith(".crlf"))) {
      Files.writeString(pin, found);
    }
    assertThat(found).isEqualTo(Files.readString(pin));
  }

  private void layBad(Explanation page) throws IOException {
    List<Explanation.Sample> gone =
        page.samples().stream().filter(sample -> sample.role() == Explanation.Role.GONE).toList();
    lay(page, Explanation.Role.BAD, Explanation.Role.GONE);
    if (!gone.isEmpty()) {
      commit();
      gone.forEach(sample -> git("rm -q " + place(sample)));
    }
    lay(page, Explanation.Role.BOTH);
    if (!gone.isEmpty() || Files.exists(path(".gitignore"))) {
      commit();
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theBadExampleBreaksItsRuleAndFixesSettle(Rule rule) throws IOException {
    Explanation page = Explanation.of(rule);
    layBad(page);
    List<String> found = check(page).rows("findings", "rule", "fixable");
    assertThat(found).anyMatch(row -> row.startsWith(rule.id() + " "));
    assertPinned(page, rule.id());
    assertThat(mdm("explain " + rule.id()).ok().out()).contains(rule.summary(), "Bad", "Good");
    if (found.contains(rule.id() + " true")) {
      assertThat(check(page, "--fix").rows("findings", "rule")).doesNotContain(rule.id());
      Map<String, String> fixed = snapshot(".");
      check(page, "--fix");
      assertThat(snapshot(".")).isEqualTo(fixed);
    }
  }

  @ParameterizedTest
  @MethodSource("rules")
  void theGoodExampleIsClean(Rule rule) throws IOException {
    Explanation page = Explanation.of(rule);
    lay(page, Explanation.Role.GOOD, Explanation.Role.BOTH);
    assertThat(check(page).rows("findings", "rule")).isEmpty();
  }

  /** Where the host itself minds the line ending, the rule has a second pin. */
  @ParameterizedTest
  @MethodSource("rules")
  void crlfChangesNothing(Rule rule) throws IOException {
    ending = "\r\n";
    Explanation page = Explanation.of(rule);
    layBad(page);
    assertPinned(
        page,
        Files.exists(Path.of("src/test/resources/rules", rule + ".crlf.txt"))
            ? rule + ".crlf"
            : rule.id());
  }
}
