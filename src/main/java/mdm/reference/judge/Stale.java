package mdm.reference.judge;

import java.util.List;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.git.Commit;
import org.jspecify.annotations.Nullable;

/**
 * A citation that leads nowhere, and the evidence for saying so.
 *
 * @param proven whether the evidence leaves no doubt that it is a fault
 * @param target the citation as written
 * @param suggestion what to write instead, if anything is known
 * @param edits the repair, which is a guess unless {@code certain}
 */
public record Stale(
    Kind kind,
    boolean proven,
    Span span,
    String target,
    String message,
    @Nullable String suggestion,
    @Nullable Commit commit,
    List<Edit> edits,
    boolean certain) {
  /** What went wrong. */
  public enum Kind {
    BROKEN_LINK,
    MISSING,
    CASE,
    MOVED,
    DELETED,
    HEADING,
    SKILL
  }

  static Stale of(Kind kind, boolean proven, Span span, String target, String message) {
    return new Stale(kind, proven, span, target, message, null, null, List.of(), false);
  }

  Stale unproven() {
    return new Stale(kind, false, span, target, message, suggestion, commit, edits, certain);
  }

  Stale by(@Nullable Commit cause) {
    return new Stale(kind, proven, span, target, message, suggestion, cause, edits, certain);
  }

  Stale suggesting(String text, List<Edit> repair, boolean sure) {
    return new Stale(kind, proven, span, target, message, text, commit, repair, sure);
  }

  Stale repairedBy(List<Edit> repair) {
    return new Stale(kind, proven, span, target, message, suggestion, commit, repair, certain);
  }

  Stale uncertain() {
    return new Stale(kind, proven, span, target, message, suggestion, commit, edits, false);
  }
}
