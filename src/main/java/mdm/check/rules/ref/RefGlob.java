package mdm.check.rules.ref;

import mdm.check.rule.CitationRule;
import mdm.check.rule.Severity;
import mdm.reference.judge.Stale;

/** A pattern in frontmatter has lost the last of its files. */
public final class RefGlob extends CitationRule {
  public RefGlob() {
    super(
        "ref-glob",
        Severity.WARNING,
        "A pattern in 'paths' matches nothing any more",
        Stale.Kind.GLOB);
  }
}
