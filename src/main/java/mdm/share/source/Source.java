package mdm.share.source;

import java.util.TreeMap;
import mdm.git.remote.GitUrl;
import mdm.library.lock.LockEntry;

/**
 * A repository, and the part of it that is meant.
 *
 * @param url as it is fetched, with any credentials; a relative one counts from the lock's folder
 * @param ref a branch, tag or commit; empty if none was named
 * @param skill the skill that was named after {@code #REF@}; empty if none was
 */
public record Source(String url, String ref, String path, String skill) {
  public static Source of(String url, String ref) {
    return new Source(url, ref, "", "");
  }

  /** What can be said of a skill of this source of which no version is installed. */
  public LockEntry entryFor(String folder) {
    return new LockEntry(
        GitUrl.withoutCredentials(url), followedRef(), "", folder, "", new TreeMap<>());
  }

  /** The ref as the lock holds it, where the default branch has no name. */
  public String followedRef() {
    return ref.equals("HEAD") ? "" : ref;
  }
}
