package mdm.reference.judge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.git.Commit;
import mdm.reference.lookup.Fact;
import mdm.reference.lookup.Loss;
import mdm.reference.lookup.PathTarget;
import mdm.reference.lookup.Repair;
import org.jspecify.annotations.Nullable;

/**
 * A mention that is reported, and the evidence for that.
 *
 * @param target the mention as written
 * @param repair what to write instead, if anything is known
 * @param folder the folder on the path that is missing too, as written; else empty
 */
public record Stale(
    Kind kind,
    Reason reason,
    Span span,
    String target,
    String message,
    Optional<Repair> repair,
    @Nullable Commit commit,
    String folder) {
  /** What went wrong. Each has a rule. */
  public enum Kind {
    BROKEN_LINK,
    MISSING,
    CASE,
    MOVED,
    DELETED,
    HEADING,
    SKILL,
    TASK,
    IDENTIFIER,
    GLOB,
    IGNORED,
    UNCLICKABLE
  }

  private static final Set<Kind> WITHOUT_A_PAST =
      Set.of(Kind.BROKEN_LINK, Kind.MISSING, Kind.CASE, Kind.IGNORED, Kind.UNCLICKABLE);

  static Stale of(Facts facts, Reason reason) {
    Kind kind = kindOf(facts, reason);
    Optional<Loss> loss = WITHOUT_A_PAST.contains(kind) ? Optional.empty() : facts.loss();
    Optional<Repair> repair =
        loss.isPresent()
            ? loss.get().successor()
            : facts.nearMatch().filter(near -> kind != Kind.IGNORED);
    if (!isBeyondDoubt(facts, reason)) {
      repair = repair.map(Repair::doubted);
    }
    boolean isExplained = loss.isPresent() && (repair.isPresent() || !loss.get().exact());
    String folder =
        !isExplained && !facts.holds(Fact.RESOLVES) && facts.target() instanceof PathTarget path
            ? path.missingFolder().orElse("")
            : "";
    return new Stale(
        kind,
        reason,
        facts.mention().span(),
        facts.written(),
        loss.map(Loss::message).orElseGet(() -> message(facts, reason)),
        repair,
        loss.map(Loss::commit).orElse(null),
        folder);
  }

  /** A fix is no surer than its finding. A link is to lead somewhere, whatever the text says. */
  private static boolean isBeyondDoubt(Facts facts, Reason reason) {
    return reason == Reason.GONE || reason == Reason.CASE_OF_PATH || facts.holds(Fact.LINK);
  }

  private static Kind kindOf(Facts facts, Reason reason) {
    return switch (facts.target().sort()) {
      case SKILL -> Kind.SKILL;
      case HEADING -> Kind.HEADING;
      case TASK -> Kind.TASK;
      case NAME -> Kind.IDENTIFIER;
      case GLOB -> Kind.GLOB;
      default -> kindOfPath(facts, reason);
    };
  }

  private static Kind kindOfPath(Facts facts, Reason reason) {
    return switch (reason) {
      case IGNORED_OWN_FILE -> Kind.IGNORED;
      case UNCLICKABLE, WEB_LINK -> Kind.UNCLICKABLE;
      case CASE_OF_LINK, CASE_OF_PATH -> Kind.CASE;
      case TEMPLATES_LINK, FOREIGN_LINK, DEAD_LINK -> Kind.BROKEN_LINK;
      case NEARLY_RIGHT, MISSING_SCRIPT, MISSING_OWN_FILE -> Kind.MISSING;
      default -> facts.holds(Fact.MOVED) ? Kind.MOVED : Kind.DELETED;
    };
  }

  private static String message(Facts facts, Reason reason) {
    String quoted = "'" + facts.written() + "' ";
    return switch (reason) {
      case IGNORED_OWN_FILE -> quoted + "is ignored by git, so no other checkout has it";
      case UNCLICKABLE -> quoted + "does not count from this file's folder, so a click on it fails";
      case WEB_LINK -> quoted + "looks like the address of a web page, and is no file here";
      case CASE_OF_LINK, CASE_OF_PATH ->
          quoted + "differs in letter case from the file, so it fails on Linux";
      default -> facts.target().absence();
    };
  }

  public @Nullable String suggestion() {
    return repair.map(Repair::text).orElse(null);
  }

  public List<Edit> edits() {
    return repair.map(Repair::edits).orElse(List.of());
  }

  /** Whether the suggestion is more than a guess. */
  public boolean certain() {
    return repair.filter(Repair::certain).isPresent();
  }
}
