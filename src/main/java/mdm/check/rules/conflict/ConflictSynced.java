package mdm.check.rules.conflict;

import mdm.check.rule.Severity;
import mdm.host.Conflict;

/** A skill takes the short name of a synced skill. */
public final class ConflictSynced extends ConflictRule {

  public ConflictSynced() {
    super(
        "conflict-synced",
        Severity.INFO,
        "A skill takes the short name of a synced skill",
        Conflict.Kind.SYNCED);
  }
}
