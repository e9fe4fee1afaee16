package mdm.check.rules.style;

import java.util.List;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.document.text.Lines;
import mdm.io.PathText;

/** Stage files skip a number. */
public final class StyleStageGap extends SkillRule {

  public StyleStageGap() {
    super("style-stage-gap", Severity.WARNING, "Stage files skip a number");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (List<Document> stages : Stages.of(skill)) {
      // 10, 20, 30 leaves room on purpose.
      boolean spaced = stages.stream().allMatch(stage -> Stages.number(stage) % 5 == 0);
      for (int i = 1; i < stages.size() && !spaced; i++) {
        Document stage = stages.get(i);
        Document previous = stages.get(i - 1);
        if (Stages.number(stage) > Stages.number(previous) + 1
            && !skill.main().text().contains(PathText.name(stage.path()))) {
          findings
              .in(stage)
              .at(Lines.around(stage.text(), 0))
              .help("renumber the files, or restore the missing stage")
              .report(
                  "this stage follows "
                      + PathText.name(previous.path())
                      + ", so the agent will look for one in between");
        }
      }
    }
  }
}
