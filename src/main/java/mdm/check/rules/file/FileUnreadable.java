package mdm.check.rules.file;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Span;
import mdm.library.Settings;

/** The file cannot be read as text. */
public final class FileUnreadable extends FileRule {

  public FileUnreadable() {
    super("file-unreadable", Severity.ERROR, "The file cannot be read as text");
  }

  @Override
  public boolean appliesTo(Text file) {
    return !file.isReadable();
  }

  @Override
  public void check(Text file, Findings findings) {
    findings
        .at(Span.START)
        .help(
            "make it a readable Markdown text file, or list it under 'exclude' in " + Settings.FILE)
        .report("cannot read this file: " + file.document().problem().orElseThrow());
  }
}
