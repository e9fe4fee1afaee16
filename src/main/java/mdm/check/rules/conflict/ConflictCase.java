package mdm.check.rules.conflict;

import mdm.check.rule.Severity;
import mdm.host.Conflict;

/** Two names differ only by case. */
public final class ConflictCase extends ConflictRule {

  public ConflictCase() {
    super("conflict-case", Severity.WARNING, "Two names differ only by case", Conflict.Kind.CASE);
  }
}
