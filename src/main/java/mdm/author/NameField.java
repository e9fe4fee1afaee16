package mdm.author;

import java.util.ArrayList;
import java.util.List;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;

/** Changes {@code name:} and nothing else. */
final class NameField {
  private NameField() {}

  /** No edits if the frontmatter has no name. Quotes stay as they were. */
  static List<Edit> edits(Document document, String name) {
    List<Edit> edits = new ArrayList<>();
    for (YamlValue.Field field : document.fields().fields()) {
      if (field.name().equals("name")
          && field.value() instanceof YamlValue.Scalar value
          && !value.isNull()) {
        String old = value.span().of(document.text()).stripTrailing();
        String written =
            old.startsWith("\"")
                ? Yaml.quoted(name)
                : old.startsWith("'") ? "'" + name.replace("'", "''") + "'" : Yaml.scalar(name);
        edits.add(
            new Edit(new Span(value.span().start(), value.span().start() + old.length()), written));
      }
    }
    return edits;
  }
}
