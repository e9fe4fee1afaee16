package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.yaml.Frontmatter;

/** The frontmatter is never closed. */
public final class FrontmatterUnclosed extends FileRule {

  public FrontmatterUnclosed() {
    super("frontmatter-unclosed", Severity.ERROR, "The frontmatter is never closed");
  }

  @Override
  public void check(Text file, Findings findings) {
    // Any other document may open with a horizontal rule.
    if (file.hasFrontmatter(Frontmatter.State.UNCLOSED)
        && (file.isSkill() || !file.document().fields().fields().isEmpty())) {
      Unread.at(file.document().frontmatter().opening(), file, findings)
          .help("put a line with only --- after the last field")
          .report("no closing --- follows; " + Unread.consequence(file));
    }
  }
}
