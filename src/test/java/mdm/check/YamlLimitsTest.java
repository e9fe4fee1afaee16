package mdm.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mdm.io.Json;
import mdm.testing.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sound YAML that is past a limit is named for what it is, and never mended. */
class YamlLimitsTest extends Scratch {
  private static String nested(int levels) {
    return "{a: ".repeat(levels) + "b" + "}".repeat(levels);
  }

  static List<String> fields() {
    return List.of(
        "metadata: " + nested(60),
        "metadata: &all " + nested(60),
        "metadata:\n  a: " + nested(60),
        "argument-hint: " + "[".repeat(60) + "]".repeat(60),
        "metadata: {a: &a b, c: [" + "*a, ".repeat(60) + "]}");
  }

  @ParameterizedTest
  @MethodSource("fields")
  void theLimitIsTheFinding(String field) {
    skill("kiln", DESCRIPTION + "\n" + field, "Fire.");
    String before = read(fileOf("kiln"));
    // The second answer comes from the cache.
    for (Json finding : List.of(finding(), finding())) {
      assertThat(finding.string("rule")).contains("frontmatter-invalid");
      assertThat(finding.string("message").orElseThrow())
          .contains("limit of 50")
          .doesNotContain("not valid");
    }
    mdm("validate --fix --unsafe-fixes");
    assertThat(read(fileOf("kiln"))).isEqualTo(before);
  }

  @Test
  void anotherFaultDoesNotMakeADeepValueIntoText() {
    skill("kiln", "description: Plans: firings\nmetadata: " + nested(60), "Fire.");
    mdm("validate --fix --unsafe-fixes");
    assertThat(read(fileOf("kiln"))).contains("metadata: {a:");
  }
}
