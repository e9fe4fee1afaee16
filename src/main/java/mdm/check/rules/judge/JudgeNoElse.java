package mdm.check.rules.judge;

import mdm.check.rule.JudgedRule;

/** A condition has no other branch. */
public final class JudgeNoElse extends JudgedRule {
  public JudgeNoElse() {
    super("judge-no-else", "A condition has no other branch");
  }
}
