package mdm.check.rules.style;

import java.util.List;
import java.util.regex.Pattern;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.document.text.Lines;
import mdm.io.PathText;

/** A stage does not say when to go on. */
public final class StyleStageNoExit extends SkillRule {
  private static final Pattern GOING_ON =
      Pattern.compile(
          "(?i)\\b(next|proceed|continue|go on|move on|when done|once|until|then (read|load|open)|gate|done when)\\b");

  public StyleStageNoExit() {
    super("style-stage-no-exit", Severity.WARNING, "A stage does not say when to go on");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (List<Document> stages : Stages.of(skill)) {
      for (int i = 0; i + 1 < stages.size(); i++) {
        Document stage = stages.get(i);
        String next = PathText.name(stages.get(i + 1).path());
        if (stage.isEnglish()
            && !GOING_ON.matcher(stage.text()).find()
            && !stage.text().contains(next)
            && !skill.main().text().contains(next)) {
          findings
              .in(stage)
              .at(Lines.around(stage.text(), 0))
              .help("end it with: \"When <condition>, read " + next + ".\"")
              .report("this stage never says when it is done, so the agent stops or runs ahead");
        }
      }
    }
  }
}
