package mdm.io;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * File changes that can be shown, checked against the disk, and applied whole or not at all.
 *
 * <p>Name every file by where it is now. Moves run first, and the other steps follow their files.
 */
public final class Plan {
  private final Disk disk = new Disk();
  private final List<Path> bounds = new ArrayList<>();
  private final List<Change> changes = new ArrayList<>();
  private final List<Path> emptied = new ArrayList<>();

  /** No step may land outside these folders, whether by ".." or through a link. */
  public Plan(Collection<Path> folders) {
    for (Path folder : folders) {
      bounds.add(disk.real(folder));
    }
  }

  public Plan(Path folder) {
    this(List.of(folder));
  }

  /** All the steps of several plans, each of which has kept to its own bounds. */
  public static Plan merge(List<Plan> plans) {
    Plan merged = new Plan(List.of());
    for (Plan plan : plans) {
      merged.changes.addAll(plan.changes);
      merged.emptied.addAll(plan.emptied);
    }
    return merged;
  }

  /** Whether the file's real place is one that this plan may write to. */
  public boolean reaches(Path file) {
    return isInside(disk.real(file));
  }

  private boolean isInside(Path real) {
    return bounds.stream().anyMatch(real::startsWith);
  }

  public Plan create(Path file, byte[] content) {
    return create(file, content, null);
  }

  public Plan create(Path file, byte[] content, @Nullable Set<PosixFilePermission> mode) {
    return add(new Change.Create(place(file), content, mode));
  }

  public Plan makeFolder(Path folder, @Nullable Set<PosixFilePermission> mode) {
    return add(new Change.MakeFolder(place(folder), mode));
  }

  public Plan link(Path link, Path target) {
    return add(new Change.Link(place(link), target));
  }

  public Plan unlink(Path link, Path target) {
    return add(new Change.Unlink(place(link), target));
  }

  /** Writes through a link, so that the link survives. */
  public Plan replace(Path file, byte[] before, byte[] after) {
    return Arrays.equals(before, after)
        ? this
        : add(new Change.Replace(place(disk.real(file)), before, after));
  }

  /** Creates the file, or replaces whatever it holds at this moment. */
  public Plan write(Path file, byte[] content) {
    try {
      return disk.isTaken(file)
          ? replace(file, disk.read(file, Limits.DOCUMENT_BYTES), content)
          : create(file, content);
    } catch (IOException e) {
      throw Refusal.of("cannot replace " + file, e);
    }
  }

  public Plan delete(Path file, byte[] before) {
    return add(new Change.Delete(place(file), before));
  }

  public Plan move(Path from, Path to) {
    return add(new Change.Move(place(from), place(to)));
  }

  /** Tidies the folder away at the end, if nothing is left in it. */
  public Plan removeIfEmpty(Path folder) {
    emptied.add(place(folder));
    return this;
  }

  private Plan add(Change change) {
    changes.add(change);
    return this;
  }

  private Path place(Path path) {
    Path real = disk.real(PathText.parent(path)).resolve(PathText.name(path)).normalize();
    if (!isInside(real)) {
      throw new Refusal(
          "will not write " + real + ": it lies outside " + bounds.get(0),
          "run mdm in the folder that really holds it");
    }
    return real;
  }

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  /** The changes as they were asked for. */
  public List<Change> changes() {
    return Collections.unmodifiableList(changes);
  }

  List<Path> emptied() {
    return emptied;
  }

  /** Where a path will be once this plan's moves have run. */
  public Path afterMoves(Path path) {
    for (Change change : changes) {
      if (change instanceof Change.Move move && path.startsWith(move.from())) {
        return move.path().resolve(move.from().relativize(path));
      }
    }
    return path;
  }
}
