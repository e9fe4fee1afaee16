package mdm.prune;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One fact about a skill that a person can check.
 *
 * @param place where in the skill it shows; null if it is of the whole
 */
public record Evidence(Kind kind, String message, @Nullable Place place) {
  /**
   * A dead citation.
   *
   * @param inCommand whether the agent would run it, and so fail
   * @param fixable whether {@code validate --fix} mends it
   */
  public record Place(Path file, int line, boolean inCommand, boolean fixable) {}

  /** What a kind of fact calls for. */
  public enum Weight {
    RETIRE,
    REPAIR,
    MERGE,
    NOTE,
    SHIELD
  }

  /** The ids of these are the {@code kind} in JSON. */
  public enum Kind {
    UNUSED(Weight.RETIRE),
    RETIRED(Weight.RETIRE),
    DELETED_SUBJECT(Weight.RETIRE),
    UNFILLED(Weight.RETIRE),
    SHADOWED(Weight.REPAIR),
    BROKEN_REFERENCE(Weight.REPAIR),
    MOVED_REFERENCE(Weight.REPAIR),
    LOST_FLAG(Weight.REPAIR),
    LOST_IDENTIFIER(Weight.REPAIR),
    DUPLICATE(Weight.MERGE),
    DRIFT(Weight.NOTE),
    AGE(Weight.NOTE),
    NEW(Weight.NOTE),
    UNSEEN(Weight.NOTE),
    INSTALLED(Weight.NOTE),
    KEPT(Weight.SHIELD),
    UNCOMMITTED(Weight.SHIELD),
    RECENTLY_USED(Weight.SHIELD),
    CITED(Weight.SHIELD),
    PINNED(Weight.SHIELD);

    private final Weight weight;

    Kind(Weight weight) {
      this.weight = weight;
    }

    public Weight weight() {
      return weight;
    }
  }

  Evidence(Kind kind, String message) {
    this(kind, message, null);
  }
}
