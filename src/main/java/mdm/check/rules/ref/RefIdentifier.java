package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A name that the project declared is gone from its source. */
public final class RefIdentifier extends CitationRule {
  public RefIdentifier() {
    super(
        "ref-identifier",
        Severity.WARNING,
        "A quoted name has left the source",
        Stale.Kind.IDENTIFIER);
  }
}
