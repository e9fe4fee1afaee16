package mdm.check.rules.team;

import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.markdown.Anchors;
import mdm.document.text.Span;

/** A section that the team requires is missing. */
public final class TeamSection extends SkillRule {
  public TeamSection() {
    super("team-section", Severity.WARNING, "A section that the team requires is missing");
  }

  @Override
  public Stage stage() {
    return Stage.BOTH;
  }

  @Override
  public String causeOf(Finding finding) {
    return finding.subject();
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (String required : skill.catalogue().workspace().settings().team().sections()) {
      if (skill.main().isReadable()
          && skill.entry().document().markdown().outline().stream()
              .noneMatch(heading -> is(heading.title(), required))) {
        findings
            .at(Span.START)
            .about(required)
            .help("add a heading '" + required + "'")
            .report("there is no section '" + required + "', which the team requires");
      }
    }
  }

  /** Case, punctuation and a number in front do not count. */
  private static boolean is(String title, String required) {
    return Anchors.letters(title)
        .replaceFirst("^\\d+", "")
        .equals(Anchors.letters(required).replaceFirst("^\\d+", ""));
  }
}
