package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A cited skill does not exist. */
public final class RefSkill extends CitationRule {

  public RefSkill() {
    super("ref-skill", Severity.ERROR, "A cited skill does not exist", Stale.Kind.SKILL);
  }

  @Override
  protected String remedy() {
    return "cite a skill that exists";
  }
}
