package mdm.check.rules.style.pitch;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;

/** The description is vague. */
public final class StyleVagueDescription extends FileRule {
  private static final Pattern VAGUE =
      Pattern.compile(
          "(?i)(?<!for )\\b(helps (you )?with|^help with|assists? with|various (things|tasks)|does stuff|general[- ]purpose (helper|skill)|all sorts of)\\b");

  private static final int SHORT = 100;

  public StyleVagueDescription() {
    super("style-vague-description", Severity.WARNING, "The description is vague");
  }

  @Override
  public void check(Text file, Findings findings) {
    // A longer one goes on to say what it means.
    if (Pitch.of(file).filter(text -> text.length() > SHORT).isPresent()) {
      return;
    }
    Pitch.report(
        file,
        VAGUE,
        "does not say what the skill does",
        "name the action and its object, as in \"Extracts tables from PDF files\"",
        findings);
  }
}
