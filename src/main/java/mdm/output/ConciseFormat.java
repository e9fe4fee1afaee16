package mdm.output;

import mdm.check.rule.Finding;
import mdm.io.Words;
import mdm.term.Console;

/** A line for each finding, as editors read it. */
final class ConciseFormat implements FindingFormat {
  @Override
  public void print(Printout printout, Console console) {
    for (Finding finding : printout.findings()) {
      boolean suggests = finding.reference() != null && finding.reference().suggestion() != null;
      console.line(
          printout.place(finding)
              + ": "
              + printout.label(finding)
              + " "
              + Words.oneLine(finding.message())
              + (suggests ? "; " + finding.help() : ""));
    }
  }
}
