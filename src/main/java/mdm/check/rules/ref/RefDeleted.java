package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A cited file was deleted. */
public final class RefDeleted extends CitationRule {

  public RefDeleted() {
    super("ref-deleted", Severity.ERROR, "A cited file was deleted", Stale.Kind.DELETED);
  }
}
