package mdm.check.rules.script;

import java.util.regex.Pattern;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.text.Span;
import mdm.io.PathText;

/** A script waits for someone to type. */
public final class ScriptWaits extends SkillRule {
  private static final Pattern PYTHON =
      Pattern.compile(
          "(?m)^[^#\\n\"']*?(?<![\\w.])((?:input|getpass(?:\\.getpass)?)\\((?=f?[\"']|$))");
  private static final Pattern SHELL = Pattern.compile("(?m)^\\s*(read (?:-\\w+ )*-\\w*p) ");

  /** Signs that the question can be skipped, or is meant for a person. */
  private static final Pattern WAY_AROUND =
      Pattern.compile(
          "(?i)interactive|isatty|-t 0|/dev/tty|EOFError|wizard|--(yes|force|no-input|no-confirm|batch|auto|assume)|skip.?confirm");

  public ScriptWaits() {
    super("script-waits", Severity.WARNING, "A script waits for someone to type");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (Script script : Script.of(skill)) {
      if ((script.isShell() || script.language().equals("python"))
          && skill.main().text().contains(PathText.name(script.path()))) {
        (script.isShell() ? SHELL : PYTHON)
            .matcher(script.text())
            .results()
            .findFirst()
            .filter(question -> !WAY_AROUND.matcher(script.text()).find())
            .ifPresent(
                question ->
                    findings
                        .in(script.document())
                        .at(new Span(question.start(1), question.end(1)))
                        .help(
                            "take the answer as an argument, or skip the question with a flag such"
                                + " as --yes")
                        .report(
                            script.path()
                                + " asks a question here, and nobody answers when an agent runs"
                                + " it"));
      }
    }
  }
}
