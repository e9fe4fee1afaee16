package mdm.io.write;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdm.io.FileTree;
import mdm.io.GitFolders;
import mdm.io.Hashes;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * File changes that can be shown, checked against the disk, and applied whole or not at all.
 *
 * <p>Name every file by where it is now. Moves run first, and the other steps follow their files.
 * To put something new where something old is, make room first:
 *
 * <pre>{@code
 * plan.delete(a, text).create(a.resolve("b"), text); // a file becomes a folder; unlink for a link
 * plan.delete(a.resolve("b"), text).removeIfEmpty(a).create(a, text); // a folder becomes a file
 * }</pre>
 */
public final class Plan {
  /** A file that must still hold these bytes, or still be absent if there are none. */
  record Expectation(Path file, byte @Nullable [] content) {}

  private final FileTree tree;
  private final List<Path> bounds = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final Moves moves = new Moves();
  private final List<Path> emptied = new ArrayList<>();
  private final List<Expectation> expectations = new ArrayList<>();
  private final Places cleared = new Places();

  /** No step may land outside these folders, whether by ".." or through a link. */
  public Plan(FileTree tree, Collection<Path> folders) {
    this.tree = tree;
    for (Path folder : folders) {
      bounds.add(tree.real(folder));
    }
  }

  public Plan(FileTree tree, Path folder) {
    this(tree, List.of(folder));
  }

  /** All the steps of several plans, each of which has kept to its own bounds. */
  public static Plan merge(FileTree tree, List<Plan> plans) {
    Plan merged = new Plan(tree, List.of());
    for (Plan plan : plans) {
      plan.changes.forEach(merged::add);
      merged.emptied.addAll(plan.emptied);
      merged.expectations.addAll(plan.expectations);
    }
    return merged;
  }

  /** This plan and one that was worked out from its preview. Two edits of one file become one. */
  public Plan then(Plan later) {
    Plan whole = merge(tree, List.of(this, later));
    Map<Path, Change.Replace> earlier = new HashMap<>();
    for (Change change : changes) {
      if (change instanceof Change.Replace edit) {
        earlier.put(edit.path(), edit);
      }
    }
    for (Change change : later.changes) {
      Change.Replace first = earlier.get(change.path());
      if (first != null && change instanceof Change.Replace second) {
        whole.changes.remove(second);
        whole.changes.set(
            whole.changes.indexOf(first),
            new Change.Replace(first.path(), first.before(), second.after(), first.mode()));
      }
    }
    return whole;
  }

  /** Whether the file's real place is one that this plan may write to. */
  public boolean reaches(Path file) {
    return isInside(tree.real(file));
  }

  private boolean isInside(Path real) {
    return bounds.stream().anyMatch(real::startsWith);
  }

  public Plan create(Path file, byte[] content) {
    return create(file, content, null);
  }

  public Plan create(Path file, byte[] content, @Nullable Set<PosixFilePermission> mode) {
    return add(new Change.Create(newPlace(file), content, mode));
  }

  /** The file's bytes are not held in memory. */
  public Plan copy(Path from, Path file, Set<PosixFilePermission> mode) throws IOException {
    return add(new Change.Copy(from, newPlace(file), Hashes.of(from), mode));
  }

  public Plan makeFolder(Path folder, @Nullable Set<PosixFilePermission> mode) {
    return add(new Change.MakeFolder(newPlace(folder), mode));
  }

  public Plan link(Path link, Path target) {
    return add(new Change.Link(newPlace(link), target));
  }

  public Plan unlink(Path link, Path target) {
    cleared.add(place(link));
    return add(new Change.Unlink(place(link), target));
  }

  /** Writes through a link, so that the link survives. */
  public Plan replace(Path file, byte[] before, byte[] after) {
    return replace(file, before, after, null);
  }

  /** Sets the mode too, if one is given. The owner and the extended attributes stay. */
  public Plan replace(
      Path file, byte[] before, byte[] after, @Nullable Set<PosixFilePermission> mode) {
    boolean keepsMode = mode == null || mode.equals(Modes.commonTo(List.of(file)));
    if (keepsMode && Arrays.equals(before, after)) {
      return this;
    }
    return add(new Change.Replace(place(tree.real(file)), before, after, keepsMode ? null : mode));
  }

