package mdm.check.rules.file;

import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;
import mdm.io.PathText;
import mdm.library.DocType;

/** SKILL.md is spelled in another case. */
public final class FileNameCase extends SkillRule {

  public FileNameCase() {
    super("file-name-case", Severity.ERROR, "SKILL.md is spelled in another case");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    String name = PathText.name(skill.entry().file());
    if (!name.equals(DocType.SKILL_FILE)) {
      findings
          .at(Span.START)
          .fix(new Fix.RenameTo(DocType.SKILL_FILE, true))
          .help("rename it to " + DocType.SKILL_FILE)
          .report("the file is named " + name + ", so on Linux the host never finds it");
    }
  }
}
