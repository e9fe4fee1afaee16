package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import mdm.testing.Installed;
import mdm.testing.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** The shell steps of action.yml, in a clone such as actions/checkout makes of a pull request. */
class ActionIT extends Installed {
  @BeforeEach
  void aShallowCloneOfAPullRequest() {
    write("src/a.py", "print(1)\n");
    write("src/old.py", "print('old')\n");
    write("src/door.py", "class KilnDoor: pass\n");
    skill("kiln", "Read `src/a.py`.\n\nRead `src/old.py`.\n\nCall `KilnDoor`.");
    commit();
    remove("src/old.py");
    commit();
    git("checkout -q -b work");
    git("mv src/a.py src/b.py");
    commit();
    write("src/door.py", "pass\n");
    commit();
    git("checkout -q main");
    write("notes.txt", "The base has moved on.");
    commit();
    git("checkout -q --detach");
    git("merge -q --no-ff --no-edit work");
    git("update-ref refs/pull/1/merge HEAD");
    git("checkout -q main");
    git("branch -q -D work");

    git("init -q ../clone");
    git("-C ../clone remote add origin file://" + project);
    git("-C ../clone fetch -q --depth=1 origin +refs/pull/1/merge:refs/remotes/pull/1/merge");
    git("-C ../clone checkout -q pull/1/merge");

    link("../runner/mdm", prefix().toString());
    variables.putAll(
        Map.of(
            "GITHUB_ACTION_PATH", Path.of("").toAbsolutePath().toString(),
            "GITHUB_OUTPUT", path("../runner/output").toString(),
            "GITHUB_PATH", path("../runner/path").toString(),
            "RUNNER_TEMP", path("../runner").toString(),
            "MDM_BASE", "main"));
  }

  private Run steps() {
    Map<String, Map<String, List<Map<String, String>>>> action =
        new Yaml().load(io(() -> Files.readString(Path.of("action.yml"))));
    String script =
        action.get("runs").get("steps").stream()
            .filter(step -> step.containsKey("run"))
            .map(step -> step.get("run"))
            .collect(Collectors.joining("\n"));
    return exec("bash", "-e", "-c", "cd ../clone\n" + script);
  }

  @Test
  void annotatesOnlyWhatThePullRequestBroke() {
    Run run = steps().exits(1);
    assertThat(run.out())
        .contains("::error file=" + fileOf("kiln") + ",line=4", "src/b.py", "KilnDoor")
        .doesNotContain("src/old.py");
    assertThat(run.err()).doesNotContain("shallow");
    assertThat(read("../runner/output")).matches("key=[0-9a-f]{40}\n");
    assertThat(read("../runner/path")).isEqualTo(path("../runner/mdm/bin") + "\n");
    assertThat(steps().exits(1).out()).isEqualTo(run.out());
  }

  @Test
  void reportsEveryFaultOutsideAPullRequest() {
    variables.put("MDM_BASE", "");
    assertThat(steps().exits(1).out()).contains("src/b.py", "src/old.py");
  }

  @Test
  void failsOnAWarningOnlyIfStrict() {
    replace("../clone/" + fileOf("kiln"), "src/a.py", "src/b.py");
    assertThat(steps().ok().out()).contains("::warning", "KilnDoor");
    variables.put("MDM_STRICT", "true");
    steps().exits(1);
  }

  @Test
  void saysWhenTheBaseCannotBeFetched() {
    variables.put("MDM_BASE", "nowhere");
    assertThat(steps().exits(2).out()).contains("::error::mdm cannot fetch the history");
  }
}
