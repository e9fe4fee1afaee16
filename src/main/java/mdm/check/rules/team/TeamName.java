package mdm.check.rules.team;

import java.util.regex.Pattern;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;
import mdm.io.Words;

/** A name breaks the team's pattern. */
public final class TeamName extends SkillRule {
  public TeamName() {
    super("team-name", Severity.WARNING, "A name breaks the team's pattern");
  }

  @Override
  public Stage stage() {
    return Stage.BOTH;
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Pattern form = skill.catalogue().workspace().settings().team().name();
    if (form != null && !form.matcher(Words.composed(skill.name())).matches()) {
      findings
          .at(Span.START)
          .help(
              "choose a name that does, with: mdm rename " + Words.shellWord(skill.name()) + " NEW")
          .report("'" + skill.name() + "' does not match the team's pattern " + form.pattern());
    }
  }
}
