package mdm.output;

import mdm.check.rule.Finding;
import mdm.io.Words;
import mdm.library.Workspace;
import mdm.term.Console;

/** A line for each finding, as editors read it. */
public final class ConciseFormat implements FindingFormat {
  @Override
  public void print(Printout printout, Console console) {
    for (Finding finding : printout.findings()) {
      console.line(printout.place(finding) + ": " + printout.label(finding) + " " + words(finding));
    }
  }

  /** The same line, without colour. */
  public static String plainLine(Workspace workspace, Finding finding) {
    return "%s:%s:%s: %s[%s] %s"
        .formatted(
            workspace.display(finding.file()),
            finding.line(),
            finding.column(),
            finding.severity().id(),
            finding.rule().id(),
            words(finding));
  }

  private static String words(Finding finding) {
    boolean suggests = finding.reference() != null && finding.reference().suggestion() != null;
    return Words.oneLine(finding.message()) + (suggests ? "; " + finding.help() : "");
  }
}
