package mdm.check.rules.name;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;

/** The name is reserved. */
public final class NameReserved extends SkillRule {

  public NameReserved() {
    super("name-reserved", Severity.ERROR, "The name is reserved");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    if (DeclaredName.folderCounts(skill) && skill.main().host().reserves(skill.name())) {
      findings
          .at(Span.START)
          .about("folder")
          .help(DeclaredName.renameHint(skill))
          .report(DeclaredName.reserved(skill.name()));
    }
    DeclaredName.with(DeclaredName.Fault.RESERVED, skill)
        .ifPresent(
            name ->
                findings.at(name.value().span()).help("choose another name").report(name.why()));
  }
}
