package mdm.check.rules.description;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.io.Words;

/** The description is too long. */
public final class DescriptionTooLong extends FileRule {
  private static final int SPEC_LIMIT = 1024;

  public DescriptionTooLong() {
    super("description-too-long", Severity.WARNING, "The description is too long");
  }

  @Override
  public void check(Text file, Findings findings) {
    int length = Words.length(Description.of(file));
    String when = file.fields().text("when_to_use").strip();
    int listed = length + (when.isEmpty() ? 0 : " - ".length() + Words.length(when));
    int kept = file.host().entryChars();
    if (length > 0 && !file.isStrict() && listed > kept) {
      findings
          .at(Description.place(file.document()))
          .help("put the triggers first, and move the detail into the body")
          .report(
              "the description"
                  + (when.isEmpty() ? " has " : " and when_to_use have ")
                  + Words.number(listed)
                  + " characters, and the host cuts all after "
                  + Words.number(kept));
    } else if (length > SPEC_LIMIT) {
      findings
          .at(Description.place(file.document()))
          .as(file.errorIfStrict())
          .help("move the detail into the body")
          .report(
              "the description has "
                  + Words.number(length)
                  + " characters, over the spec's limit of "
                  + Words.number(SPEC_LIMIT)
                  + (file.isStrict() ? "" : "; Claude Code takes it, but other hosts do not"));
    }
  }
}
