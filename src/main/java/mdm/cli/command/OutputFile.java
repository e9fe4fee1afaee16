package mdm.cli.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;

/** The file that -o names. It is vetted before any work, and again before the write. */
public final class OutputFile {
  private static final Pattern OPEN_STREAM =
      Pattern.compile("/dev/stderr|/(dev|proc/self)/fd/\\d+");

  private final Path path;
  private final Disk disk;
  private final String shown;

  private OutputFile(Path path, Disk disk, String shown) {
    this.path = path;
    this.disk = disk;
    this.shown = shown;
  }

  /** Empty for the names of standard output. */
  static Optional<OutputFile> of(String typed, Environment environment, Disk disk) {
    if (typed.equals("-") || typed.equals("/dev/stdout")) {
      return Optional.empty();
    }
    Path path = environment.resolve(typed);
    OutputFile file = new OutputFile(path, disk, environment.display(path));
    if (!file.isStream()) {
      file.vet(typed, disk.repositoryOf(environment.cwd()).orElse(environment.cwd()));
    }
    return Optional.of(file);
  }

  private void vet(String typed, Path project) {
    Path real = disk.real(path);
    if (typed.endsWith("/") || disk.isFolder(path)) {
      throw new Refusal(
          "-o takes a file for the result, and " + shown + " is a folder", "give a file's name");
    }
    if (Stream.of(path, real)
        .anyMatch(name -> PathText.name(name).equalsIgnoreCase(DocType.SKILL_FILE))) {
      throw new Refusal("-o would overwrite the skill " + real, "give another file");
    }
    if (path.startsWith(project) && !real.startsWith(disk.real(project))) {
      throw new Refusal(
          "-o " + shown + " leads out of the project, by a link, to " + real,
          "to write there, give that path itself");
    }
  }

  public Path path() {
    return path;
  }

  /** A pipe, a device or a file that the shell has open: it is added to, and never replaced. */
  public boolean isStream() {
    return OPEN_STREAM.matcher(PathText.of(path)).matches()
        || disk.kind(path) == FileTree.Kind.SPECIAL;
  }

  /** Refuses to put the result in place of anything that the run read or is about to change. */
  Plan plan(byte[] content, List<Plan> others) {
    Path real = disk.real(path);
    if (disk.wasRead(path)) {
      throw new Refusal(
          "-o would overwrite " + shown + ", which this command reads", "give another file");
    }
    if (others.stream().anyMatch(plan -> plan.touches(real))) {
      throw new Refusal(
          "-o would overwrite " + shown + ", which this command writes or moves",
          "give another file");
    }
    return new Plan(disk, path).write(path, content);
  }
}
