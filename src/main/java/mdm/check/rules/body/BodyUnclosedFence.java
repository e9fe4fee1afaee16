package mdm.check.rules.body;

import java.util.ArrayDeque;
import java.util.Deque;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;

/** A code fence is never closed. */
public final class BodyUnclosedFence extends FileRule {

  public BodyUnclosedFence() {
    super("body-unclosed-fence", Severity.WARNING, "A code fence is never closed");
  }

  @Override
  public void check(Text file, Findings findings) {
    Markdown.Code fence = file.document().markdown().openFence().orElse(null);
    if (fence != null && file.role() != Text.Role.TEMPLATE && !pairsUpByEye(file.document())) {
      findings
          .at(Lines.around(file.text(), fence.span().start()))
          .help(
              "close it with "
                  + fence.fence()
                  + (fence.info().isEmpty()
                      ? "; if it ends a block that holds other fences, give that block longer ones"
                      : ""))
          .report("this fence is never closed, so the rest of the file reads as code");
    }
  }

  /** An agent reads the source, and sees a block inside a block of equal fences as it was meant. */
  private static boolean pairsUpByEye(Document document) {
    Deque<String> open = new ArrayDeque<>();
    for (String line : document.body().of(document.text()).lines().map(String::strip).toList()) {
      if (line.startsWith("```") || line.startsWith("~~~")) {
        String fence =
            line.substring(0, (int) line.chars().takeWhile(c -> c == line.charAt(0)).count());
        if (line.equals(fence) && !open.isEmpty() && fence.startsWith(open.peek())) {
          open.pop();
        } else {
          open.push(fence);
        }
      }
    }
    return open.isEmpty();
  }
}
