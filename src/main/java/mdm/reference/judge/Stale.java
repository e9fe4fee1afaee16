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
 * @param folder the folder on the path that is missing too, as written; else empty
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
    boolean certain,
    String folder) {
  /** What went wrong. */
  public enum Kind {
    BROKEN_LINK,
    MISSING,
    CASE,
    MOVED,
    DELETED,
    HEADING,
    SKILL,
    TASK,
    IGNORED,
    UNCLICKABLE
  }

  static Stale of(Kind kind, boolean proven, Span span, String target, String message) {
    return new Stale(kind, proven, span, target, message, null, null, List.of(), false, "");
  }

  Stale under(String missing) {
    return new Stale(
        kind, proven, span, target, message, suggestion, commit, edits, certain, missing);
  }

  Stale unproven() {
    return new Stale(
        kind, false, span, target, message, suggestion, commit, edits, certain, folder);
  }

  Stale by(@Nullable Commit cause) {
    return new Stale(
        kind, proven, span, target, message, suggestion, cause, edits, certain, folder);
  }

  Stale suggesting(String text, List<Edit> repair, boolean sure) {
    return new Stale(kind, proven, span, target, message, text, commit, repair, sure, folder);
  }

  Stale repairedBy(List<Edit> repair) {
    return new Stale(
        kind, proven, span, target, message, suggestion, commit, repair, certain, folder);
  }

  Stale uncertain() {
    return new Stale(kind, proven, span, target, message, suggestion, commit, edits, false, folder);
  }
}
