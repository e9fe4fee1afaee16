package mdm.check;

import java.util.List;
import java.util.function.Function;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;

/** How many findings there are of each severity, counting every place. */
public record Tally(long errors, long warnings, long advice) {
  public static Tally of(List<Finding> findings) {
    Function<Severity, Long> count =
        severity -> findings.stream().filter(finding -> finding.severity() == severity).count();
    return new Tally(
        count.apply(Severity.ERROR), count.apply(Severity.WARNING), count.apply(Severity.INFO));
  }

  public String status() {
    return errors > 0 ? "fail" : warnings > 0 ? "warning" : "pass";
  }

  public boolean fails(boolean strict) {
    return errors > 0 || (strict && warnings > 0);
  }
}
