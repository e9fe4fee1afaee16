package mdm.check.rules.style.pitch;

import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.check.rules.description.Description;
import mdm.document.yaml.YamlValue.Mapping;

/** The description does not say when to use the skill. */
public final class StyleNoTrigger extends FileRule {
  private static final Pattern TRIGGER =
      Pattern.compile(
          "(?i)\\b(when(ever)?|trigger\\w*|if (the )?(user|you|asked)|before|after|during|use (this |it )?(skill )?(for|to|in|on|at|as|proactively)|(invoke|activate|load|appl(y|ies))\\w* (for|on|to|in)|^use|useful|^deprecated)\\b|\"[^\"]{3,}\"");

  public StyleNoTrigger() {
    super(
        "style-no-trigger", Severity.WARNING, "The description does not say when to use the skill");
  }

  @Override
  public boolean isHabit() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    Mapping fields = file.document().fields();
    if (Pitch.of(file).filter(text -> !TRIGGER.matcher(text).find()).isPresent()
        && fields.text("when_to_use").isBlank()
        && fields.field("paths").isEmpty()) {
      findings
          .at(Description.place(file.document()))
          .help(
              "add a sentence: \"Use when <the request or situation>.\" If only people run it, set"
                  + " disable-model-invocation: true")
          .report(
              "the description says what the skill does but not when, so the model has to guess");
    }
  }
}
