package mdm.check.rules.body;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.io.Words;
import mdm.library.DocType;

/** The body is over 500 lines. */
public final class BodyTooLong extends SkillRule {

  public BodyTooLong() {
    super("body-too-long", Severity.INFO, "The body is over 500 lines");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Document document = skill.main().document();
    if (document.lineCount() <= DocType.SKILL_LINES) {
      return;
    }
    int first = document.lines().lineOf(document.body().start());
    int lines = document.lineCount() - first + 1;
    if (lines > DocType.SKILL_LINES && skill.main().isReadable()) {
      findings
          .at(document.lines().span(first + DocType.SKILL_LINES))
          .help("move sections into references/ with: mdm shard " + Words.shellWord(skill.name()))
          .report(
              "the body has "
                  + Words.number(lines)
                  + " lines; past "
                  + DocType.SKILL_LINES
                  + " it crowds the context each time it is used");
    }
  }
}
