package mdm.check.rules.conflict;

import mdm.check.rule.Severity;
import mdm.host.Conflict;

/** A skill hides one of the host's own commands. */
public final class ConflictBuiltIn extends ConflictRule {

  public ConflictBuiltIn() {
    super(
        "conflict-built-in",
        Severity.INFO,
        "A skill hides one of the host's own commands",
        Conflict.Kind.BUILT_IN);
  }
}
