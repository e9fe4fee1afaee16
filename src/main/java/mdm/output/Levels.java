package mdm.output;

import mdm.check.Checker;
import mdm.check.Tally;
import mdm.check.rule.Severity;
import mdm.io.Words;
import mdm.term.Ink;

/** Severities as people see them. */
public final class Levels {
  private Levels() {}

  public static Ink ink(Severity severity) {
    return switch (severity) {
      case ERROR -> Ink.RED;
      case WARNING -> Ink.YELLOW;
      case INFO -> Ink.BLUE;
    };
  }

  public static String summary(Tally tally) {
    if (tally.errors() + tally.warnings() == 0) {
      return Ink.GREEN.on("no problems");
    }
    return (tally.errors() > 0 ? Ink.RED : Ink.RESET).on(Words.count(tally.errors(), "error"))
        + ", "
        + (tally.warnings() > 0 ? Ink.YELLOW : Ink.RESET)
            .on(Words.count(tally.warnings(), "warning"));
  }

  /** What follows a summary to say that the baseline hides something; else empty. */
  public static String baselined(Checker.Result result) {
    return result.baselined() > 0
        ? " (" + Words.number(result.baselined()) + " more in the baseline)"
        : "";
  }
}
