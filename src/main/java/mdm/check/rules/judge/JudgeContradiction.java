package mdm.check.rules.judge;

import mdm.check.rule.JudgedRule;

/** Two instructions cannot both be followed. */
public final class JudgeContradiction extends JudgedRule {
  public JudgeContradiction() {
    super("judge-contradiction", "Two instructions cannot both be followed");
  }
}
