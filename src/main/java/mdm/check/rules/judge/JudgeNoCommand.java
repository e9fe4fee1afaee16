package mdm.check.rules.judge;

import mdm.check.rule.JudgedRule;

/** A check names no command. */
public final class JudgeNoCommand extends JudgedRule {
  public JudgeNoCommand() {
    super("judge-no-command", "A check names no command");
  }
}
