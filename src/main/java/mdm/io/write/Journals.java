package mdm.io.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Notices;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** The folder that holds the journals: one for each project in which a write is under way. */
final class Journals {
  /** The first release kept a single journal, with no project in its name. */
  private static final Pattern NAME = Pattern.compile("journal(-[0-9a-f]+)?(\\.done)?\\.json");

  private static final int FILES_NAMED = 10;

  /** Work to do under the lock. */
  interface Work {
    void run() throws IOException;
  }

  private final Path folder;
  private final Environment environment;
  private final Notices notices;

  private Journals(Path folder, Environment environment, Notices notices) {
    this.folder = folder;
    this.environment = environment;
    this.notices = notices;
  }

  /** Those of this user's folders that hold a journal. */
  static List<Journals> inUse(Environment environment, Notices notices) {
    List<Journals> found = new ArrayList<>();
    for (Path folder : List.of(environment.stateFolder(), spare(environment))) {
      Journals journals = new Journals(folder, environment, notices);
      if (!journals.files().isEmpty() && journals.isOwn()) {
        found.add(journals);
      }
    }
    return found;
  }

  static Journals writable(Environment environment, Notices notices) {
    IOException failure = new AccessDeniedException(environment.stateFolder().toString());
    for (Path folder : List.of(environment.stateFolder(), spare(environment))) {
      try {
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(PathText.parent(folder));
          Files.createDirectories(
              folder,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        Journals journals = new Journals(folder, environment, notices);
        if (Files.isWritable(folder) && journals.isOwn()) {
          return journals;
        }
      } catch (IOException e) {
        failure = e;
      }
    }
    throw new Refusal(
        "cannot use " + environment.stateFolder() + ": " + Refusal.reason(failure),
        "set XDG_STATE_HOME to a folder that you can write to",
        failure);
  }

  /** For a home folder that cannot be written, as in many containers. */
  private static Path spare(Environment environment) {
    return environment
        .absolute("TMPDIR")
        .orElse(Path.of("/tmp"))
        .resolve("mdm-state-" + System.getProperty("user.name"));
  }

  /** Anyone can make a folder in /tmp, so the spare one counts only if it is closed to others. */
  private boolean isOwn() {
    try {
      if (folder.equals(environment.stateFolder())) {
        return true;
      }
      PosixFileAttributes attributes =
          Files.readAttributes(folder, PosixFileAttributes.class, NOFOLLOW_LINKS);
      String user = System.getProperty("user.name");
      return attributes.isDirectory()
          && PosixFilePermissions.toString(attributes.permissions()).equals("rwx------")
          && (user.equals("?") || attributes.owner().getName().equals(user));
    } catch (IOException e) {
      return false;
    }
  }

  Path folder() {
    return folder;
  }

  Path pending(Project project) {
    return folder.resolve("journal-" + Hashes.of(project.root().toString()) + ".json");
  }

  static Path done(Path pending) {
    return pending.resolveSibling(PathText.name(pending).replace(".json", ".done.json"));
  }

  private List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (String name : requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.startsWith("journal") && NAME.matcher(name).matches()) {
        files.add(folder.resolve(name));
      }
    }
    return files;
  }

  /** Those that a run in the project began, or that change its files. */
  List<Path> concerning(Project project) {
    return files().stream()
        .filter(
            file ->
                file.equals(pending(project))
                    || file.equals(done(pending(project)))
                    || changes(file, project))
        .toList();
  }

  private static boolean changes(Path file, Project project) {
    try {
      return Journal.read(file).steps().stream().anyMatch(step -> project.holds(step.path()));
    } catch (IOException goneOrDamaged) {
      return false;
    }
  }

  void begin(Path pending, Journal journal) throws IOException {
    Path draft = folder.resolve("journal.new");
    Files.deleteIfExists(draft);
    Steps.stage(draft, journal.serialize(), null);
    Steps.sync(draft);
    Files.move(draft, pending);
    Steps.sync(folder);
  }

  /** Finishes or undoes what killed runs left in the project. Call it under the lock. */
  void settle(Project project) throws IOException {
    for (Path file : concerning(project)) {
      Journal journal;
      try {
        journal = Journal.read(file);
      } catch (IOException e) {
        notices.warn(
            "cannot recover an interrupted run in "
                + project.root()
                + ", since its journal cannot be read ("
                + Refusal.reason(e)
                + "); check your files against "
                + setAside(file));
        continue;
      }
      try {
        settle(file, journal, "an interrupted run in " + project.root());
      } catch (IOException e) {
        throw new Refusal(
            "cannot recover the interrupted run recorded in " + file + ": " + Refusal.reason(e),
            "mend the cause and run mdm again; or check the files that it lists, then delete it",
            e);
      }
    }
  }

  private void settle(Path file, Journal journal, String run) throws IOException {
    String planned =
        named(
            journal.steps().stream()
                .filter(step -> step.kind() != Journal.Kind.FOLDER)
                .map(Journal.Step::path)
                .toList());
    if (PathText.name(file).endsWith(".done.json")) {
      journal.finish();
      notices.warn("recovered from " + run + ": it had made all its changes, to " + planned);
    } else {
      Set<Path> later = LaterWork.since(journal, Files.getLastModifiedTime(file));
      if (!later.isEmpty()) {
        notices.warn(
            run
                + " was never finished, and mdm leaves it as it is, because these have changed"
                + " since: "
                + named(later));
        notices.warn(
            "it was changing "
                + planned
                + "; earlier texts lie beside them as .mdm-"
                + journal.id()
                + "-N.old, and "
                + setAside(file)
                + " lists every step");
        return;
      }
      Undo.run(journal, notices);
      notices.warn(
          "recovered from "
              + run
              + ": it had not finished, so these are back as they were: "
              + planned);
    }
    Files.delete(file);
  }

  private String named(Collection<Path> paths) {
    return Words.some(paths.stream().map(environment::display).distinct().toList(), FILES_NAMED);
  }

  private Path setAside(Path file) throws IOException {
    return Files.move(
        file,
        folder.resolve(
            "abandoned-" + environment.now().toEpochMilli() + "-" + PathText.name(file)));
  }

  void locked(Work work) {
    // A file lock belongs to the whole process, so threads need their own.
    synchronized (Journals.class) {
      try (FileChannel channel =
          FileChannel.open(
              folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (channel.tryLock() == null) {
          notices.working("waiting for another mdm to finish writing");
          channel.lock();
        }
        work.run();
      } catch (IOException e) {
        throw Refusal.of("cannot keep a journal of the changes in " + folder, e);
      }
    }
  }
}
