package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A path differs from its file in letter case. */
public final class RefCase extends CitationRule {

  public RefCase() {
    super(
        "ref-case", Severity.ERROR, "A path differs from its file in letter case", Stale.Kind.CASE);
  }
}
