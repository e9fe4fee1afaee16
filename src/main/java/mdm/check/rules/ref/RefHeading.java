package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A cited heading does not exist. */
public final class RefHeading extends CitationRule {

  public RefHeading() {
    super("ref-heading", Severity.ERROR, "A cited heading does not exist", Stale.Kind.HEADING);
  }

  @Override
  protected String remedy() {
    return "cite a heading that the file has";
  }
}
