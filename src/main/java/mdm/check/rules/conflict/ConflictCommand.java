package mdm.check.rules.conflict;

import mdm.check.rule.Severity;
import mdm.host.Conflict;

/** A skill hides a command file. */
public final class ConflictCommand extends ConflictRule {

  public ConflictCommand() {
    super(
        "conflict-command",
        Severity.WARNING,
        "A skill hides a command file",
        Conflict.Kind.COMMAND);
  }
}
