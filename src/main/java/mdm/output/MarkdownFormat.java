package mdm.output;

import java.util.List;
import mdm.check.rule.Severity;
import mdm.io.Words;
import mdm.term.Console;

/** A table for each severity, to paste into a pull request. */
final class MarkdownFormat implements FindingFormat {
  @Override
  public void print(Printout printout, Console console) {
    for (Severity severity : Severity.values()) {
      List<List<String>> rows =
          printout.findings().stream()
              .filter(finding -> finding.severity() == severity)
              .map(
                  finding ->
                      List.of(
                          printout.place(finding),
                          finding.rule().id(),
                          Words.shorten(finding.excerpt().quote(), 120),
                          finding.message(),
                          finding.help()))
              .toList();
      if (!rows.isEmpty()) {
        console.line("## " + printout.level().apply(severity) + " (" + rows.size() + ")");
        Tables.markdown(console, List.of("Place", "Rule", "Quote", "Why", "Instead"), rows);
      }
    }
  }

  @Override
  public void remark(Console console, String line) {
    console.line(line);
  }
}