  /** Creates the file, or replaces whatever it holds at this moment. */
  public Plan write(Path file, byte[] content) {
    return write(file, content, null);
  }

  /** The mode is for a file that is new. */
  public Plan write(Path file, byte[] content, @Nullable Set<PosixFilePermission> mode) {
    try {
      return tree.isTaken(file) && !cleared.cover(resolved(file))
          ? replace(file, tree.read(file, Limits.DOCUMENT_BYTES), content)
          : create(file, content, mode);
    } catch (IOException e) {
      throw Refusal.of("cannot replace " + file, e);
    }
  }

  public Plan delete(Path file, byte[] before) {
    cleared.add(place(file));
    return add(new Change.Delete(place(file), Hashes.of(before)));
  }

  public Plan move(Path from, Path to) {
    return add(new Change.Move(place(from), place(to)));
  }

  /**
   * Has the plan refused, under the write lock, unless a file that it was worked out from still
   * holds these bytes, or is still absent if they are null. This is no change: a plan with nothing
   * else in it is empty, and is never applied.
   */
  public Plan expect(Path file, byte @Nullable [] content) {
    expectations.add(new Expectation(file, content));
    return this;
  }

  /**
   * Tidies the folder away at the end, if nothing is left in it. If something new takes its name,
   * it goes before that, and the plan is refused unless it is empty by then. Name each folder
   * inside it too.
   */
  public Plan removeIfEmpty(Path folder) {
    emptied.add(place(folder));
    return this;
  }

  private Plan add(Change change) {
    changes.add(change);
    if (change instanceof Change.Move move) {
      moves.add(move);
    }
    return this;
  }

  private Path place(Path path) {
    return permitted(tree.real(PathText.parent(path)).resolve(PathText.name(path)).normalize());
  }

  private Path newPlace(Path path) {
    return permitted(resolved(path));
  }

  /** Follows the links that lead to a path, except those that this plan has taken away. */
  private Path resolved(Path path) {
    Path parent = path.getParent();
    if (parent == null) {
      return path;
    }
    Path folder = resolved(parent);
    Path real = cleared.cover(folder) ? folder : tree.real(folder);
    return real.resolve(PathText.name(path)).normalize();
  }

  private Path permitted(Path real) {
    if (!isInside(real)) {
      throw new Refusal(
          "will not write " + real + ": it lies outside " + bounds.get(0),
          "run mdm in the folder that really holds it");
    }
    if (GitFolders.isGitsOwn(tree, real)) {
      throw new Refusal(
          "will not write " + real + ": it lies in git's own folder",
          "mend the record or the link that leads there");
    }
    return real;
  }

  /** The plan that takes back what this one creates and replaces, once it has run. */
  public Plan reversed() {
    Plan back = new Plan(tree, bounds);
    for (Change change : changes) {
      if (change instanceof Change.Replace replace && replace.mode() == null) {
        back.add(new Change.Replace(replace.path(), replace.after(), replace.before(), null));
      } else if (change instanceof Change.Create create) {
        back.add(new Change.Delete(create.path(), Hashes.of(create.content())));
        PathText.upwards(PathText.parent(create.path())).stream()
            .takeWhile(folder -> !tree.exists(folder))
            .forEach(back.emptied::add);
      } else {
        throw new IllegalStateException("cannot reverse " + change);
      }
    }
    return back;
  }

  /** Whether a step changes this real path, something below it, or a folder that it moves with. */
  public boolean touches(Path real) {
    return changes.stream()
        .anyMatch(
            change ->
                change.path().startsWith(real)
                    || (change instanceof Change.Move move
                        && (real.startsWith(move.from()) || real.startsWith(move.path()))));
  }

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  /** The changes as they were asked for. */
  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }

  Moves moves() {
    return moves;
  }

  List<Path> emptied() {
    return emptied;
  }

  List<Expectation> expectations() {
    return expectations;
  }

  /** Where a path will be once this plan's moves have run. */
  public Path afterMoves(Path path) {
    return moves.after(path);
  }

  /** Where one of this plan's steps takes effect. */
  public Path destination(Change change) {
    return change instanceof Change.Move ? change.path() : afterMoves(change.path());
  }

  /** The files as they will be once this plan has run. */
  public FileTree preview() {
    return isEmpty() ? tree : new Preview(tree, this);
  }
}
