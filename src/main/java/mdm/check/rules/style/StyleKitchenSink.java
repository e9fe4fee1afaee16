package mdm.check.rules.style;

import java.util.List;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.markdown.Markdown;
import mdm.io.Words;

/** One skill covers many subjects at length. */
public final class StyleKitchenSink extends FileRule {
  private static final int LONG_WORDS = 3000;
  private static final int MANY_SUBJECTS = 12;

  public StyleKitchenSink() {
    super("style-kitchen-sink", Severity.INFO, "One skill covers many subjects at length");
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  @Override
  public void check(Text file, Findings findings) {
    // A rules file is meant to be long: skills cite one section of it at a time.
    if (!file.instructs() || file.role() == Text.Role.RULES) {
      return;
    }
    List<Markdown.Heading> outline = file.document().markdown().outline();
    long subjects = outline.stream().filter(heading -> heading.level() <= 2).count();
    int words = subjects < MANY_SUBJECTS ? 0 : Voice.words(file);
    if (words > LONG_WORDS) {
      findings
          .at(outline.get(0).span())
          .help("split it by task, or move sections into references/ with mdm shard")
          .report(
              Words.number(words)
                  + " words in "
                  + subjects
                  + " sections all load, whichever one the task needs");
    }
  }
}
