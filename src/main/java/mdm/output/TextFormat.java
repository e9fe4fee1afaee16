package mdm.output;

import java.util.List;
import mdm.check.Cause;
import mdm.check.rule.Finding;
import mdm.io.Words;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Each finding with its line of source, for a person. */
final class TextFormat implements FindingFormat {
  private static final int MOST_ROWS = 6;

  @Override
  public void print(Printout printout, Console console) {
    Cause.of(printout.findings()).forEach(cause -> diagnostic(printout, console, cause));
  }

  @Override
  public void remark(Console console, String line) {
    console.line(line);
  }

  private static void diagnostic(Printout printout, Console console, Cause cause) {
    Finding finding = cause.first();
    Ink ink = Levels.ink(finding.severity());
    String number = String.valueOf(finding.line());
    String gutter = " ".repeat(number.length() + 1);
    console.wrapped(
        "",
        printout.label(finding)
            + ": "
            + Ink.BOLD.on(Words.oneLine(finding.message()))
            + (cause.places().size() > 1
                ? " (" + Words.count(cause.places().size(), "place") + ")"
                : ""));
    console.line(gutter.substring(1) + Ink.BLUE.on("-->") + " " + printout.place(finding));
    Finding.Excerpt excerpt = finding.excerpt();
    if (!excerpt.text().isBlank()) {
      int room = Math.min(console.width(), 160) - gutter.length() - 2;
      String before = excerpt.text().substring(0, excerpt.from()).replace("\t", "    ");
      String rest = excerpt.text().substring(excerpt.from()).replace("\t", "    ");
      int marked =
          Math.max(
              1,
              Columns.width(
                  excerpt
                      .text()
                      .substring(excerpt.from(), Math.max(excerpt.from(), excerpt.to()))));
      if (Columns.width(before) + marked > room && Words.length(before) > room / 4) {
        before = "…" + before.substring(before.offsetByCodePoints(before.length(), -room / 4));
      }
      console.line(gutter + Ink.BLUE.on("|"));
      console.line(Ink.BLUE.on(number + " |") + " " + Columns.fit(before + rest, room));
      console.line(
          gutter
              + Ink.BLUE.on("|")
              + " "
              + " ".repeat(Columns.width(before))
              + ink.on("^".repeat(Math.max(1, Math.min(marked, room - Columns.width(before))))));
    }
    List<String> others = printout.otherPlaces(cause);
    int shown = printout.everyPlace() || others.size() <= MOST_ROWS + 1 ? others.size() : MOST_ROWS;
    others
        .subList(0, shown)
        .forEach(place -> console.line(gutter + Ink.BLUE.on("=") + " also: " + place));
    if (shown < others.size()) {
      console.line(
          gutter
              + Ink.BLUE.on("=")
              + " also: "
              + (others.size() - shown)
              + " more; --verbose lists them");
    }
    console.wrapped(
        gutter + Ink.BLUE.on("=") + " " + Ink.CYAN.on("help") + ": ",
        finding.help() + (finding.fixable() ? " " + Ink.DIM.on("[--fix]") : ""));
    console.blank();
  }
}
