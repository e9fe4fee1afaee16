package mdm.check.rules.name;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;

/** The name breaks the spec's format. */
public final class NameFormat extends SkillRule {

  public NameFormat() {
    super("name-format", Severity.ERROR, "The name breaks the spec's format");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    DeclaredName.with(DeclaredName.Fault.FORMAT, skill)
        .ifPresent(
            name ->
                findings
                    .at(name.value().span())
                    .help(
                        "use up to "
                            + DeclaredName.LONGEST
                            + " lower-case letters, digits and single hyphens")
                    .report("'" + name.text() + "' " + name.why()));
  }
}
