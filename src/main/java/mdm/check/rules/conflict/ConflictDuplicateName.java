package mdm.check.rules.conflict;

import mdm.check.rule.Severity;
import mdm.host.Conflict;

/** Two skills have one name. */
public final class ConflictDuplicateName extends ConflictRule {

  public ConflictDuplicateName() {
    super(
        "conflict-duplicate-name",
        Severity.ERROR,
        "Two skills have one name",
        Conflict.Kind.DUPLICATE_NAME);
  }
}
