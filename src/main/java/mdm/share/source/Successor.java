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
import mdm.library.lock.LockEntry;

/**
 * Finds where a skill has gone within its source. As for git, a folder is its successor only if it
 * is new and its SKILL.md is alike. A skill of the same name that was always there is another one.
 */
public final class Successor {
  private static final int MOST_MOVES = 20;

  private Successor() {}

  /** The skill's folder in the newest commit; empty if upstream has dropped it. */
  public static Optional<String> find(Sources sources, LockEntry entry, Revision newest) {
    Mirror mirror = sources.mirror(entry.url());
    Optional<String> path = Optional.of(entry.path());
    // Each move is judged at its own commit, since the text may have been rewritten since.
    for (int moves = 0; path.isPresent() && moves < MOST_MOVES; moves++) {
      String old = path.get();
      Path file = SourceSkills.mainFile(old);
      if (newest.isFile(file)) {
        return path;
      }
      Optional<Revision> locked = mirror.at(entry.commit());
      path =
          mirror
              .removalOf(file, newest)
              .flatMap(
                  step ->
                      likest(
                          sources, step.before(), old, step.after(), locked.orElse(step.before())))
              .or(
                  () ->
                      locked.flatMap(first -> likest(sources, first, entry.path(), newest, first)));
    }
    return Optional.empty();
  }

  private static Optional<String> likest(
      Sources sources, Revision before, String path, Revision after, Revision locked) {
    Map<String, Content> added = new TreeMap<>();
    for (String candidate : sources.skillsIn(after).paths()) {
      if (!locked.isFile(SourceSkills.mainFile(candidate))) {
        added.put(candidate, mainText(after, candidate));
      }
    }
    return Optional.ofNullable(
        Likeness.renames(Map.of(path, mainText(before, path)), added).get(path));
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
