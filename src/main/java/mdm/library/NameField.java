package mdm.library;

import java.util.ArrayList;
import java.util.List;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;

/** Changes {@code name:} and nothing else. */
public final class NameField {
  private NameField() {}

  /** No edits if the frontmatter has no name. Quotes stay as they were. */
  public static List<Edit> edits(Document document, String name) {
    List<Edit> edits = new ArrayList<>();
    for (YamlValue.Field field : document.fields().fields()) {
      if (field.name().equals("name")
          && field.value() instanceof YamlValue.Scalar value
          && !value.isNull()) {
        // An anchor or a tag before the value stays.
        String whole = value.span().of(document.text()).stripTrailing();
        String old = whole.replaceFirst("^([&!]\\S*\\s+)+", "");
        int end = value.span().start() + whole.length();
        edits.add(new Edit(new Span(end - old.length(), end), quotedLike(old, name)));
      }
    }
    return edits;
  }

  private static String quotedLike(String old, String name) {
    if (old.startsWith("\"")) {
      return Yaml.quoted(name);
    }
    return old.startsWith("'") ? "'" + name.replace("'", "''") + "'" : Yaml.scalar(name);
  }
}
