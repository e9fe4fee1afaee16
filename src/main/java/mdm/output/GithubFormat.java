package mdm.output;

import java.util.function.UnaryOperator;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.term.Console;

/** Annotations for GitHub Actions. */
final class GithubFormat implements FindingFormat {
  @Override
  public void print(Printout printout, Console console) {
    printout.findings().forEach(finding -> console.line(annotation(printout, finding)));
  }

  private static String annotation(Printout printout, Finding finding) {
    UnaryOperator<String> data =
        text -> text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    return "::"
        + (finding.severity() == Severity.INFO ? "notice" : finding.severity().id())
        + " file="
        + data.apply(printout.forgePath(finding)).replace(":", "%3A").replace(",", "%2C")
        + ",line="
        + finding.line()
        + ",col="
        + finding.column()
        + ",endColumn="
        + finding.excerpt().endColumn()
        + ",title="
        + finding.rule().id()
        + "::"
        + data.apply(finding.message() + "\nhelp: " + finding.help());
  }
}
