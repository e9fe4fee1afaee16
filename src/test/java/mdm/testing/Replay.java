package mdm.testing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

/**
 * A {@code claude} that replays what the real one said to a scripted model. The first word of
 * src/test/resources/streams that its input holds picks the stream; src/conformance/agent.py
 * records them.
 */
public class Replay extends Scratch {
  private static final Path STREAMS = Path.of("src/test/resources/streams").toAbsolutePath();

  @BeforeEach
  protected void installTheProgram() {
    install(this);
  }

  public static void install(Scratch scratch) {
    scratch.script(
        "../bin/claude",
        """
        run=$(mktemp -d '%s/run.XXXXXX')
        cat > "$run/input"
        printf '%%s\\n' "$@" > "$run/arguments"
        env > "$run/variables"
        ls -R > "$run/files"
        grep -q 'slow request' "$run/input" && { echo $$ > "$run/pid"; exec sleep 600; }
        for stream in '%s'/*.jsonl; do
          grep -q "$(basename "$stream" .jsonl)" "$run/input" && exec cat "$stream"
        done
        echo 'error: unknown option' >&2; exit 1\
        """
            .formatted(scratch.root, STREAMS));
    scratch.variables.put(
        "PATH", scratch.root.resolve("bin") + ":" + scratch.variables.get("PATH"));
  }

  /** One file of each run so far: its input, arguments, variables or files. */
  public List<String> runs(String what) {
    return list("..").stream()
        .filter(name -> name.startsWith("run.") && Files.exists(root.resolve(name).resolve(what)))
        .map(name -> read("../" + name + "/" + what))
        .toList();
  }
}
