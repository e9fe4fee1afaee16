package mdm.prune;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.git.Commit;
import mdm.library.Entry;
import mdm.prune.Evidence.Kind;
import mdm.prune.Evidence.Weight;
import org.jspecify.annotations.Nullable;

/**
 * What the evidence says of one skill.
 *
 * @param lastChange the last commit that changed its substance; null without one
 * @param cost its share of the listing, in characters
 */
public record Assessment(
    Entry skill,
    List<Evidence> evidence,
    @Nullable Commit lastChange,
    @Nullable Instant lastUse,
    int cost) {
  /** In the order of urgency. */
  public enum Verdict {
    PRUNE,
    REVIEW,
    KEEP
  }

  public Verdict verdict() {
    Set<Kind> kinds =
        evidence.stream()
            .map(Evidence::kind)
            .collect(Collectors.toCollection(() -> EnumSet.noneOf(Kind.class)));
    long strong = kinds.stream().filter(kind -> kind.weight() == Weight.STRONG).count();
    if (kinds.contains(Kind.KEPT)
        || (strong == 0
            && !kinds.contains(Kind.BROKEN_REFERENCE)
            && !kinds.contains(Kind.UNUSED))) {
      return Verdict.KEEP;
    }
    // Drift is counted from the skill's last change, so age adds nothing to it.
    boolean age = kinds.contains(Kind.AGE) && !(strong == 1 && kinds.contains(Kind.DRIFT));
    long independent = strong + (age ? 1 : 0) + (kinds.contains(Kind.UNUSED) ? 1 : 0);
    return strong >= 1
            && independent >= 2
            && kinds.stream().noneMatch(kind -> kind.weight() == Weight.SHIELD)
        ? Verdict.PRUNE
        : Verdict.REVIEW;
  }

  Assessment with(Evidence more) {
    return new Assessment(
        skill,
        Stream.concat(evidence.stream(), Stream.of(more)).toList(),
        lastChange,
        lastUse,
        cost);
  }

  /** The evidence against it, on one line. */
  public String reason() {
    return evidence.stream()
        .filter(fact -> fact.kind().weight().compareTo(Weight.NOTE) < 0)
        .map(Evidence::message)
        .collect(joining("; "));
  }
}
