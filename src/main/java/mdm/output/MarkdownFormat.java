package mdm.output;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import mdm.check.Cause;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.io.Words;
import mdm.term.Console;

/** A table for each severity, to paste into a pull request. */
final class MarkdownFormat implements FindingFormat {
  @Override
  public void print(Printout printout, Console console) {
    for (Severity severity : Severity.values()) {
      List<List<String>> rows =
          Cause.of(printout.findings()).stream()
              .filter(cause -> cause.first().severity() == severity)
              .map(cause -> row(printout, cause))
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

  private static List<String> row(Printout printout, Cause cause) {
    Finding finding = cause.first();
    return List.of(
        Stream.concat(Stream.of(printout.place(finding)), printout.otherPlaces(cause).stream())
            .collect(joining("; ")),
        finding.rule().id(),
        Words.shorten(finding.excerpt().quote(), 120),
        finding.message(),
        finding.help());
  }
}
