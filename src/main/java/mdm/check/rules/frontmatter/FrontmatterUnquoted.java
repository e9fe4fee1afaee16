package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlRepair;

/** A value needs quotes, and only some hosts forgive that. */
public final class FrontmatterUnquoted extends FileRule {

  public FrontmatterUnquoted() {
    super(
        "frontmatter-unquoted",
        Severity.INFO,
        "A value needs quotes, and only some hosts forgive that");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!file.hasFrontmatter(Frontmatter.State.PRESENT)) {
      return;
    }
    for (YamlRepair.Repair repair : file.document().frontmatter().repairs()) {
      if (Unread.isOnlyUnquoted(file, repair)) {
        Unread.report(file, repair, findings);
      }
    }
  }
}
