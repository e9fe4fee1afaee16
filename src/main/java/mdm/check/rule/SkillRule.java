package mdm.check.rule;

/** A rule on one skill: its folder, its files, and what the host makes of them. */
public abstract non-sealed class SkillRule extends Rule {
  protected SkillRule(String id, Severity severity, String summary) {
    super(id, severity, summary);
  }

  /** The findings are in the skill's main file, unless the rule names another. */
  public abstract void check(Skill skill, Findings findings);
}
