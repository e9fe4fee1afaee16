package mdm.io.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import mdm.io.Environment;
import mdm.io.Notices;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** The one way to change files: under a lock, behind a journal, whole or not at all. */
public final class Writes {
  private static final String PENDING = "journal.json";
  private static final String DONE = "journal.done.json";

  /** Told before each step that can fail, so that a test can make it fail. */
  public interface Observer {
    void reached(Path path) throws IOException;
  }

  private interface Work {
    void run() throws IOException;
  }

  private final Environment environment;
  private final Notices notices;
  private final Observer observer;

  public Writes(Environment environment, Notices notices, Observer observer) {
    this.environment = environment;
    this.notices = notices;
    this.observer = observer;
  }

  /** Refuses a plan that could not be applied now, without writing. */
  public void check(Plan plan) {
    var unused = new Transaction(plan, environment);
  }

  public void apply(Plan plan) {
    if (plan.isEmpty()) {
      return;
    }
    Path state = writableState();
    locked(
        state,
        () -> {
          settle(state);
          Transaction transaction = new Transaction(plan, environment);
          Path draft = state.resolve("journal.new");
          Files.deleteIfExists(draft);
          Transaction.stage(draft, transaction.journal().serialize(), null, true);
          Files.move(draft, state.resolve(PENDING));
          try {
            transaction.run(observer);
            observer.reached(state);
            Files.move(state.resolve(PENDING), state.resolve(DONE));
          } catch (RuntimeException | IOException failure) {
            transaction.journal().undo(notices);
            Files.delete(state.resolve(PENDING));
            throw failure;
          }
          transaction.journal().finish();
          for (Path folder : plan.emptied()) {
            Journal.removeIfEmpty(folder);
          }
          Files.delete(state.resolve(DONE));
        });
  }

  /** For a pipe, a device or an open stream, which cannot be replaced or put back. */
  public static void append(Path stream, byte[] content) {
    try (OutputStream out = new FileOutputStream(stream.toFile(), true)) {
      out.write(content);
    } catch (IOException e) {
      throw Refusal.of("cannot write " + stream, e);
    }
  }

  /** Cleans up after a run that was killed while it wrote, and waits for one that is writing. */
  public void recover() {
    for (Path state : List.of(environment.stateFolder(), spareState())) {
      if ((state.resolve(PENDING).toFile().exists() || state.resolve(DONE).toFile().exists())
          && isOwn(state)) {
        locked(state, () -> settle(state));
      }
    }
  }

  private void settle(Path state) {
    for (String name : List.of(DONE, PENDING)) {
      Path file = state.resolve(name);
      if (!Files.exists(file)) {
        continue;
      }
      try {
        Journal journal = Journal.read(file);
        if (name.equals(DONE)) {
          journal.finish();
        } else {
          journal.undo(notices);
        }
        Files.delete(file);
        notices.warn(
            "recovered from an interrupted run: its "
                + Words.count(journal.steps().size(), "change")
                + (name.equals(DONE)
                    ? " had all been made"
                    : " had not been finished, so the files are back as they were"));
      } catch (IOException e) {
        throw new Refusal(
            "cannot recover the interrupted run recorded in " + file + ": " + Refusal.reason(e),
            "mend the cause and run mdm again; or check the files that it lists, then delete it",
            e);
      }
    }
  }

  private void locked(Path state, Work work) {
    // A file lock belongs to the whole process, so threads need their own.
    synchronized (Writes.class) {
      try (FileChannel channel =
          FileChannel.open(
              state.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        if (channel.tryLock() == null) {
          notices.working("waiting for another mdm to finish writing");
          channel.lock();
        }
        work.run();
      } catch (IOException e) {
        throw Refusal.of("cannot keep a journal of the changes in " + state, e);
      }
    }
  }

  private Path writableState() {
    IOException failure = new AccessDeniedException(environment.stateFolder().toString());
    for (Path state : List.of(environment.stateFolder(), spareState())) {
      try {
        if (!Files.isDirectory(state)) {
          Files.createDirectories(PathText.parent(state));
          Files.createDirectories(
              state,
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
        if (Files.isWritable(state) && isOwn(state)) {
          return state;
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
  private Path spareState() {
    return environment
        .path("TMPDIR")
        .orElse(Path.of("/tmp"))
        .resolve("mdm-state-" + System.getProperty("user.name"));
  }

  /** Anyone can make a folder in /tmp, so the spare one counts only if it is closed to others. */
  private boolean isOwn(Path state) {
    try {
      if (state.equals(environment.stateFolder())) {
        return true;
      }
      PosixFileAttributes attributes =
          Files.readAttributes(state, PosixFileAttributes.class, NOFOLLOW_LINKS);
      String user = System.getProperty("user.name");
      return attributes.isDirectory()
          && PosixFilePermissions.toString(attributes.permissions()).equals("rwx------")
          && (user.equals("?") || attributes.owner().getName().equals(user));
    } catch (IOException e) {
      return false;
    }
  }
}
