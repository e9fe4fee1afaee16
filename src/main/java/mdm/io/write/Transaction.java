package mdm.io.write;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;

/** The steps of one plan, checked against the disk and put in the order in which they run. */
final class Transaction {
  private final Environment environment;
  private final List<Change> steps = new ArrayList<>();
  private final Set<Path> emptied;

  // What the steps so far will have done to the disk.
  private final Moves moved = new Moves();
  private final Places cleared = new Places();
  private final Map<Path, Change> arrived = new HashMap<>();

  /** {@code byCopy} are the moves that the file system cannot make by renaming. */
  Transaction(Plan plan, Set<Path> byCopy, Environment environment) {
    this.environment = environment;
    emptied = new HashSet<>(plan.emptied());
    plan.expectations().forEach(this::check);
    for (Change.Move move : plan.moves().all()) {
      check(move);
      makeParents(PathText.parent(move.path()));
      if (arrived.containsKey(move.path()) || isMovedTo(move.path())) {
        throw taken(environment, move.path());
      }
      steps.addAll(byCopy.contains(move.from()) ? byCopy(move) : List.of(move));
      moved.add(move);
    }
    for (Change change : plan.changes()) {
      if (!(change instanceof Change.Move)) {
        check(change);
        schedule(change.at(plan.destination(change)));
      }
    }
  }

  List<Change> steps() {
    return steps;
  }

  /** The folders to remove at the end if they are empty, the deepest first. */
  List<Path> emptied() {
    // Only old folders: a place that something new has taken may be a link to somewhere else.
    return emptied.stream()
        .filter(folder -> occupant(folder).isPresent())
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  private boolean isMovedTo(Path place) {
    return moved.all().stream().anyMatch(move -> move.path().equals(place));
  }

  private void schedule(Change change) {
    Path path = change.path();
    if (change.arrives()) {
      makeParents(PathText.parent(path));
      makeRoom(path);
      arrived.put(path, change);
    } else if (change.removes()) {
      cleared.add(path);
    }
    steps.add(change);
  }

  /** Where the old thing that is at this place after the steps so far lies now, if there is one. */
  private Optional<Path> occupant(Path place) {
    return cleared.cover(place) ? Optional.empty() : moved.before(place).filter(OnDisk::isThere);
  }

  private void makeParents(Path folder) {
    if (arrived.get(folder) instanceof Change.MakeFolder) {
      return;
    }
    Optional<Path> old = occupant(folder);
    if (old.filter(OnDisk::isFolder).isPresent()) {
      return;
    }
    if (old.isPresent() || arrived.containsKey(folder)) {
      throw new Refusal(
          environment.display(folder) + " is in the way: a folder is needed there",
          "move it aside, or choose another name");
    }
    schedule(new Change.MakeFolder(folder, null));
  }

  private void makeRoom(Path place) {
    if (arrived.containsKey(place)) {
      throw taken(environment, place);
    }
    Optional<Path> old = occupant(place);
    if (old.isEmpty()) {
      return;
    }
    if (!isEmptied(old.get())) {
      throw taken(environment, place);
    }
    removeFolder(place, old.get(), place);
  }

  private boolean isEmptied(Path old) {
    return emptied.contains(old) && OnDisk.isFolder(old);
  }

  /** Removes a folder, and the emptied ones in it, so that something else can be at {@code top}. */
  private void removeFolder(Path place, Path old, Path top) {
    for (String name : new Disk().list(old)) {
      Path inner = place.resolve(name);
      if (occupant(inner).isEmpty()) {
        continue;
      }
      if (!isEmptied(old.resolve(name))) {
        throw notEmpty(top, old.resolve(name));
      }
      removeFolder(inner, old.resolve(name), top);
    }
    for (Path planned : arrived.keySet()) {
      if (planned.startsWith(place)) {
        throw notEmpty(top, planned);
      }
    }
    schedule(new Change.RemoveFolder(place));
  }

  private Refusal notEmpty(Path folder, Path inside) {
    return new Refusal(
        "cannot replace the folder "
            + environment.display(folder)
            + ": it still holds "
            + environment.display(inside)
            + "; nothing was written",
        "move that out of the folder, and run the command again");
  }

  /** Everything is copied before anything is removed. */
  private List<Change> byCopy(Change.Move move) {
    List<Change> copies = new ArrayList<>();
    Deque<Change> removals = new ArrayDeque<>();
    try (Stream<Path> walk = Files.walk(move.from())) {
      for (Path from : walk.toList()) {
        Path to = move.path().resolve(move.from().relativize(from));
        if (Files.isSymbolicLink(from)) {
          copies.add(new Change.Link(to, Files.readSymbolicLink(from)));
          removals.push(new Change.Unlink(from, Files.readSymbolicLink(from)));
        } else if (Files.isDirectory(from)) {
          copies.add(new Change.MakeFolder(to, Files.getPosixFilePermissions(from)));
          removals.push(new Change.RemoveFolder(from));
        } else if (Files.isRegularFile(from)) {
          String hash = Hashes.of(from);
          copies.add(new Change.Copy(from, to, hash, Files.getPosixFilePermissions(from)));
          removals.push(new Change.Delete(from, hash));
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
    copies.addAll(removals);
    return copies;
  }

  private void check(Plan.Expectation expected) {
    Path file = expected.file();
    byte[] content = expected.content();
    try {
      require(content == null ? !Files.exists(file) : holds(file, content), file);
    } catch (IOException e) {
      throw Refusal.of("cannot read " + environment.display(file), e);
    }
  }

  /** What a step changes, removes or moves must be as the plan saw it. */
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
        require(OnDisk.holds(path, delete.hash()), path);
      } else if (change instanceof Change.Unlink unlink) {
        require(OnDisk.leadsTo(path, unlink.target().toString()), path);
      } else if (change instanceof Change.Move move) {
        require(OnDisk.isThere(move.from()), move.from());
        requireFree(environment, move);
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
    if (OnDisk.isThere(to) && (OnDisk.isSpelled(to) || !Files.isSameFile(move.from(), to))) {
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
