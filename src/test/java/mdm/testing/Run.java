package mdm.testing;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import mdm.io.Json;

/** What one command printed, and how it exited. */
public record Run(int status, String out, String err) {
  public Run exits(int expected) {
    assertThat(status).as("exit status of a run that printed:%n%s%s", out, err).isEqualTo(expected);
    return this;
  }

  public Run ok() {
    return exits(0);
  }

  /** A refusal says what is wrong and what to do, and is never a crash. */
  public Run refused(String... phrases) {
    exits(2);
    assertThat(err)
        .contains("error: ", "help: ")
        .contains(phrases)
        .doesNotContain("unexpected failure", "\tat ");
    return this;
  }

  public List<String> lines() {
    return out.lines().toList();
  }

  public Json json() {
    try {
      return Json.parse(out);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + out + err, e);
    }
  }

  /** The values at these keys, joined by spaces, for each object of a JSON array. */
  public List<String> rows(String array, String... keys) {
    return json().children(array).stream()
        .map(
            item ->
                Stream.of(keys)
                    .map(key -> item.strings(key).stream().findFirst().orElse("null"))
                    .collect(joining(" ")))
        .toList();
  }
}
