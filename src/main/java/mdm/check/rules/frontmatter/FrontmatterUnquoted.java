package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Lines;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlRepair;

/** A value needs quotes, and only some hosts forgive that. */
public final class FrontmatterUnquoted extends FileRule {

  public FrontmatterUnquoted() {
    super(
        "frontmatter-unquoted",
        Severity.WARNING,
        "A value needs quotes, and only some hosts forgive that");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!file.hasFrontmatter(Frontmatter.State.PRESENT)) {
      return;
    }
    for (YamlRepair.Repair repair : file.document().frontmatter().repairs()) {
      if (repair.tolerated()) {
        Unread.report(file, repair, outcome(file), file.errorIfStrict(), findings);
      }
    }
  }

  private static String outcome(Text file) {
    if (file.isStrict()) {
      return Unread.consequence(file);
    }
    return Lines.ending(file.text()).equals("\r\n")
        ? "Claude Code forgives that, but is reported not to in a file with CRLF line endings, as"
            + " this one has"
        : "Claude Code forgives that, but other hosts skip the skill";
  }
}
