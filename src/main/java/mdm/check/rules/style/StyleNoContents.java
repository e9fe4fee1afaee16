package mdm.check.rules.style;

import java.util.List;
import java.util.regex.Pattern;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Skill;
import mdm.check.rule.SkillRule;
import mdm.document.Document;
import mdm.document.markdown.Markdown;

/** A long reference has no contents list. */
public final class StyleNoContents extends SkillRule {
  private static final int LONG_REFERENCE = 100;
  private static final Pattern CONTENTS =
      Pattern.compile("(?im)^\\W*(table of )?contents\\W*$|^\\W*(toc|index|in this \\w+)\\W*$");

  public StyleNoContents() {
    super("style-no-contents", Severity.INFO, "A long reference has no contents list");
  }

  @Override
  public boolean isOptIn() {
    return true;
  }

  @Override
  public void check(Skill skill, Findings findings) {
    for (Document reference : skill.bundled()) {
      int lines = reference.lines().count();
      List<Markdown.Heading> outline = reference.markdown().outline();
      if (lines > LONG_REFERENCE
          && outline.size() >= 4
          && skill.relative(reference.path()).matches("references?/.*")
          && !opensWithContents(reference)) {
        findings
            .in(reference)
            .at(outline.get(0).span())
            .help("open the file with a list of its sections")
            .report(
                "an agent that previews the top of these "
                    + lines
                    + " lines cannot tell what the rest holds");
      }
    }
  }

  private static boolean opensWithContents(Document reference) {
    String top = reference.text().substring(0, reference.lines().span(40).end());
    return CONTENTS.matcher(top).find() || top.split("\\]\\(#", -1).length > 3;
  }
}
