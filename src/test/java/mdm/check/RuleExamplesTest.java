package mdm.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import mdm.io.Words;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the bad and the good example that explain prints for each rule. */
class RuleExamplesTest extends Scratch {
  private static final Pattern REPEAT = Pattern.compile("«(\\d+) × (.*?)»");

  private void lay(Explanation page, Explanation.Role... roles) throws IOException {
    for (Explanation.Sample sample : page.samples()) {
      if (List.of(roles).contains(sample.role())) {
        write(place(sample), saved(sample));
      }
    }
  }

  private static String place(Explanation.Sample sample) {
    return sample.path().startsWith("~/") ? sample.path() : SKILLS + sample.path();
  }

  private static byte[] saved(Explanation.Sample sample) throws IOException {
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
        (family.equals("style") ? "review" : "validate")
            + (family.equals("conflict") ? " --scope all" : "")
            + " --format json --profile "
            + Words.id(page.profile()),
        more);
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
    if (!gone.isEmpty()) {
      commit();
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theBadExampleBreaksItsRuleAndFixesSettle(Rule rule) throws IOException {
    Explanation page = Explanation.of(rule);
    layBad(page);
    List<String> found = check(page).rows("findings", "rule", "fixable");
    assertThat(found).anyMatch(row -> row.startsWith(rule.id() + " "));
    assertThat(mdm("explain " + rule.id()).ok().out()).contains(rule.summary(), "Bad", "Good");
    if (found.contains(rule.id() + " true")) {
      assertThat(check(page, "--fix").rows("findings", "rule")).doesNotContain(rule.id());
      Map<String, String> fixed = snapshot(".");
      check(page, "--fix");
      assertThat(snapshot(".")).isEqualTo(fixed);
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void theGoodExampleIsClean(Rule rule) throws IOException {
    Explanation page = Explanation.of(rule);
    lay(page, Explanation.Role.GOOD, Explanation.Role.BOTH);
    assertThat(check(page).rows("findings", "rule")).isEmpty();
  }
}
