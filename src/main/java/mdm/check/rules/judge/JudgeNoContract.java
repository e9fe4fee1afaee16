package mdm.check.rules.judge;

import mdm.check.rule.JudgedRule;

/** An input or output is not defined. */
public final class JudgeNoContract extends JudgedRule {
  public JudgeNoContract() {
    super("judge-no-contract", "An input or output is not defined");
  }
}
