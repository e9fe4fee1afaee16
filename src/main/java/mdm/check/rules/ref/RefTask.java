package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A script, target or package that a command names is gone. */
public final class RefTask extends CitationRule {
  public RefTask() {
    super(
        "ref-task",
        Severity.WARNING,
        "A command names a script, target or package that is gone",
        Stale.Kind.TASK);
  }

  @Override
  protected String remedy() {
    return "name what replaced it, or drop the command";
  }
}
