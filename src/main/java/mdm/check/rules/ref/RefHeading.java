package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Finding;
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

  /**
   * A table of contents goes stale as a whole, and another renderer spells all its anchors
   * otherwise.
   */
  @Override
  public String causeOf(Finding finding) {
    return finding.subject().startsWith("#")
            || (finding.subject().contains("#") && finding.severity() != Severity.ERROR)
        ? finding.file().toString()
        : super.causeOf(finding);
  }
}
