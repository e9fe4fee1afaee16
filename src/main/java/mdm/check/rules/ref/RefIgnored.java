package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** Git ignores a file that the skill needs. */
public final class RefIgnored extends CitationRule {
  public RefIgnored() {
    super(
        "ref-ignored",
        Severity.WARNING,
        "Git ignores a file that the skill needs",
        Stale.Kind.IGNORED);
  }

  @Override
  protected String remedy() {
    return "add it with 'git add -f', or exempt it in .gitignore; 'git check-ignore -v' names the"
        + " pattern";
  }
}
