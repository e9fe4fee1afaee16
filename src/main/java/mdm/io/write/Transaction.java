package mdm.io.write;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.PathText;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/** The steps of one plan, checked against the disk and put in the order in which they run. */
final class Transaction {
  private final Environment environment;
  private final List<Change> steps = new ArrayList<>();
  private final Set<Path> planned = new HashSet<>();
  private final Set<Path> made = new HashSet<>();
  private final Set<Path> freed = new HashSet<>();
  private final Plan plan;
  private final Journal journal;

  Transaction(Plan plan, Environment environment) {
    this.plan = plan;
    this.environment = environment;
    List<Change> later = new ArrayList<>();
    for (Change change : plan.changes()) {
      if (change instanceof Change.Move) {
        schedule(change);
      } else {
        later.add(change);
      }
    }
    boolean moves = later.size() < plan.changes().size();
    for (Change change : later) {
      check(change);
      schedule(moves ? relocated(change, plan.afterMoves(change.path())) : change);
    }
    journal =
        new Journal(
            Long.toHexString(new Random().nextLong()),
            steps.stream().map(Transaction::entry).toList());
  }

  Journal journal() {
    return journal;
  }

  private void schedule(Change change) {
    if (change instanceof Change.Move) {
      check(change);
    }
    boolean arrives =
        !(change instanceof Change.Replace
            || change instanceof Change.Delete
            || change instanceof Change.Unlink);
    if (arrives) {
      makeParents(PathText.parent(change.path()));
      if (!planned.add(change.path())) {
        throw taken(change.path());
      }
    }
    steps.add(change);
  }

  private void makeParents(Path folder) {
    if (planned.contains(folder) || Files.isDirectory(folder) || arrivesByMove(folder)) {
      return;
    }
    if (Journal.isThere(folder)) {
      throw new Refusal(
          environment.display(folder) + " is in the way: a folder is needed there",
          "move it aside, or choose another name");
    }
    makeParents(PathText.parent(folder));
    planned.add(folder);
    made.add(folder);
    steps.add(new Change.MakeFolder(folder, null));
  }

  private boolean arrivesByMove(Path folder) {
    return plan.changes().stream()
        .anyMatch(
            change ->
                change instanceof Change.Move move
                    && folder.startsWith(move.path())
                    && Files.isDirectory(move.from().resolve(move.path().relativize(folder))));
  }

  private void check(Change change) {
    Path path = change.path();
    try {
      if (change instanceof Change.Replace replace) {
        requireContent(path, replace.before());
        if (!Files.isWritable(path)) {
          throw new AccessDeniedException(path.toString());
        }
      } else if (change instanceof Change.Delete delete) {
        requireContent(path, delete.before());
        freed.add(path);
      } else if (change instanceof Change.Unlink unlink) {
        if (!Files.readSymbolicLink(path).equals(unlink.target())) {
          throw changed(path);
        }
        freed.add(path);
      } else if (change instanceof Change.Move move) {
        if (!Journal.isThere(move.from())) {
          throw changed(move.from());
        }
        requireFree(move);
      } else if (!made.contains(PathText.parent(path))
          && Journal.isThere(path)
          && !freed.contains(path)) {
        throw taken(path);
      }
    } catch (IOException e) {
      throw Refusal.of("cannot change " + environment.display(path), e);
    }
  }

  private void requireFree(Change.Move move) throws IOException {
    Path to = move.path();
    if (Journal.isThere(to) && (Journal.isSpelled(to) || !Files.isSameFile(move.from(), to))) {
      throw taken(to);
    }
  }

  private void requireContent(Path file, byte[] expected) throws IOException {
    requireContent(file, file, expected);
  }

  private void requireContent(Path file, Path keptAt, byte[] expected) throws IOException {
    if (!Files.isRegularFile(keptAt) || !Arrays.equals(Files.readAllBytes(keptAt), expected)) {
      throw changed(file);
    }
  }

  private Refusal changed(Path path) {
    return new Refusal(
        environment.display(path) + " changed while mdm was working; nothing was written",
        "run the command again");
  }

  private Refusal taken(Path path) {
    return new Refusal(
        environment.display(path) + " already exists; nothing was written",
        "choose another name, or move it aside");
  }

  void run(Writes.Observer observer) {
    for (int i = 0; i < steps.size(); i++) {
      try {
        observer.reached(steps.get(i).path());
        run(steps.get(i), journal.staged(i), journal.backup(i), observer);
      } catch (IOException e) {
        throw Refusal.of("cannot write " + environment.display(steps.get(i).path()), e);
      }
    }
  }

