package mdm.check.rules.file;

import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;
import mdm.io.PathText;

/** The skill is nested too deep to load. */
public final class FileTooDeep extends SkillRule {

  public FileTooDeep() {
    super("file-too-deep", Severity.ERROR, "The skill is nested too deep to load");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    if (!skill.main().isStrict() && skill.catalogue().isTooDeep(skill.entry())) {
      findings
          .at(Span.START)
          .help("move its folder up, so that the file is skills/" + skill.name() + "/SKILL.md")
          .report(
              "'"
                  + skill.name()
                  + "' is nested too deep; the host looks only one folder below skills/");
    }
  }

  /** All the skills under one folder of the library. */
  @Override
  public String causeOf(Finding finding) {
    return PathText.of(finding.file()).replaceFirst("(.*?/skills/[^/]+)/.*", "$1");
  }
}
