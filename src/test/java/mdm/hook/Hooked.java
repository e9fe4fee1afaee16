package mdm.hook;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import mdm.io.Json;
import mdm.testing.Run;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;

/** A project whose skill cites a file, and the events that Claude Code 2.1.328 sent. */
class Hooked extends Scratch {
  @BeforeEach
  void aSkillThatCitesAFile() {
    write("src/billing.py", "def charge(): pass\n");
    write("src/tax.py", "RATE = 20\n");
    skill("refunds", "Read `src/billing.py` first.");
    commit();
  }

  String recorded(String event) {
    return io(() -> Files.readString(Path.of("src/test/resources/hook-events", event + ".json")))
        .replace("\"/project", "\"" + project);
  }

  /** What the model is told; empty if nothing. */
  String told(String event) {
    return toldOf(recorded(event));
  }

  String toldOf(String payload) {
    input = payload;
    Map<String, String> before = snapshot(".");
    Run run = mdm("hook").ok();
    assertThat(snapshot(".")).isEqualTo(before);
    if (run.out().isEmpty()) {
      return "";
    }
    Json output = io(() -> Json.parse(run.out())).child("hookSpecificOutput");
    assertThat(output.string("hookEventName"))
        .isEqualTo(io(() -> Json.parse(payload)).string("hook_event_name"));
    return output.string("additionalContext").orElseThrow();
  }

  void moveBilling() {
    git("mv src/billing.py src/charging.py");
  }
}