  private void run(Change change, Path staged, Path backup, Writes.Observer observer)
      throws IOException {
    Path path = change.path();
    if (change instanceof Change.MakeFolder folder) {
      Files.createDirectory(path);
      if (folder.mode() != null) {
        // The owner must be able to fill the folder, and to undo that.
        Set<PosixFilePermission> mode = new HashSet<>(folder.mode());
        mode.addAll(PosixFilePermissions.fromString("rwx------"));
        Files.setPosixFilePermissions(path, mode);
      }
    } else if (change instanceof Change.Move move) {
      requireFree(move);
      Files.move(move.from(), path, StandardCopyOption.ATOMIC_MOVE);
    } else if (change instanceof Change.Link link) {
      Files.createSymbolicLink(path, link.target());
    } else if (change instanceof Change.Create create) {
      stage(staged, create.content(), create.mode(), false);
      observer.reached(path);
      arrive(staged, path);
    } else if (change instanceof Change.Replace replace) {
      PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
      PosixFileAttributes attributes = view == null ? null : view.readAttributes();
      stage(staged, replace.after(), attributes == null ? null : attributes.permissions(), true);
      if (attributes != null) {
        keepOwner(staged, attributes);
      }
      observer.reached(path);
      requireContent(path, replace.before());
      keepBackup(path, backup);
      observer.reached(path);
      Files.move(staged, path, StandardCopyOption.ATOMIC_MOVE);
      // The backup is the old file itself, so it shows a save that came after the check above.
      requireContent(path, backup, replace.before());
    } else {
      Files.move(path, backup);
      if (change instanceof Change.Delete delete) {
        requireContent(path, backup, delete.before());
      }
    }
  }

  /** With {@code durable}, the content is on the disk before this returns. */
  static void stage(
      Path file, byte[] content, @Nullable Set<PosixFilePermission> mode, boolean durable)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      if (mode != null) {
        Files.setPosixFilePermissions(file, mode);
      }
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      if (durable) {
        channel.force(false);
      }
    }
  }

  /** Root, as in a container, must not take a user's file from them. */
  private static void keepOwner(Path staged, PosixFileAttributes attributes) {
    try {
      PosixFileAttributeView view =
          Files.getFileAttributeView(staged, PosixFileAttributeView.class);
      view.setGroup(attributes.group());
      view.setOwner(attributes.owner());
    } catch (IOException ignored) {
      // Others may not give files away; an editor's save would change the owner too.
    }
  }

  /** Unlike a rename, a hard link cannot overwrite a file that has appeared meanwhile. */
  private static void arrive(Path staged, Path file) throws IOException {
    try {
      Files.createLink(file, staged);
    } catch (IOException | UnsupportedOperationException takenOrNoHardLinks) {
      Files.move(staged, file);
      return;
    }
    Files.delete(staged);
  }

  private static void keepBackup(Path file, Path backup) throws IOException {
    try {
      Files.createLink(backup, file);
    } catch (IOException | UnsupportedOperationException noHardLinks) {
      Files.move(file, backup);
    }
  }

  private static Change relocated(Change change, Path path) {
    if (change instanceof Change.Replace replace) {
      return new Change.Replace(path, replace.before(), replace.after());
    }
    if (change instanceof Change.Delete delete) {
      return new Change.Delete(path, delete.before());
    }
    if (change instanceof Change.Unlink unlink) {
      return new Change.Unlink(path, unlink.target());
    }
    if (change instanceof Change.Link link) {
      return new Change.Link(path, link.target());
    }
    return change instanceof Change.Create create
        ? new Change.Create(path, create.content(), create.mode())
        : change;
  }

  private static Journal.Step entry(Change change) {
    Path path = change.path();
    if (change instanceof Change.Move move) {
      return new Journal.Step(Journal.Kind.MOVE, path, move.from().toString());
    }
    if (change instanceof Change.Link link) {
      return new Journal.Step(Journal.Kind.LINK, path, link.target().toString());
    }
    if (change instanceof Change.Create create) {
      return new Journal.Step(Journal.Kind.CREATE, path, Hashes.of(create.content()));
    }
    if (change instanceof Change.Replace replace) {
      return new Journal.Step(Journal.Kind.REPLACE, path, Hashes.of(replace.after()));
    }
    return new Journal.Step(
        change instanceof Change.MakeFolder ? Journal.Kind.FOLDER : Journal.Kind.DELETE, path, "");
  }
}
