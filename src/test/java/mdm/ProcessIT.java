package mdm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import mdm.testing.Installed;
import mdm.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What only a real process shows. */
class ProcessIT extends Installed {
  private static final int CITERS = 400;

  @Test
  void namesOutsideAsciiWorkUnderTheCLocaleAndTheEditorKeepsIt() {
    skill("窯-émail", "Go.");
    script("../editor", "echo \"$LC_ALL\" > ../locale");
    variables.putAll(Map.of("LC_ALL", "C", "EDITOR", path("../editor").toString()));
    assertThat(sh("mdm list émail").ok().out()).isEqualTo("窯-émail\n");
    sh("mdm edit 窯").ok();
    assertThat(read("../locale")).isEqualTo("C\n");
  }

  @Test
  void aClosedPipeIsNoFailure() {
    IntStream.range(0, 200).forEach(n -> skill("s" + n, "description: " + "x".repeat(1000), "Go."));
    assertThat(sh("{ mdm describe; echo status $? >&2; } | head -c 2"))
        .isEqualTo(new Run(0, "s0", "status 0\n"));
  }

  @Test
  void historyNeedsNoGitProgramAndWritesNoConfig() {
    write("src/a.py", "a");
    skill("kiln", "Read `src/a.py`.");
    commit();
    remove("src");
    commit();
    script("../trap/git", "touch \"$HOME/ran-git\"");
    variables.put("PATH", path("../trap") + ":" + variables.get("PATH"));
    assertThat(sh("mdm validate").exits(1).out()).contains("ref-deleted");
    assertThat(list("~/")).containsExactly(".cache");
  }

  private void citeTwoSkillsOften() {
    skill("kiln", "Go.");
    skill("oven", "Go.");
    IntStream.range(0, CITERS)
        .forEach(n -> skill("s" + n, "[a](../kiln/SKILL.md) [b](../oven/SKILL.md)"));
  }

  @Test
  void aKillMidwayLeavesTheLibraryAsBeforeOrAsAfter() throws IOException, InterruptedException {
    citeTwoSkillsOften();
    Map<String, String> before = snapshot(".");
    sh("cp -a . ../finished && mdm -C ../finished rename kiln forge").ok();
    Process rename =
        process(List.of(prefix().resolve("bin/mdm").toString(), "rename", "kiln", "forge")).start();
    await(() -> Files.exists(path(fileOf("forge"))), () -> "the rename never began");
    rename.destroyForcibly().waitFor();
    Run next = sh("mdm list").ok();
    assertThat(snapshot(".")).isIn(before, snapshot("../finished"));
    if (snapshot(".").equals(before)) {
      assertThat(next.err()).contains("recovered from an interrupted run");
    }
  }

  @Test
  void twoAtOnceNeverLeaveHalfARename() {
    citeTwoSkillsOften();
    Run run = sh("mdm rename kiln forge & mdm rename oven hearth; wait");
    assertThat(run.out()).contains("Renamed");
    assertThat(run.err().lines().filter(line -> line.startsWith("error")))
        .allMatch(line -> line.contains("changed while mdm was working"));
    assertThat(findings()).noneMatch(finding -> finding.contains("ref-"));
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void aSignalRollsBackAtOnce(String signal, int status) throws IOException, InterruptedException {
    citeTwoSkillsOften();
    Map<String, String> before = snapshot(".");
    sh("cp -a . ../finished && mdm -C ../finished rename kiln forge").ok();
    // A child of a background job would ignore SIGINT.
    Process rename =
        process(
                List.of(
                    "env",
                    "--default-signal=INT",
                    prefix().resolve("bin/mdm").toString(),
                    "rename",
                    "kiln",
                    "forge"))
            .redirectError(path("../said").toFile())
            .start();
    await(() -> Files.exists(path(fileOf("forge"))), () -> "the rename never began");
    sh("kill -" + signal + " " + rename.pid());
    assertThat(rename.waitFor()).isIn(0, status);
    assertThat(snapshot("."))
        .isEqualTo(
            read("../said").contains("nothing was changed") ? before : snapshot("../finished"));
    assertThat(list("~/.local/state/mdm")).containsExactly("lock");
  }

  @Test
  void ctrlCBelongsToTheEditor() {
    skill("kiln", "Go.");
    script("../editor", "trap '' INT; kill -INT 0; echo 'See [it](gone.md).' >> \"$1\"");
    variables.put("EDITOR", path("../editor").toString());
    assertThat(sh("setsid -w env --default-signal=INT mdm edit kiln").exits(1).out())
        .contains("ref-broken-link");
  }

  @Test
  void anOpenStreamIsAddedTo() {
    skill("kiln", "Go.");
    sh("echo held > log; mdm list -o /dev/stderr 2>>log; mdm list -o /dev/fd/1 >>log").ok();
    assertThat(read("log")).isEqualTo("held\nkiln\nkiln\n");
  }

  @Test
  void aSmallHeapCopiesLargeFilesAndAJavaThatCannotStartIsStatusTwo() {
    skill("kiln", "Go.");
    sh("for n in 1 2 3; do truncate -s 60M "
            + SKILLS
            + "kiln/$n.bin; done; MDM_JAVA_OPTS=-Xmx64m mdm copy kiln oven")
        .ok();
    assertThat(path(SKILLS + "oven/3.bin")).hasSize(60 << 20);
    sh("MDM_JAVA_OPTS=-Xmx1k mdm list").refused("MDM_JAVA_OPTS");
  }

  @Test
  void aSignalEndsTheAgentToo() throws IOException {
    skill("kiln", "Go.");
    script("../bin/claude", "echo $$ > ../pid.new; mv ../pid.new ../pid; exec sleep 600");
    variables.put("PATH", path("../bin") + ":" + variables.get("PATH"));
    Process mdm =
        process(
                List.of(
                    prefix().resolve("bin/mdm").toString(), "test", "--ask", "fire it", "--yes"))
            .start();
    await(() -> Files.exists(path("../pid")), () -> "the agent never started");
    mdm.destroy();
    await(
        () -> !Files.exists(Path.of("/proc", read("../pid").strip(), "exe")),
        () -> "the agent lives on");
    assertThat(mdm.onExit().join().exitValue()).isEqualTo(143);
  }

  @Test
  void anUnchangedLibraryLoadsNeitherParser() {
    skill(
        "kiln",
        "description: Fires & cools: slowly",
        "## Q &amp; A\n\nSee [it](#q--a), [that](#gone) and `src/a.py`.");
    skill("broken", "description: [a\n  b: : c", "Go.");
    write(".mdm.yaml", "budget: 9000\nhosts: [codex]\n");
    commit();
    String logged = "MDM_JAVA_OPTS=-Xlog:class+load:file=../classes mdm validate";
    Run first = sh(logged);
    assertThat(read("../classes")).contains("com.vladsch", "org.yaml");
    assertThat(sh(logged)).isEqualTo(first);
    assertThat(read("../classes").lines())
        .filteredOn(line -> line.contains("com.vladsch") || line.contains("org.yaml"))
        .isEmpty();
  }
}
