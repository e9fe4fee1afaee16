package mdm.check.rules.file;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Encoding;
import mdm.document.text.Span;
import mdm.document.text.TextFile;

/** The file is not saved as UTF-8. */
public final class FileEncoding extends FileRule {

  public FileEncoding() {
    super("file-encoding", Severity.ERROR, "The file is not saved as UTF-8");
  }

  @Override
  public void check(Text file, Findings findings) {
    TextFile saved = file.document().file();
    Encoding encoding = saved.encoding();
    if (encoding.isWide()) {
      findings
          .at(Span.START)
          .as(file.isLoadedByHost() ? Severity.ERROR : Severity.WARNING)
          .fix(new Fix.SaveAsUtf8(true))
          .help("save it as UTF-8")
          .report("saved as " + encoding.label() + "; hosts read UTF-8 and will see garbage");
    } else if (encoding != Encoding.UTF_8) {
      int first = saved.firstGuess();
      boolean western = !saved.isMisread();
      findings
          .at(new Span(first, first + 1))
          .as(Severity.WARNING)
          .fix(western ? new Fix.SaveAsUtf8(false) : null)
          .help(
              encoding == Encoding.MIXED
                  ? "type the character again; the rest of the file is UTF-8"
                  : "save it as UTF-8")
          .report(
              "not valid UTF-8, so hosts will garble this character"
                  + (western ? "; mdm read the file as Windows-1252" : ""));
    }
  }
}
