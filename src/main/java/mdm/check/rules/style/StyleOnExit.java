package mdm.check.rules.style;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;

/** Nothing runs an On Exit section. */
public final class StyleOnExit extends FileRule {

  public StyleOnExit() {
    super("style-on-exit", Severity.WARNING, "Nothing runs an On Exit section");
  }

  @Override
  public boolean isHabit() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Markdown.Heading heading : file.document().markdown().headings()) {
      if (file.instructs() && Anchors.letters(heading.title()).equals("onexit")) {
        findings
            .at(heading.span())
            .help("make it the last numbered step, or use a Stop hook")
            .report("no host runs this section when the skill ends");
      }
    }
  }
}
