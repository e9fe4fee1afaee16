package mdm.share;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import mdm.io.PathText;
import mdm.library.lock.Installation;
import mdm.library.lock.LockEntry;

/**
 * How one installed skill stands, or will once the plan is applied.
 *
 * @param action what is done to it, such as "added"; empty if nothing
 * @param edited the files that differ from upstream's
 * @param details further lines for a person, such as an overlap and what to do about it
 */
public record Standing(
    String name,
    Path folder,
    State state,
    LockEntry entry,
    String action,
    List<String> edited,
    List<String> details) {
  /** The ids of these are the {@code state} in JSON. */
  public enum State {
    CLEAN,
    EDITED,
    MISSING,
    OUTDATED,
    MERGED,
    CONFLICT,
    /** Upstream no longer has the skill. */
    GONE,
    FAILED
  }

  static Standing of(Path folder, LockEntry entry, String action, List<String> edited) {
    State state = edited.isEmpty() ? State.CLEAN : State.EDITED;
    return new Standing(PathText.name(folder), folder, state, entry, action, edited, List.of());
  }

  /** As it is on the disk. */
  static Standing of(Installation skill) {
    return skill.isMissing()
        ? of(skill.folder(), skill.locked(), "", List.of()).as(State.MISSING)
        : of(skill.folder(), skill.locked(), "", skill.edits());
  }

  Standing as(State other) {
    return new Standing(name, folder, other, entry, action, edited, details);
  }

  Standing saying(List<String> more) {
    return new Standing(
        name,
        folder,
        state,
        entry,
        action,
        edited,
        Stream.concat(details.stream(), more.stream()).toList());
  }

  Standing saying(String line) {
    return saying(List.of(line));
  }

  Standing after(String done) {
    return new Standing(name, folder, state, entry, done, edited, details);
  }

  /** Whether the command has done all that it was asked to do for this skill. */
  public boolean isSettled() {
    return state != State.CONFLICT && state != State.FAILED;
  }

  public boolean needsWork() {
    return state == State.MISSING || state == State.OUTDATED;
  }
}
