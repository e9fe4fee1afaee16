package mdm.io.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import mdm.io.Notices;

/**
 * Puts everything back, last step first, however far a transaction got. Text typed since is kept.
 * An undo that was cut short can be run again.
 */
final class Undo {
  private final Journal journal;
  private final Notices notices;
  private final Places occupied = new Places();

  private Undo(Journal journal, Notices notices) {
    this.journal = journal;
    this.notices = notices;
  }

  static void run(Journal journal, Notices notices) throws IOException {
    Undo undo = new Undo(journal, notices);
    for (int i = journal.steps().size() - 1; i >= 0; i--) {
      // What lies there is still the user's own, even if it equals what was to replace it.
      if (!journal.awaitsItsPlace(i)) {
        undo.takeBack(i);
      }
    }
  }

  private void takeBack(int index) throws IOException {
    Journal.Step step = journal.steps().get(index);
    Path path = step.path();
    OnDisk.removeIfThere(journal.staged(index));
    switch (step.kind()) {
      case FOLDER -> OnDisk.removeIfEmpty(path);
      case MOVE -> moveBack(step, journal.backup(index));
      case CREATE -> {
        if (OnDisk.holds(path, step.detail())) {
          Files.delete(path);
        }
      }
      case LINK -> {
        if (OnDisk.leadsTo(path, step.detail())) {
          Files.delete(path);
        }
      }
      case REPLACE, DELETE -> restore(step, journal.backup(index));
    }
  }

  private void moveBack(Journal.Step step, Path mark) throws IOException {
    boolean marked = OnDisk.isThere(mark);
    OnDisk.removeIfThere(mark);
    Path from = step.source();
    if (!OnDisk.isSpelled(step.path())) {
      return;
    }
    if (!OnDisk.isSpelled(from)) {
      Files.move(step.path(), from, StandardCopyOption.ATOMIC_MOVE);
    } else if (marked) {
      leave(from, step.path());
    }
  }

  private void restore(Journal.Step step, Path backup) throws IOException {
    if (!OnDisk.isThere(backup)) {
      return;
    }
    Path path = step.path();
    if (occupied.cover(path)) {
      leave(path, backup);
    } else if (areAlike(backup, path) && !isNewFile(step, backup)) {
      Files.delete(backup);
    } else if (!OnDisk.isThere(path) || isNewFile(step, backup)) {
      Files.move(backup, path, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } else {
      leave(path, backup);
    }
  }

  /** Where only the mode changes, the content does not tell the new file from the old. */
  private static boolean isNewFile(Journal.Step step, Path backup) throws IOException {
    return OnDisk.holds(step.path(), step.detail()) && !Files.isSameFile(step.path(), backup);
  }

  private static boolean areAlike(Path one, Path other) throws IOException {
    return Files.isRegularFile(one) && Files.isRegularFile(other) && Files.mismatch(one, other) < 0;
  }

  private void leave(Path path, Path earlier) {
    occupied.add(path);
    notices.warn(
        path + " was edited meanwhile and is left as it is; its earlier text is in " + earlier);
  }
}
