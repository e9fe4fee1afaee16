package mdm.check.rules.style;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.PathText;

/** A reference is reached only through another. */
public final class StyleDeepReference extends SkillRule {

  public StyleDeepReference() {
    super("style-deep-reference", Severity.INFO, "A reference is reached only through another");
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (Unnamed unnamed : Unnamed.in(skill)) {
      Document citer = unnamed.citer();
      String name = PathText.name(unnamed.file());
      if (citer != null && PathText.isMarkdown(name) && !Stages.isStage(unnamed.file())) {
        int at = Math.max(0, citer.text().indexOf(name));
        String path = skill.relative(unnamed.file());
        findings
            .in(citer)
            .at(new Span(at, at + name.length()))
            .about(path)
            .help("cite it in SKILL.md as well")
            .report(
                path
                    + " is reached only from here, and agents often skim a file that is two steps"
                    + " away");
      }
    }
  }
}
