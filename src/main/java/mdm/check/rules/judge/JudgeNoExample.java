package mdm.check.rules.judge;

import mdm.check.rule.JudgedRule;

/** An exact format has no example. */
public final class JudgeNoExample extends JudgedRule {
  public JudgeNoExample() {
    super("judge-no-example", "An exact format has no example");
  }
}
