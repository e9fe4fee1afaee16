package mdm.check.rules.style.pitch;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** The description is in the first person. */
public final class StyleFirstPerson extends FileRule {
  private static final Pattern FIRST_PERSON =
      Pattern.compile(
          "(?:^|[.!] )(I(?:'ll|'m| can| will| am| help)\\b|Let me\\b|We (?:can|will|help)\\b)");

  public StyleFirstPerson() {
    super("style-first-person", Severity.WARNING, "The description is in the first person");
  }

  @Override
  public boolean isHabit() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    Pitch.report(
        file,
        FIRST_PERSON,
        "reads as the model's own voice once it is in the system prompt",
        "use the third person: \"Reviews ...\", not \"I can review ...\"",
        findings);
  }
}
