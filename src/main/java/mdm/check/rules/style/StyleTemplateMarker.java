package mdm.check.rules.style;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** A generator's marker was left in the text. */
public final class StyleTemplateMarker extends FileRule {
  /** Other names in braces are filled in as the skill runs. */
  private static final Pattern MARKER =
      Pattern.compile("(?<![{$])\\{(?:/?if-[a-z][a-z-]*|skillName|displayName)\\}");

  public StyleTemplateMarker() {
    super("style-template-marker", Severity.WARNING, "A generator's marker was left in the text");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (file.instructs()) {
      MARKER
          .matcher(file.text())
          .results()
          .filter(marker -> Voice.isOwn(file, marker.start()))
          .findFirst()
          .ifPresent(
              marker ->
                  findings
                      .at(marker)
                      .help("put in what it stands for, or delete it")
                      .report(marker.group() + " is left over from a template"));
    }
  }
}
