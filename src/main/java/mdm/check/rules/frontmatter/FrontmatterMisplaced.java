package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;

/** The frontmatter does not start on line 1. */
public final class FrontmatterMisplaced extends FileRule {

  public FrontmatterMisplaced() {
    super("frontmatter-misplaced", Severity.ERROR, "The frontmatter does not start on line 1");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!file.hasFrontmatter(Frontmatter.State.MISPLACED)) {
      return;
    }
    Span opening = file.document().frontmatter().opening();
    Span before = new Span(0, file.text().indexOf("---", opening.start()));
    findings
        .at(opening)
        .fix(before.of(file.text()).isBlank() ? Fix.certain(new Edit(before, "")) : null)
        .help("move what stands before it to below the closing ---")
        .report("frontmatter must start at the very top; here " + Unread.consequence(file));
  }
}
