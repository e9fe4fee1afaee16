package mdm.io.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.PathText;

/**
 * Finds what someone has done, since a run was killed, to the files that undoing it would touch.
 */
final class LaterWork {
  private static final List<String> HEAD_FILES =
      List.of("HEAD", "logs/HEAD", "reftable/tables.list");

  private final Journal journal;
  private final FileTime began;
  private final Map<Path, Set<String>> written = new HashMap<>();
  private final Places yetToArrive = new Places();
  private final Set<Path> found = new TreeSet<>();

  private LaterWork(Journal journal, FileTime began) {
    this.journal = journal;
    this.began = began;
  }

  /** {@code began} is when the journal was saved. A HEAD that has moved counts as a file. */
  static Set<Path> since(Journal journal, FileTime began) throws IOException {
    LaterWork work = new LaterWork(journal, began);
    work.noteWhatTheRunWrote();
    for (int i = 0; i < journal.steps().size(); i++) {
      work.inspect(i);
    }
    Disk disk = new Disk();
    for (Path root :
        journal.steps().stream()
            .flatMap(step -> disk.repositoryOf(step.path()).stream())
            .distinct()
            .toList()) {
      work.inspectHead(disk, root);
    }
    return work.found;
  }

  private void noteWhatTheRunWrote() {
    for (int i = 0; i < journal.steps().size(); i++) {
      Journal.Step step = journal.steps().get(i);
      // With no backup, the run never came to this file, whatever it holds.
      if (step.kind() != Journal.Kind.REPLACE || OnDisk.isThere(journal.backup(i))) {
        written.computeIfAbsent(step.path(), unused -> new HashSet<>()).add(step.detail());
      }
    }
  }

  private void inspect(int index) throws IOException {
    Journal.Step step = journal.steps().get(index);
    Path path = step.path();
    boolean hasBackup = OnDisk.isThere(journal.backup(index));
    if (step.kind() == Journal.Kind.MOVE) {
      inspectMove(step, hasBackup);
    } else if (step.kind() == Journal.Kind.DELETE && hasBackup) {
      inspectAllAt(path);
    } else if (OnDisk.isThere(path)) {
      inspect(path);
    } else if (wasRemovedSince(index, hasBackup)) {
      found.add(path);
    }
    if (!step.changesWhatIsThere() && !OnDisk.isThere(path)) {
      yetToArrive.add(path);
    }
  }

  /** Asked of a step with nothing at its path. Its text may now be in the run's new files alone. */
  private boolean wasRemovedSince(int index, boolean hasBackup) {
    if (hasBackup) {
      // Without hard links, a file has no name until its staged successor takes it.
      return !OnDisk.isThere(journal.staged(index));
    }
    Journal.Step step = journal.steps().get(index);
    return step.changesWhatIsThere() && !yetToArrive.cover(step.path());
  }

  private void inspectMove(Journal.Step move, boolean refilled) throws IOException {
    if (!OnDisk.isThere(move.path())) {
      return;
    }
    inspectAllAt(move.path());
    if (refilled) {
      inspectAllAt(move.source());
    } else if (OnDisk.isSpelled(move.source())) {
      found.add(move.source());
    }
  }

  private void inspectAllAt(Path place) throws IOException {
    if (!OnDisk.isThere(place)) {
      return;
    }
    try (Stream<Path> walk = Files.walk(place)) {
      for (Path file : walk.toList()) {
        inspect(file);
      }
    }
  }

  private void inspect(Path file) throws IOException {
    boolean isBackupOrStaged = PathText.name(file).startsWith(".mdm-" + journal.id());
    if (OnDisk.isFolder(file) || isBackupOrStaged || !isNewer(file)) {
      return;
    }
    for (String detail : written.getOrDefault(file, Set.of())) {
      if (OnDisk.holds(file, detail) || OnDisk.leadsTo(file, detail)) {
        return;
      }
    }
    found.add(file);
  }

  private void inspectHead(Disk disk, Path root) throws IOException {
    Path git = disk.gitFolder(root);
    String head =
        disk.isFile(git.resolve("HEAD")) ? Files.readString(git.resolve("HEAD")).strip() : "";
    for (String name :
        Stream.concat(
                HEAD_FILES.stream(),
                Stream.of(head)
                    .filter(text -> text.startsWith("ref: "))
                    .map(text -> text.substring("ref: ".length())))
            .toList()) {
      if (disk.isFile(git.resolve(name)) && isNewer(git.resolve(name))) {
        found.add(git.resolve("HEAD"));
      }
    }
  }

  private boolean isNewer(Path file) throws IOException {
    return Files.getLastModifiedTime(file, NOFOLLOW_LINKS).compareTo(began) > 0;
  }
}
