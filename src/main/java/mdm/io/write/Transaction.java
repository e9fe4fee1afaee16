package mdm.io.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** The steps of one plan, checked against the disk and put in the order in which they run. */
final class Transaction {
  private final Environment environment;
  private final Plan plan;
  private final List<Change> steps = new ArrayList<>();
  private final List<Path> emptied;
  private final Set<Path> planned = new HashSet<>();
  private final Set<Path> made = new HashSet<>();
  private final Set<Path> freed = new HashSet<>();

  /** {@code byCopy} are the moves that the file system cannot make by renaming. */
  Transaction(Plan plan, Set<Path> byCopy, Environment environment) {
    this.plan = plan;
    this.environment = environment;
    emptied = new ArrayList<>(plan.emptied());
    for (Change.Move move : plan.moves()) {
      check(move);
      schedule(move);
      if (byCopy.contains(move.from())) {
        replaceByCopy(move);
      }
    }
    for (Change change : plan.changes()) {
      if (!(change instanceof Change.Move)) {
        check(change);
        schedule(change.at(plan.afterMoves(change.path())));
      }
    }
  }

  List<Change> steps() {
    return steps;
  }

  /** The folders to remove at the end if they are empty, the deepest first. */
  List<Path> emptied() {
    return emptied.stream().sorted(Comparator.reverseOrder()).toList();
  }

  private void schedule(Change change) {
    if (change.arrives()) {
      makeParents(PathText.parent(change.path()));
      if (!planned.add(change.path())) {
        throw taken(environment, change.path());
      }
    }
    steps.add(change);
  }

  /** Everything is copied before anything is removed. */
  private void replaceByCopy(Change.Move move) {
    steps.remove(move);
    List<Change> removals = new ArrayList<>();
    try (Stream<Path> walk = Files.walk(move.from())) {
      for (Path from : walk.toList()) {
        Path to = move.path().resolve(move.from().relativize(from));
        if (Files.isSymbolicLink(from)) {
          steps.add(new Change.Link(to, Files.readSymbolicLink(from)));
          removals.add(new Change.Unlink(from, Files.readSymbolicLink(from)));
        } else if (Files.isDirectory(from)) {
          steps.add(new Change.MakeFolder(to, Files.getPosixFilePermissions(from)));
          emptied.add(from);
        } else if (Files.isRegularFile(from)) {
          String hash = Hashes.of(from);
          steps.add(new Change.Copy(from, to, hash, Files.getPosixFilePermissions(from)));
          removals.add(new Change.Delete(from, hash));
        } else {
          throw new IOException(
              PathText.name(from) + " is a pipe or device, which cannot be copied");
        }
      }
    } catch (IOException e) {
      throw Refusal.of("cannot move " + environment.display(move.from()), e);
    } catch (UncheckedIOException e) {
      throw Refusal.of(
          "cannot move " + environment.display(move.from()), requireNonNull(e.getCause()));
    }
    steps.addAll(removals);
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
    return plan.moves().stream()
        .anyMatch(
            move ->
                folder.startsWith(move.path())
                    && Files.isDirectory(move.from().resolve(move.path().relativize(folder))));
  }

  private void check(Change change) {
    Path path = change.path();
    try {
      if (change instanceof Change.Replace replace) {
        require(holds(path, replace.before()), path);
        if (!Files.isWritable(path)) {
          throw new Refusal(
              "cannot change "
                  + environment.display(path)
                  + ": it is read-only, so permission is denied; nothing was written",
              "allow it with: chmod u+w " + Words.shellWord(environment.display(path)));
        }
      } else if (change instanceof Change.Delete delete) {
        require(Journal.holds(path, delete.hash()), path);
        freed.add(path);
      } else if (change instanceof Change.Unlink unlink) {
        require(Files.readSymbolicLink(path).equals(unlink.target()), path);
        freed.add(path);
      } else if (change instanceof Change.Move move) {
        require(Journal.isThere(move.from()), move.from());
        requireFree(environment, move);
      } else if (!made.contains(PathText.parent(path))
          && Journal.isThere(path)
          && !freed.contains(path)) {
        throw taken(environment, path);
      }
    } catch (IOException e) {
      throw Refusal.of("cannot change " + environment.display(path), e);
    }
  }

  private void require(boolean unchanged, Path path) {
    if (!unchanged) {
      throw changed(environment, path);
    }
  }

  static void requireFree(Environment environment, Change.Move move) throws IOException {
    Path to = move.path();
    if (Journal.isThere(to) && (Journal.isSpelled(to) || !Files.isSameFile(move.from(), to))) {
      throw taken(environment, to);
    }
  }

  static boolean holds(Path file, byte[] expected) throws IOException {
    return Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), expected);
  }

  static Refusal changed(Environment environment, Path path) {
    return new Refusal(
        environment.display(path) + " changed while mdm was working; nothing was written",
        "run the command again");
  }

  private static Refusal taken(Environment environment, Path path) {
    return new Refusal(
        environment.display(path) + " already exists; nothing was written",
        "choose another name, or move it aside");
  }
}
