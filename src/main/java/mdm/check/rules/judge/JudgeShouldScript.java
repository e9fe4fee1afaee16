package mdm.check.rules.judge;

import mdm.check.rule.JudgedRule;

/** Mechanical work is left to the model. */
public final class JudgeShouldScript extends JudgedRule {
  public JudgeShouldScript() {
    super("judge-should-script", "Mechanical work is left to the model");
  }
}
