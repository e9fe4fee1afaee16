package mdm.share.source;

import java.io.IOException;
import java.nio.file.Path;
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
 * Finds where a skill has gone within its source. As for git, its successor is a folder with a like
 * SKILL.md that appears in the commit in which its own goes. A namesake may also have been copied
 * there earlier, but one that was there when the skill was locked is another skill.
 */
public final class Successor {
  private static final int MOST_MOVES = 20;

  private Successor() {}

  /** The skill's folder in the newest commit; empty if upstream has dropped it. */
  public static Optional<String> find(Sources sources, LockEntry entry, Revision newest) {
    Mirror mirror = sources.mirror(entry.url());
    Optional<String> path = Optional.of(entry.path());
    Optional<Revision> lastSeen = mirror.cached(entry.commit());
    // Each move is judged at its own commit, since the text may have been rewritten since.
    for (int moves = 0; path.isPresent() && moves < MOST_MOVES; moves++) {
      String old = path.get();
      Path file = SourceSkills.mainFile(old);
      boolean isReused = lastSeen.filter(seen -> isReused(mirror, old, seen, newest)).isPresent();
      if (newest.isFile(file) && !isReused) {
        return path;
      }
      Optional<Revision> locked = mirror.at(entry.commit());
      Optional<Mirror.Step> removal = mirror.removalOf(file, newest);
      // After a forced push no commit may show the removal, and only the two ends can be compared.
      path =
          removal
              .or(() -> locked.map(first -> new Mirror.Step(first, newest)))
              .flatMap(step -> likest(sources, old, step, locked.orElse(step.before())));
      lastSeen = removal.map(Mirror.Step::after);
    }
    return Optional.empty();
  }

  /** Whether the skill has left its folder since it was seen there, and another has taken it. */
  private static boolean isReused(Mirror mirror, String path, Revision seen, Revision newest) {
    Path file = SourceSkills.mainFile(path);
    boolean isUntouched = seen.treeOf(path).equals(newest.treeOf(path));
    if (isUntouched || !newest.isFile(file) || areAlike(path, seen, newest)) {
      return false;
    }
    Optional<Revision> left =
        mirror
            .removalOf(file, newest)
            .map(Mirror.Step::before)
            .filter(last -> mirror.leadsTo(seen.commit(), last));
    return left.isPresent()
        && mirror
            .arrivalOf(file, newest)
            .filter(step -> !areAlike(path, left.get(), step.after()))
            .isPresent();
  }

  private static boolean areAlike(String path, Revision one, Revision other) {
    Map<String, Content> before = Map.of("before", mainText(one, path));
    return !Likeness.renames(before, Map.of("after", mainText(other, path))).isEmpty();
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
