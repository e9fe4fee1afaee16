package mdm.check.rule;

import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.io.Words;

/** A fault that only a model can find. The rule's page is also what the model is told of it. */
public abstract non-sealed class JudgedRule extends Rule {
  /** What the model said of a stretch of a file. */
  public record Remark(
      String rule, String name, Document document, Span span, String problem, String replacement) {}

  protected JudgedRule(String id, String summary) {
    super(id, Severity.INFO, summary);
  }

  public final void report(Remark remark, Findings findings) {
    findings
        .at(remark.span())
        .fix(Fix.guess(new Edit(remark.span(), remark.replacement())))
        .help("write: " + Words.oneLine(remark.replacement()))
        .report(remark.problem() + " (model-judged)");
  }
}
