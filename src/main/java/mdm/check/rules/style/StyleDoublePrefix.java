package mdm.check.rules.style;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** A path variable is prefixed twice. */
public final class StyleDoublePrefix extends FileRule {
  private static final Pattern DOUBLE_PREFIX =
      Pattern.compile(
          "(?:\\$\\{CLAUDE_\\w+(?:DIR|ROOT)\\}|\\{(?:project-root|skill-root|baseDir)\\})/(?:\\$\\{CLAUDE_\\w+(?:DIR|ROOT)\\}|\\{(?:project-root|skill-root|baseDir)\\})|\\$\\{CLAUDE_SKILL_DIR\\}/\\.claude/skills/");

  public StyleDoublePrefix() {
    super("style-double-prefix", Severity.WARNING, "A path variable is prefixed twice");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (file.text().contains("}/")) {
      DOUBLE_PREFIX
          .matcher(file.text())
          .results()
          .forEach(
              path ->
                  findings
                      .at(path)
                      .help("keep one prefix")
                      .report(
                          "the variable is already a whole path, so this expands to one that does"
                              + " not exist"));
    }
  }
}
