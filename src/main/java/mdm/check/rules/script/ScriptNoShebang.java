package mdm.check.rules.script;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;

/** A script is started by its name, and names no interpreter. */
public final class ScriptNoShebang extends SkillRule {
  public ScriptNoShebang() {
    super(
        "script-no-shebang",
        Severity.WARNING,
        "A script is started by its name, and names no interpreter");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (Script script : Script.of(skill)) {
      if (!script.hasShebang() && !script.isShell() && script.directCall().isPresent()) {
        findings
            .in(script.document())
            .at(script.firstLine())
            .help(
                script.document().file().bom()
                    ? "save it without the byte-order mark, with #! as its first two characters"
                    : "make this the first line: #!/usr/bin/env "
                        + (script.language().isEmpty()
                            ? "INTERPRETER"
                            : Parser.programFor(script.language()).orElse(script.language())))
            .report(
                "SKILL.md starts "
                    + script.path()
                    + " by its name, so without a #! line it is read as shell");
      }
    }
  }
}
