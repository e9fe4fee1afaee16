package mdm.check.rules.style;

import java.util.List;
import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.markdown.Markdown;
import mdm.io.Words;

/** An instruction hedges. */
public final class StyleHedge extends FileRule {
  private static final Pattern HEDGE =
      Pattern.compile(
          "(?i)(?:^|(?<=[.:;] )|(?<=should )|(?<=please ))try to\\b|\\bhandle (?:\\w+ ){0,2}(?:appropriately|properly|accordingly)\\b(?!\\**:)|\\bdo your best\\b|\\bas you see fit\\b|\\byou (?:might|may) want to\\b");

  /** A paragraph with none of these is not worth the pattern's time. */
  private static final List<String> SIGNS =
      List.of("try to", "handle ", "your best", "see fit", "want to");

  public StyleHedge() {
    super("style-hedge", Severity.INFO, "An instruction hedges");
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!Voice.instructsInEnglish(file)) {
      return;
    }
    for (Markdown.Prose prose : file.document().markdown().prose()) {
      if (SIGNS.stream().anyMatch(Words.lower(prose.span().of(file.text()).strip())::contains)) {
        HEDGE
            .matcher(file.text())
            .region(prose.span().start(), prose.span().end())
            .results()
            .filter(hedge -> Voice.isOwn(file, hedge.start()))
            .forEach(
                hedge ->
                    findings
                        .at(hedge)
                        .help("say what to do, and what to do if that fails")
                        .report(
                            "'" + hedge.group() + "' leaves the agent to decide whether and how"));
      }
    }
  }
}
