package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlRepair;

/** The frontmatter is not valid YAML. */
public final class FrontmatterInvalid extends FileRule {

  public FrontmatterInvalid() {
    super("frontmatter-invalid", Severity.ERROR, "The frontmatter is not valid YAML");
  }

  @Override
  public void check(Text file, Findings findings) {
    if (!file.hasFrontmatter(Frontmatter.State.PRESENT)) {
      return;
    }
    Frontmatter frontmatter = file.document().frontmatter();
    Yaml.Invalid failure = frontmatter.failure();
    if (failure != null && failure.isPastLimit()) {
      findings
          .at(place(file, failure))
          .as(Unread.isForgiven(file) ? Severity.WARNING : Severity.ERROR)
          .help("simplify it, or move the data to a file beside this one")
          .report("mdm cannot check all of this frontmatter: " + failure.problem());
      return;
    }
    if (failure != null && frontmatter.repairs().isEmpty()) {
      Unread.at(place(file, failure), file, findings)
          .help(
              "write each field as 'key: value', indent with spaces, and put values that hold"
                  + " punctuation in quotes")
          .report("not valid YAML (" + failure.problem() + "); " + Unread.consequence(file));
    }
    for (YamlRepair.Repair repair : frontmatter.repairs()) {
      if (!Unread.isOnlyUnquoted(file, repair)) {
        Unread.report(file, repair, findings);
      }
    }
  }

  private static Span place(Text file, Yaml.Invalid failure) {
    int at = Math.min(failure.offset(), file.document().frontmatter().closing().start() - 1);
    return new Span(at, Lines.endOf(file.text(), at));
  }
}
