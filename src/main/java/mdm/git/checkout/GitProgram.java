package mdm.git.checkout;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.io.Child;
import mdm.io.Environment;

/** Asks the user's own git about what JGit cannot read. */
public final class GitProgram {
  private GitProgram() {}

  /** What it prints in the environment's folder; empty if there is no git. */
  public static Optional<List<String>> lines(Environment environment, String... arguments) {
    Optional<Path> git = environment.program("git");
    if (git.isEmpty()) {
      return Optional.empty();
    }
    List<String> command =
        new ArrayList<>(List.of(git.get().toString(), "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    try (Child child =
        Child.start(environment.process(command), new byte[0], Duration.ofMinutes(1))) {
      List<String> lines = new ArrayList<>();
      for (String line = child.readLine(); line != null; line = child.readLine()) {
        lines.add(line);
      }
      return Optional.of(lines);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
