package mdm.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import mdm.io.write.Writes;
import mdm.testing.Killed;
import mdm.testing.Run;
import mdm.testing.Saved;
import mdm.testing.Scratch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Breaks every writing command at each of its steps. */
class FailureTest extends Scratch {

  static Stream<String> commands() {
    return Stream.of(
        "create new --template generator",
        "create git.pull --template rules-wrapper",
        "copy kiln twin",
        "rename kiln forge",
        "validate --fix",
        "validate --write-baseline",
        "shard plan.md --replace",
        "shard done.md --force",
        "assemble done --force",
        "shard long --max-lines 20",
        "assemble short",
        "archive kiln oven",
        "restore retired",
        "report -o old.html");
  }

  @BeforeEach
  void fillALibrary() {
    skill("kiln", "name: kiln\ndescription: a: b", "See [plan](../../../plan.md#one).");
    script(SKILLS + "kiln/fire.sh", "true");
    link(SKILLS + "kiln/latest", "fire.sh");
    write(SKILLS + "oven/skill.md", Saved.CRLF.bytes(text("description: c: d", "Run /kiln.")));
    write("old.html", "An earlier report.");
    write(SKILLS + "git.rules.md", "# Git\n");
    Stream.of("long", "short", "retired")
        .forEach(name -> skill(name, "## Part\n" + "line\n".repeat(30)));
    Stream.of("plan.md", "done.md").forEach(name -> write(name, "# T\n## One\n## Two\n"));
    Stream.of("shard done.md", "shard short --max-lines 20", "archive retired")
        .forEach(line -> mdm(line).ok());
    write("done/two.md", "# Two\nEdited.\n");
  }

  /** Runs the command with a fault at its nth step; empty if it has fewer steps. */
  private Optional<Run> breakAt(int step, String command, Writes.Observer fault) {
    AtomicInteger reached = new AtomicInteger();
    observer =
        path -> {
          if (reached.incrementAndGet() == step) {
            fault.reached(path);
          }
        };
    Run run;
    try {
      run = mdm(command);
    } catch (Killed killed) {
      run = new Run(137, "", "");
    }
    observer = null;
    if (reached.get() < step) {
      assertThat(step).isGreaterThan(2);
      assertThat(run.status()).as(run.err()).isLessThan(2);
      assertThat(snapshot(".").keySet()).noneMatch(file -> file.matches(".*\\.(new|old)"));
      return Optional.empty();
    }
    return Optional.of(run);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aFullDiskOrARefusalLeavesEverythingAsItWas(String command) {
    Map<String, String> before = snapshot(".");
    for (int step = 1; ; step++) {
      IOException failure =
          step % 2 == 0
              ? new IOException("No space left on device")
              : new AccessDeniedException("file");
      Optional<Run> run =
          breakAt(
              step,
              command,
              path -> {
                throw failure;
              });
      if (run.isEmpty()) {
        break;
      }
      run.get().refused(Refusal.reason(failure));
      assertThat(snapshot(".")).as("step %d", step).isEqualTo(before);
    }
    assertThat(snapshot(".")).isNotEqualTo(before);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theNextRunRecoversFromAKillAndSaysSo(String command) {
    Map<String, String> before = snapshot(".");
    for (int step = 1;
        breakAt(
                step,
                command,
                path -> {
                  throw new Killed();
                })
            .isPresent();
        step++) {
      assertThat(mdm("list").ok().err()).contains("recovered from an interrupted run");
      assertThat(snapshot(".")).as("step %d", step).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void textTypedMeanwhileIsNeverLost(String command) {
    exec("cp", "-a", project.toString(), "../clean").ok();
    for (int step = 1; ; step++) {
      AtomicBoolean typed = new AtomicBoolean();
      Optional<Run> run =
          breakAt(
              step,
              command,
              path -> {
                if (path.startsWith(project)
                    && !Files.isDirectory(path)
                    && !Files.isSymbolicLink(path)) {
                  Files.writeString(path, "TYPED MEANWHILE");
                  typed.set(true);
                }
              });
      if (run.isEmpty()) {
        break;
      }
      if (typed.get()) {
        assertThat(exec("grep", "-rq", "TYPED MEANWHILE", ".").status())
            .as("step %d", step)
            .isZero();
      }
      exec("sh", "-c", "cd .. && rm -rf project && cp -a clean project").ok();
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aDryRunWritesNothing(String command) {
    Map<String, String> before = snapshot(".");
    assertThat(mdm(command + " --dry-run").err()).containsIgnoringCase("dry run");
    assertThat(snapshot(".")).isEqualTo(before);
  }

  @Test
  void aLinkCannotLeadAWriteOutOfItsFolder() {
    write("../elsewhere/keep", "");
    link(SKILLS + "long/references", path("../elsewhere").toString());
    link("plan", "../elsewhere");
    link(".mdm-baseline.json", "../elsewhere/baseline");
    mdm("shard long --max-lines 20").refused("outside");
    mdm("shard plan.md").refused("is a link");
    mdm("validate --write-baseline").refused(".mdm-baseline.json");
    assertThat(list("../elsewhere")).containsExactly("keep");
  }
}
