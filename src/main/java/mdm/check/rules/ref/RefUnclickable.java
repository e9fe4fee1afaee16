package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A link works for an agent, and not for a reader. */
public final class RefUnclickable extends CitationRule {
  public RefUnclickable() {
    super(
        "ref-unclickable",
        Severity.INFO,
        "A link works for an agent, and not for a reader",
        Stale.Kind.UNCLICKABLE);
  }

  @Override
  protected String remedy() {
    return "write the whole address, or a path from this file's folder";
  }
}
