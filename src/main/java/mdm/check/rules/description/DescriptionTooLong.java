package mdm.check.rules.description;

import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.check.rule.Text;
import mdm.host.other.Miss;
import mdm.io.Words;

/** The description is too long. */
public final class DescriptionTooLong extends SkillRule {
  private static final int SPEC_LIMIT = 1024;

  public DescriptionTooLong() {
    super("description-too-long", Severity.INFO, "The description is too long");
  }

  @Override
  public void check(Skill skill, Findings findings) {
    Text file = skill.main();
    int length = Words.length(Description.of(file));
    String shown = file.reading().shown();
    int kept = skill.catalogue().entryChars();
    if (length > 0 && !file.isStrict() && shown.length() > kept && !file.reading().manualOnly()) {
      findings
          .at(Description.place(file.document()))
          .as(Severity.ERROR)
          .skippedFor(Miss.Kind.LONG_DESCRIPTION)
          .help("put the triggers first, and move the detail into the body")
          .report(
              "the description"
                  + (file.fields().field("when_to_use").isEmpty()
                      ? " has "
                      : " and when_to_use have ")
                  + Words.number(shown.length())
                  + " characters, and the host cuts all after "
                  + Words.number(kept)
                  + ": the model will not see '"
                  + Words.shorten(Words.wellFormed(shown.substring(kept - 1)), 60)
                  + "'");
    } else if (length > SPEC_LIMIT) {
      findings
          .at(Description.place(file.document()))
          .as(file.adviceUnlessStrict())
          .skippedFor(Miss.Kind.LONG_DESCRIPTION)
          .help("move the detail into the body")
          .report(
              "the description has "
                  + Words.number(length)
                  + " characters, over the spec's limit of "
                  + Words.number(SPEC_LIMIT)
                  + file.claudeCode("takes it"));
    }
  }
}
