package mdm.check.rules.body;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** A merge was never finished. */
public final class BodyConflictMarker extends FileRule {
  private static final Pattern MARKER = Pattern.compile("(?m)^(?:<{7}|>{7})(?: .*)?$");

  public BodyConflictMarker() {
    super("body-conflict-marker", Severity.ERROR, "The markers of a merge conflict were left in");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!file.text().contains("<<<<<<<")) {
      return;
    }
    List<MatchResult> markers = MARKER.matcher(file.text()).results().toList();
    for (int i = 0; i + 1 < markers.size(); i++) {
      MatchResult opening = markers.get(i);
      if (opening.group().startsWith("<")
          && markers.get(i + 1).group().startsWith(">")
          && !file.document().markdown().inCode(opening.start())) {
        findings
            .at(opening)
            .help("keep one side, and delete the markers")
            .report("a merge conflict starts here, so the agent gets both sides");
      }
    }
  }
}
