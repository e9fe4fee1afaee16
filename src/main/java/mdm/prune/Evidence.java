package mdm.prune;

/** One fact about a skill that a person can check. */
public record Evidence(Kind kind, String message) {
  /** How much a kind of fact counts. */
  public enum Weight {
    STRONG,
    DOUBT,
    WEAK,
    NOTE,
    SHIELD
  }

  /** The ids of these are the {@code kind} in JSON. */
  public enum Kind {
    DELETED_SUBJECT(Weight.STRONG),
    SHADOWED(Weight.STRONG),
    DUPLICATE(Weight.STRONG),
    UNFILLED(Weight.STRONG),
    DRIFT(Weight.STRONG),
    BROKEN_REFERENCE(Weight.DOUBT),
    UNUSED(Weight.WEAK),
    AGE(Weight.WEAK),
    MOVED_REFERENCE(Weight.NOTE),
    UNSEEN(Weight.NOTE),
    KEPT(Weight.SHIELD),
    NEW(Weight.SHIELD),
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
}
