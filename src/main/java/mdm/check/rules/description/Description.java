package mdm.check.rules.description;

import mdm.check.rule.Text;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue;

/** The description of a skill, for the rules that are about it. */
public final class Description {
  private Description() {}

  /** Empty for any file but a skill with sound fields. */
  static String of(Text file) {
    return file.isSkill() ? file.fields().text("description").strip() : "";
  }

  /** The description's value, else its key, else the top of the file. */
  public static Span place(Document document) {
    return document
        .fields()
        .field("description")
        .map(
            field ->
                field.value() instanceof YamlValue.Scalar value && !value.isNull()
                    ? value.span()
                    : field.key().span())
        .orElse(document.frontmatter().opening());
  }
}
