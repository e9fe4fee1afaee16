package mdm.check.rules.script;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Lines;

/** A script's line endings keep it from running. */
public final class ScriptCrlf extends SkillRule {
  public ScriptCrlf() {
    super("script-crlf", Severity.WARNING, "A script's line endings keep it from running");
  }

  @Override
  public boolean isHabit() {
    return true;
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (Script script : Script.of(skill)) {
      if (Lines.ending(script.text()).equals("\r\n")
          && (script.isShell() || (script.hasShebang() && script.directCall().isPresent()))) {
        findings
            .in(script.document())
            .at(script.firstLine())
            .help("save it with LF, and keep it so with 'text eol=lf' in .gitattributes")
            .report(script.path() + " has CRLF line endings, so it fails on Linux and macOS");
      }
    }
  }
}
