package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.io.Words;

/** Text after ' #' is lost as a comment. */
public final class FrontmatterComment extends FileRule {

  public FrontmatterComment() {
    super("frontmatter-comment", Severity.WARNING, "Text after ' #' is lost as a comment");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Field field : file.fields().fields()) {
      if (Keys.isProse(field.name())
          && !file.fields().flow()
          && field.value() instanceof Scalar value
          && value.style() == YamlValue.Style.PLAIN) {
        checkValue(file, field.name(), value, findings);
      }
    }
  }

  private static void checkValue(Text file, String key, Scalar value, Findings findings) {
    String text = file.text();
    String rest =
        text.substring(value.span().end(), Lines.endOf(text, value.span().end())).stripTrailing();
    String lost = rest.stripLeading();
    if (!lost.startsWith("#")
        || lost.contains("mdm-ignore")
        || file.reading().fields().text(key).contains(lost)) {
      return;
    }
    boolean glued = lost.length() > 1 && lost.charAt(1) != ' ';
    // Set well apart, or after a full stop, it is a comment on purpose.
    if (!glued
        && (rest.startsWith("  ")
            || value.isNull()
            || value.text().endsWith(".")
            || lost.matches("# (TODO|FIXME|NOTE|yamllint|noqa).*"))) {
      return;
    }
    String quoted = Yaml.quoted((value.text() + rest).strip());
    int end = value.span().end() + rest.length();
    Edit edit =
        new Edit(
            new Span(value.span().start(), end), (value.span().length() == 0 ? " " : "") + quoted);
    boolean listed = file.isSkill() && (key.equals("description") || key.equals("when_to_use"));
    findings
        .at(new Span(end - lost.length(), end))
        .as(glued && listed ? Severity.ERROR : Severity.WARNING)
        .about(key)
        .fix(glued ? Fix.certain(edit) : Fix.guess(edit))
        .help("quote it: " + key + ": " + Words.shorten(quoted, 300))
        .report(
            "' #' starts a comment, so '"
                + lost
                + "' is lost from '"
                + key
                + "'"
                + (listed ? "; " + file.reading().whatTheModelSees() : ""));
  }
}
