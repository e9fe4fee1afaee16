package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A cited file is probably missing. */
public final class RefMissing extends CitationRule {

  public RefMissing() {
    super("ref-missing", Severity.WARNING, "A cited file is probably missing", Stale.Kind.MISSING);
  }
}
