package mdm.check.rules.body;

import java.util.regex.MatchResult;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.ConflictMarkers;

/** A merge was never finished. */
public final class BodyConflictMarker extends FileRule {
  public BodyConflictMarker() {
    super("body-conflict-marker", Severity.ERROR, "The markers of a merge conflict were left in");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (MatchResult opening : ConflictMarkers.in(file.document())) {
      findings
          .at(opening)
          .help("keep one side, and delete the markers")
          .report("a merge conflict starts here, so the agent gets both sides");
    }
  }
}
