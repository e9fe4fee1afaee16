package mdm.host.switches.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mdm.io.Json;
import mdm.io.Refusal;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proof must stop an edit that has gone wrong, however that came about. */
class ProvedTextTest {
  private static final List<String> KEY = List.of("k");

  private static ProvedText json(String text) {
    return ProvedText.of(Path.of("a.json"), "a.json", text.replace('\'', '"'));
  }

  private static void assertRefused(ThrowingCallable edit) {
    assertThatThrownBy(edit)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("more than the one value would differ");
  }

  @Test
  void refusesAValueThatSpillsOver() {
    assertRefused(() -> json("{'a': 1}").with(KEY, "1, \"a\": 2"));
    assertRefused(() -> json("{'a': 1}").with(KEY, "1}"));
    assertRefused(() -> json("{'a': 1}").with(KEY, "1 "));
    assertRefused(() -> json("{'k': []}").withItem(KEY, "1, 2"));
    assertRefused(() -> json("{'k': [1]}").withItem(KEY, "1"));
  }

  @Test
  void refusesToLoseAComment() {
    assertRefused(() -> json("{'k': /* why */ 1}").without(KEY));
    assertRefused(() -> json("{'k': [/* why */]}").with(KEY, "1"));
  }

  @Test
  void refusesToUncoverARepeatedKey() {
    assertRefused(() -> json("{'k': 1, 'k': 2}").without(KEY));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'s': {'c': [1]}}          | {'s': {'c': []}}  | true",
        "{'s': {'c': [1]}, 'a': 1}  | {'a': 1}          | true",
        "{'s': {'c': [1]}}          | {'a': 1}          | false",
        "{'s': {'c': [1], 'a': 1}}  | {}                | false",
        "{'s': {'c': [1, 2]}}       | {'s': {}}         | false",
        "{'s': {'c': []}}           | {'s': {'c': []}}  | false"
      })
  void letsOnlyEmptyHoldersGoWithAValue(String larger, String smaller, boolean expected)
      throws IOException {
    assertThat(
            ProvedText.lacksOnly(
                Json.parse(smaller.replace('\'', '"')),
                Json.parse(larger.replace('\'', '"')),
                List.of("s", "c", "#0")))
        .isEqualTo(expected);
  }
}
