package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Lines;
import mdm.document.yaml.Frontmatter;

/** The skill has no frontmatter. */
public final class FrontmatterMissing extends FileRule {

  public FrontmatterMissing() {
    super("frontmatter-missing", Severity.ERROR, "The skill has no frontmatter");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (file.isSkill() && file.hasFrontmatter(Frontmatter.State.ABSENT)) {
      findings
          .at(Lines.around(file.text(), 0))
          .help(
              "start the file with three lines: ---, description: <what it does and when to use"
                  + " it>, ---")
          .report("no frontmatter; " + Unread.consequence(file));
    }
  }
}
