package mdm.prune;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.util.Comparator;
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
 * @param lastChange the last commit that changed its prose; null without one
 * @param cost its share of the listing, in characters
 * @param overdue whether it has called itself deprecated, or stood unfilled, for the whole period
 */
public record Assessment(
    Entry skill,
    List<Evidence> evidence,
    @Nullable Commit lastChange,
    @Nullable Instant lastUse,
    int cost,
    boolean overdue) {
  /** In the order of urgency. Only PRUNE is sure enough to act on unasked. */
  public enum Verdict {
    PRUNE,
    REVIEW,
    KEEP
  }

  /** The list that a skill is on. */
  public enum Action {
    RETIRE,
    REPAIR,
    NONE
  }

  public boolean has(Kind kind) {
    return evidence.stream().anyMatch(fact -> fact.kind() == kind);
  }

  public List<Evidence> facts(Weight... weights) {
    return evidence.stream()
        .filter(fact -> List.of(weights).contains(fact.kind().weight()))
        .toList();
  }

  public Action action() {
    if (has(Kind.KEPT)) {
      return Action.NONE;
    }
    if (!facts(Weight.RETIRE).isEmpty() && facts(Weight.SHIELD).isEmpty()) {
      return Action.RETIRE;
    }
    return repairs().isEmpty() ? Action.NONE : Action.REPAIR;
  }

  /** What to mend if the skill stays, commands first. */
  public List<Evidence> repairs() {
    return evidence.stream()
        .filter(
            fact ->
                fact.kind().weight() == Weight.REPAIR
                    || fact.kind() == Kind.DELETED_SUBJECT
                    || fact.kind() == Kind.UNFILLED)
        .sorted(Comparator.comparing(fact -> fact.place() == null || !fact.place().inCommand()))
        .toList();
  }

  public boolean hasCertainFixes() {
    return evidence.stream().anyMatch(fact -> fact.place() != null && fact.place().fixable());
  }

  public Verdict verdict() {
    Set<Kind> grounds =
        facts(Weight.RETIRE, Weight.MERGE).stream().map(Evidence::kind).collect(Collectors.toSet());
    if (action() == Action.RETIRE
        && (overdue
            || has(Kind.DELETED_SUBJECT)
            || grounds.size() + (has(Kind.SHADOWED) ? 1 : 0) > 1)) {
      return Verdict.PRUNE;
    }
    return has(Kind.KEPT)
            || (grounds.isEmpty()
                && repairs().stream().allMatch(fact -> fact.kind() == Kind.MOVED_REFERENCE))
        ? Verdict.KEEP
        : Verdict.REVIEW;
  }

  /** The characters of the listing that retiring it frees, with its line break. */
  public int frees() {
    return cost == 0 ? 0 : cost + 1;
  }

  Assessment with(Evidence more) {
    return new Assessment(
        skill,
        Stream.concat(evidence.stream(), Stream.of(more)).toList(),
        lastChange,
        lastUse,
        cost,
        overdue);
  }

  /** The evidence against it, on one line. */
  public String reason() {
    return facts(Weight.RETIRE, Weight.REPAIR, Weight.MERGE).stream()
        .map(Evidence::message)
        .collect(joining("; "));
  }
}
