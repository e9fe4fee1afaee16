package mdm.check.rules.body;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.Document;
import mdm.document.yaml.Frontmatter;

/** The skill has no instructions. */
public final class BodyEmpty extends FileRule {

  public BodyEmpty() {
    super("body-empty", Severity.WARNING, "The skill has no instructions");
  }

  @Override
  public void check(Text file, Findings findings) {
    Document document = file.document();
    if (file.isSkill()
        && file.hasFrontmatter(Frontmatter.State.PRESENT)
        && document.body().of(file.text()).isBlank()
        && document.fields().field("hooks").isEmpty()) {
      findings
          .at(document.frontmatter().closing())
          .help("write the instructions below the closing ---")
          .report("nothing follows the frontmatter, so invoking the skill tells the agent nothing");
    }
  }
}
