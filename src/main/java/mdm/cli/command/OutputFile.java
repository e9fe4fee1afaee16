package mdm.cli.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.GitFolders;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Change;
import mdm.io.write.Modes;
import mdm.io.write.Plan;
import mdm.library.DocType;
import org.jspecify.annotations.Nullable;

/** The file that takes a command's result. It is vetted before any work, and before the write. */
public final class OutputFile {
  private static final Pattern OPEN_STREAM =
      Pattern.compile("/dev/stderr|/(dev|proc/self)/fd/\\d+");
  private static final String REMEDY = "give another file with -o";

  private final Path path;
  private final String command;
  private final Disk disk;
  private final Environment environment;
  private boolean holdsEarlierResult;
  private @Nullable Set<PosixFilePermission> widestMode;

  private OutputFile(Path path, String command, Disk disk, Environment environment) {
    this.path = path;
    this.command = command;
    this.disk = disk;
    this.environment = environment;
  }

  /** Empty for the names of standard output. */
  static Optional<OutputFile> of(String typed, String command, Environment environment, Disk disk) {
    if (typed.equals("-") || typed.equals("/dev/stdout")) {
      return Optional.empty();
    }
    OutputFile file = new OutputFile(environment.resolve(typed), command, disk, environment);
    if (file.isStream()) {
      file.vetStream();
    } else {
      file.vet(typed);
    }
    return Optional.of(file);
  }

  /** Linux would open the file behind a descriptor anew, even one that is only being read. */
  private void vetStream() {
    try {
      boolean readOnly =
          disk.isLink(path)
              && !Files.getPosixFilePermissions(path, NOFOLLOW_LINKS)
                  .contains(PosixFilePermission.OWNER_WRITE);
      if (readOnly && disk.isFile(path)) {
        throw new Refusal(shown() + " is a file that is open only for reading", REMEDY);
      }
    } catch (IOException e) {
      throw Refusal.of("cannot write " + shown(), e);
    }
  }

  private void vet(String typed) {
    Path real = disk.real(path);
    Path project = project();
    if (typed.endsWith("/") || disk.isFolder(path)) {
      throw new Refusal(
          "the result needs a file, and " + shown() + " is a folder", "give a file's name with -o");
    }
    if (Stream.of(path, real)
        .anyMatch(name -> PathText.name(name).equalsIgnoreCase(DocType.SKILL_FILE))) {
      throw new Refusal("the result would overwrite the skill " + real, REMEDY);
    }
    if (GitFolders.isInAnyGitFolder(disk, real)) {
      String place = real.equals(path) ? "it" : "it leads to " + real + ", which";
      throw new Refusal(
          "will not write " + shown() + ": " + place + " lies in git's own folder", REMEDY);
    }
    if (path.startsWith(project) && !real.startsWith(disk.real(project))) {
      throw new Refusal(
          shown() + " leads out of the project, by a link, to " + real,
          "to write there, give that path itself with -o");
    }
  }

  private Path project() {
    return disk.repositoryOf(environment.cwd()).orElse(environment.cwd());
  }

  public Path path() {
    return path;
  }

  private String shown() {
    return environment.display(path);
  }

  /** A pipe, a device or a file that the shell has open: it is added to, and never replaced. */
  public boolean isStream() {
    return OPEN_STREAM.matcher(PathText.of(path)).matches()
        || disk.kind(path) == FileTree.Kind.SPECIAL;
  }

  /** Vouches that the file holds what this command made before, so it may go even from a skill. */
  public void markAsEarlierResult() {
    holdsEarlierResult = true;
  }

  /** For a result that holds private text. A file that allows more loses that. */
  public void restrictTo(Set<PosixFilePermission> mode) {
    widestMode = mode;
  }

  /** Refuses to put the result in place of anything that the run read or is about to change. */
  Plan plan(byte[] content, List<Plan> others) {
    Path real = disk.real(path);
    boolean isOthersText = disk.exists(real) && !holdsEarlierResult;
    if (isOthersText && (disk.wasRead(path) || others.stream().anyMatch(this::isCopiedBy))) {
      throw overwriting("which this command reads");
    }
    if (others.stream().anyMatch(plan -> plan.touches(real))) {
      throw overwriting("which this command writes or moves");
    }
    if (!isPartOfASkill(real)) {
      return write(real, content);
    }
    ResultRecord record = new ResultRecord(disk, environment, command, real);
    if (isOthersText && !record.allowsReplacing()) {
      throw overwriting("which is part of a skill");
    }
    return Plan.merge(disk, List.of(write(real, content), record.save(content)));
  }

  private Plan write(Path real, byte[] content) {
    Plan plan = new Plan(disk, real);
    Set<PosixFilePermission> mode = widestMode;
    if (mode == null || !disk.exists(real) || mode.containsAll(Modes.commonTo(List.of(real)))) {
      return plan.write(path, content, mode);
    }
    try {
      return plan.delete(real, disk.scan(real, Limits.DOCUMENT_BYTES)).create(real, content, mode);
    } catch (IOException e) {
      throw Refusal.of("cannot replace " + shown(), e);
    }
  }

  private boolean isCopiedBy(Plan plan) {
    return plan.changes().stream()
        .anyMatch(step -> step instanceof Change.Copy copy && Disk.isSameFile(copy.from(), path));
  }

  /** A command may take a skill by its name alone, or from git, without opening its files. */
  private boolean isPartOfASkill(Path real) {
    return PathText.upwards(PathText.parent(real)).stream()
        .anyMatch(folder -> disk.isFile(folder.resolve(DocType.SKILL_FILE)));
  }

  private Refusal overwriting(String what) {
    return new Refusal("the result would overwrite " + shown() + ", " + what, REMEDY);
  }
}
