package mdm.check.rules.style.pitch;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** The description claims too many requests. */
public final class StyleOverEager extends FileRule {
  private static final Pattern EAGER =
      Pattern.compile(
          "(?i)\\b(any mention of|whenever .{0,30} is mentioned|always use this|use (this )?(skill )?for (everything|anything|all (tasks|requests))|(any|every) (conversation|request|message|prompt)\\b(?! (that|about|to|for|involving|which))|even if (they|the user) (do|does)(n't| not))");

  public StyleOverEager() {
    super("style-over-eager", Severity.WARNING, "The description claims too many requests");
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    Pitch.report(
        file,
        EAGER,
        "fires the skill on requests that it cannot help with",
        "name the tasks that need it, and one that does not",
        findings);
  }
}
