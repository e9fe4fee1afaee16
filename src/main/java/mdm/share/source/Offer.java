package mdm.share.source;

import mdm.git.remote.Revision;

/**
 * A skill that a source holds at one commit.
 *
 * @param path its folder; empty for the root
 * @param name what it is installed as
 */
public record Offer(
    Source source, Revision revision, String path, String name, String description) {
  public Offer named(String other) {
    return new Offer(source, revision, path, other, description);
  }
}
