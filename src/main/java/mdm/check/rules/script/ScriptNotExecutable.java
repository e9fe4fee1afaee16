package mdm.check.rules.script;

import java.nio.file.Files;
import java.nio.file.Path;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.io.Words;

/** A script is started by its name, and is not executable. */
public final class ScriptNotExecutable extends SkillRule {
  public ScriptNotExecutable() {
    super(
        "script-not-executable",
        Severity.WARNING,
        "A script is started by its name, and is not executable");
  }

  @Override
  public boolean isHabit() {
    return true;
  }

  @Override
  public void check(Skill skill, Findings findings) {
    if (skill.main().text().contains("chmod ")) {
      return;
    }
    for (Script script : Script.of(skill)) {
      Path file = script.document().path();
      if (Files.exists(file) && !Files.isExecutable(file)) {
        script
            .directCall()
            .ifPresent(
                call ->
                    findings
                        .at(call)
                        .about(script.path())
                        .help(
                            "run: chmod +x "
                                + Words.shellWord(skill.catalogue().workspace().display(file))
                                + ", and commit that")
                        .report(script.path() + " is not executable, so this command fails"));
      }
    }
  }
}
