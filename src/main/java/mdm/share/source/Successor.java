package mdm.share.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mdm.git.remote.Content;
import mdm.git.remote.Likeness;
import mdm.git.remote.Mirror;
import mdm.git.remote.Revision;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.lock.LockEntry;

/**
 * Finds where a skill has gone within its source, one commit at a time. As for git, its successor
 * is a folder with a like SKILL.md that appears in the commit in which its own goes or is replaced.
 * A namesake may also have been copied there earlier, but one that was there when the skill was
 * locked is another skill.
 */
public final class Successor {
  private Successor() {}

  /** The skill's folder in the newest commit; empty if upstream has dropped it. */
  public static Optional<String> find(Sources sources, LockEntry entry, Revision newest) {
    Mirror mirror = sources.mirror(entry.url());
    String path = entry.path();
    Optional<Revision> locked = mirror.at(entry.commit());
    if (locked.filter(first -> isStillAt(path, first, newest)).isPresent()) {
      return Optional.of(path);
    }
    Optional<Revision> start = lastKnown(mirror, path, locked, newest);
    if (start.isPresent()) {
      List<Mirror.Step> steps = mirror.stepsBetween(start.get(), newest);
      return follow(sources, path, steps, locked.orElse(start.get()));
    }
    // The history shows nothing of the skill, so only the two ends can be compared.
    boolean isThere = newest.isFile(SourceSkills.mainFile(path));
    return locked
        .flatMap(first -> likest(sources, path, new Mirror.Step(first, newest), first))
        .or(() -> Optional.of(path).filter(same -> isThere));
  }

  /** The locked commit; after a forced push, the last in the new history that had the skill. */
  private static Optional<Revision> lastKnown(
      Mirror mirror, String path, Optional<Revision> locked, Revision newest) {
    return locked
        .filter(first -> mirror.leadsTo(first.commit(), newest))
        .or(
            () ->
                locked.flatMap(
                    first -> mirror.search(newest, path, other -> isStillAt(path, first, other))))
        .or(() -> lastBeforeRemoval(mirror, path, newest));
  }

  private static Optional<Revision> lastBeforeRemoval(Mirror mirror, String path, Revision newest) {
    Path file = SourceSkills.mainFile(path);
    return newest.isFile(file)
        ? Optional.empty()
        : mirror.removalOf(file, newest).map(Mirror.Step::before);
  }

  /** Each move is judged at its own commit, since the text may have been rewritten since. */
  private static Optional<String> follow(
      Sources sources, String start, List<Mirror.Step> steps, Revision locked) {
    String path = start;
    Revision lastSeen = locked;
    boolean isThere = true;
    for (Mirror.Step step : steps) {
      if (isThere) {
        lastSeen = step.before();
      }
      if (isStillAt(path, lastSeen, step.after())) {
        isThere = true;
      } else if (isThere) {
        boolean isRewritten = step.after().isFile(SourceSkills.mainFile(path));
        // While its own folder stays, an earlier copy is only a copy.
        Optional<String> moved = likest(sources, path, step, isRewritten ? step.before() : locked);
        isThere = moved.isPresent() || isRewritten;
        path = moved.orElse(path);
      }
    }
    return isThere ? Optional.of(path) : Optional.empty();
  }

  /** Whether the later revision has a like SKILL.md in the same folder. */
  private static boolean isStillAt(String path, Revision earlier, Revision later) {
    if (!later.isFile(SourceSkills.mainFile(path))) {
      return false;
    }
    if (earlier.treeOf(path).equals(later.treeOf(path))) {
      return true;
    }
    return Likeness.areAlike(mainText(earlier, path), mainText(later, path));
  }

  private static Optional<String> likest(
      Sources sources, String path, Mirror.Step step, Revision locked) {
    Map<String, Content> added = new TreeMap<>();
    for (String candidate : sources.skillsIn(step.after()).paths()) {
      boolean isNamesake = PathText.name(candidate).equals(PathText.name(path));
      Path file = SourceSkills.mainFile(candidate);
      if (!step.before().isFile(file) || (isNamesake && !locked.isFile(file))) {
        added.put(candidate, mainText(step.after(), candidate));
      }
    }
    return Optional.ofNullable(
        Likeness.renames(Map.of(path, mainText(step.before(), path)), added).get(path));
  }

  /** One that cannot be read is empty, and so like no other. */
  private static Content mainText(Revision revision, String path) {
    try {
      return new Content(revision.read(SourceSkills.mainFile(path), Limits.SKILL_BYTES), false);
    } catch (IOException tooLarge) {
      return new Content(new byte[0], false);
    }
  }
}
