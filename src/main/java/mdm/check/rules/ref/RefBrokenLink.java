package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A link leads to a missing file. */
public final class RefBrokenLink extends CitationRule {

  public RefBrokenLink() {
    super(
        "ref-broken-link",
        Severity.ERROR,
        "A link leads to a missing file",
        Stale.Kind.BROKEN_LINK);
  }
}
