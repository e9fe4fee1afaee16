package mdm.library;

import java.util.ArrayList;
import java.util.List;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.io.Refusal;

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
        requireOneLine(document, value);
        // An anchor or a tag before the value stays.
        String whole = value.span().of(document.text()).stripTrailing();
        String old = whole.replaceFirst("^([&!]\\S*\\s+)+", "");
        int end = value.span().start() + whole.length();
        edits.add(new Edit(new Span(end - old.length(), end), quotedLike(old, name)));
      }
    }
    return edits;
  }

  /**
   * A line below the name that is no key of its own counts as more of the name, and would be lost.
   */
  private static void requireOneLine(Document document, YamlValue.Scalar value) {
    if (runsOn(document, value)) {
      throw new Refusal(
          "cannot change the name in "
              + document.path()
              + ":"
              + document.lines().lineOf(value.span().start())
              + ", since YAML takes the next line for a part of it",
          "mend that line first; a key needs a space after its colon");
    }
  }

  public static boolean runsOn(Document document, YamlValue.Scalar value) {
    return value.span().of(document.text()).strip().lines().count() > 1
        && value.text().strip().matches("(?s).*\\s.*");
  }

  private static String quotedLike(String old, String name) {
    if (old.startsWith("\"")) {
      return Yaml.quoted(name);
    }
    return old.startsWith("'") ? "'" + name.replace("'", "''") + "'" : Yaml.scalar(name);
  }
}
