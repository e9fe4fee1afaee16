package mdm.check.rules.body;

import java.util.List;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.Placeholders;
import mdm.document.text.Span;

/** A template placeholder was never filled in. */
public final class BodyPlaceholder extends FileRule {

  public BodyPlaceholder() {
    super("body-placeholder", Severity.WARNING, "A template placeholder was never filled in");
  }

  @Override
  public Stage stage() {
    return Stage.BOTH;
  }

  @Override
  public void check(Text file, Findings findings) {
    List<Span> unfilled =
        file.role() == Text.Role.TEMPLATE ? List.of() : Placeholders.in(file.document());
    if (!unfilled.isEmpty()) {
      findings
          .at(unfilled.get(0))
          .help("replace it with real text, or delete it")
          .report(
              "a template placeholder was never filled in"
                  + (unfilled.size() > 1 ? " (" + unfilled.size() + " in this file)" : ""));
    }
  }
}
