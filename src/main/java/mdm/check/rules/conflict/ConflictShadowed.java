package mdm.check.rules.conflict;

import mdm.check.rule.Severity;
import mdm.host.Conflict;

/** A skill of another scope wins the name. */
public final class ConflictShadowed extends ConflictRule {

  public ConflictShadowed() {
    super(
        "conflict-shadowed",
        Severity.ERROR,
        "A skill of another scope wins the name",
        Conflict.Kind.SHADOWED);
  }
}
