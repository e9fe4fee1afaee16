package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A cited file has moved. */
public final class RefMoved extends CitationRule {

  public RefMoved() {
    super("ref-moved", Severity.ERROR, "A cited file has moved", Stale.Kind.MOVED);
  }
}
