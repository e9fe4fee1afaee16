package mdm.check.rules.style;

import java.util.List;
import java.util.regex.Pattern;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;

/** A prohibition has neither reason nor alternative. */
public final class StyleBareProhibition extends FileRule {
  private static final Pattern PROHIBITION =
      Pattern.compile("(?i)\\**(?:never|do not|don't)\\** [\\w `'/-]{8,70}[.!]?\\**");
  private static final Pattern SOFTENED =
      Pattern.compile(
          "(?i)\\b(because|since|instead|rather|so|otherwise|unless|without|until|before|when|if|but|only|to|just|that)\\b");

  public StyleBareProhibition() {
    super(
        "style-bare-prohibition",
        Severity.INFO,
        "A prohibition has neither reason nor alternative");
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
    Markdown markdown = file.document().markdown();
    for (Markdown.Prose prose : markdown.prose()) {
      String words = prose.span().of(file.text()).strip();
      if (PROHIBITION.matcher(words).matches()
          && !SOFTENED.matcher(words).find()
          && !isExplainedNearby(file.text(), markdown, prose)) {
        findings
            .at(prose.span())
            .help("add \"because ...\" or \"; instead, ...\"")
            .report("without a reason or an alternative, the agent cannot tell how far this goes");
      }
    }
  }

  /**
   * By its own sub-items, by the item that it stands under, or by a neighbour that says what to do.
   */
  private static boolean isExplainedNearby(String text, Markdown markdown, Markdown.Prose prose) {
    List<Markdown.Prose> all = markdown.prose();
    int index = Span.lastStartingBy(all, Markdown.Prose::span, prose.span().start());
    Markdown.Prose next = index + 1 < all.size() ? all.get(index + 1) : null;
    return prose.intro() != null
        || (next != null
            && (prose.equals(next.intro())
                || next.span()
                    .of(text)
                    .matches("(?is)\\W*(instead|use|prefer|because|only|just)\\b.*")))
        || markdown.code().stream().anyMatch(code -> prose.equals(code.intro()));
  }
}
