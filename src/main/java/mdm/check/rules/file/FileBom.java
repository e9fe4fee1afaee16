package mdm.check.rules.file;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Encoding;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.host.other.Miss;

/** The file starts with a byte-order mark. */
public final class FileBom extends FileRule {

  public FileBom() {
    super("file-bom", Severity.INFO, "The file starts with a byte-order mark");
  }

  @Override
  public void check(Text file, Findings findings) {
    TextFile saved = file.document().file();
    if (saved.bom() && saved.encoding() == Encoding.UTF_8 && file.isLoadedByHost()) {
      findings
          .at(Span.START)
          .as(file.adviceUnlessStrict())
          .skippedFor(Miss.Kind.BYTE_ORDER_MARK)
          .fix(new Fix.SaveAsUtf8(true))
          .help("save it as UTF-8 without the mark")
          .report("starts with a byte-order mark (BOM)" + file.claudeCode("copes since 2.1.239"));
    }
  }
}
