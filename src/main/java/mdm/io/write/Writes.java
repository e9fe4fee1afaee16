package mdm.io.write;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import mdm.io.Environment;
import mdm.io.Notices;
import mdm.io.Refusal;

/** The one way to change files: under a lock, behind a journal, whole or not at all. */
public final class Writes {
  /** Told before each step that can fail, so that a test can make it fail. */
  public interface Observer {
    void reached(Path path) throws IOException;
  }

  private final Environment environment;
  private final Notices notices;
  private final Observer observer;
  private final Supplier<Project> project;

  public Writes(
      Environment environment, Notices notices, Observer observer, Supplier<Project> project) {
    this.environment = environment;
    this.notices = notices;
    this.observer = observer;
    this.project = project;
  }

  /** Refuses a plan that could not be applied now, without writing. */
  public void check(Plan plan) {
    var unused = new Transaction(plan, Set.of(), environment);
  }

  public void apply(Plan plan) {
    if (plan.isEmpty()) {
      return;
    }
    Journals journals = Journals.writable(environment, notices);
    Project here = project.get();
    journals.locked(
        () -> {
          journals.settle(here);
          Set<Path> byCopy = new HashSet<>();
          try (Interruption interruption = new Interruption(notices)) {
            while (true) {
              try {
                apply(
                    new Transaction(plan, byCopy, environment),
                    journals,
                    journals.pending(here),
                    interruption);
                return;
              } catch (Steps.CannotRename e) {
                byCopy.add(e.from());
              }
            }
          }
        });
  }

  private void apply(
      Transaction transaction, Journals journals, Path pending, Interruption interruption)
      throws IOException {
    Journal journal = Journal.of(transaction.steps());
    Observer watched =
        path -> {
          observer.reached(path);
          interruption.stopIfRequested();
        };
    journals.begin(pending, journal);
    try {
      new Steps(environment, notices, watched).run(transaction.steps(), journal);
      watched.reached(journals.folder());
      Files.move(pending, Journals.done(pending));
    } catch (RuntimeException | IOException | OutOfMemoryError failure) {
      Undo.run(journal, notices);
      Files.delete(pending);
      throw failure;
    }
    interruption.committed();
    try {
      Steps.sync(journals.folder());
      journal.finish();
      for (Path folder : transaction.emptied()) {
        OnDisk.removeIfEmpty(folder);
      }
      Files.delete(Journals.done(pending));
    } catch (IOException e) {
      notices.warn(
          "the changes are made, but mdm could not tidy up after them: " + Refusal.reason(e));
    }
  }

  /** For a pipe, a device or an open stream, which cannot be replaced or put back. */
  public static void append(Path stream, byte[] content) {
    try (OutputStream out = new FileOutputStream(stream.toFile(), true)) {
      out.write(content);
    } catch (IOException e) {
      throw Refusal.of("cannot write " + stream, e);
    }
  }

  /**
   * Cleans up after a run that was killed while it wrote in this project, and waits for one that is
   * writing there. Returns whether files may have changed.
   */
  public boolean recover(boolean dryRun) {
    boolean any = false;
    for (Journals journals : Journals.inUse(environment, notices)) {
      Project here = project.get();
      if (journals.concerning(here).isEmpty()) {
        continue;
      }
      if (dryRun) {
        notices.warn(
            "a run in "
                + here.root()
                + " was interrupted or is still writing; any command without --dry-run settles it");
      } else {
        journals.locked(() -> journals.settle(here));
        any = true;
      }
    }
    return any;
  }
}
