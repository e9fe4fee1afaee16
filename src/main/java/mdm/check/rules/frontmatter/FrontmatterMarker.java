package mdm.check.rules.frontmatter;

import java.util.List;
import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;

/** A --- marker has white space after it. */
public final class FrontmatterMarker extends FileRule {

  public FrontmatterMarker() {
    super("frontmatter-marker", Severity.WARNING, "A --- marker has white space after it");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!file.hasFrontmatter(Frontmatter.State.PRESENT)) {
      return;
    }
    Frontmatter frontmatter = file.document().frontmatter();
    for (Span marker : List.of(frontmatter.opening(), frontmatter.closing())) {
      if (marker.length() > 3) {
        Span blanks = new Span(marker.start() + 3, marker.end());
        findings
            .at(blanks)
            .fix(Fix.certain(new Edit(blanks, "")))
            .help("remove the space")
            .report("a space follows the --- marker, and some installers skip the skill for that");
      }
    }
    String text = file.text();
    if (Lines.ending(text).equals("\r")) {
      findings
          .at(frontmatter.opening())
          .as(file.isLoadedByHost() ? Severity.ERROR : Severity.WARNING)
          .fix(Fix.certain(new Edit(new Span(0, text.length()), text.replaceAll("\r(?!\n)", "\n"))))
          .help("save the file with LF line endings")
          .report(
              "lines end in a lone CR, so hosts do not see this marker"
                  + (file.isSkill() ? ": " + Unread.harm(file) : ""));
    }
  }
}
