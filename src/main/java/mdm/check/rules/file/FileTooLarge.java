package mdm.check.rules.file;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Span;
import mdm.io.Words;

/** The file is too large for the host to load. */
public final class FileTooLarge extends FileRule {
  public FileTooLarge() {
    super("file-too-large", Severity.ERROR, "The file is too large to load");
  }

  @Override
  public void check(Text file, Findings findings) {
    int most = file.host().largestFile();
    if (file.isSkill() && file.document().isLargerThan(most)) {
      findings
          .at(Span.START)
          .help("move the bulk of it into other files of the skill")
          .report(
              "it is over " + Words.number(most) + " bytes, so the host does not load the skill");
    }
  }
}
