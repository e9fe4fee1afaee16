package mdm.reference.cite;

import java.util.List;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue;

/** Paths in frontmatter: the scripts of hooks, and values such as the next step's file. */
final class HeaderCitations {
  private static final Pattern MADE = Pattern.compile("(?i)out|target|dest|save|paths$|glob");

  private HeaderCitations() {}

  static void find(Document document, List<Citation> found) {
    if (document.text().lastIndexOf('/', document.body().start()) >= 0) {
      find(document.text(), "", document.fields(), found);
    }
  }

  private static void find(String text, String key, YamlValue value, List<Citation> found) {
    if (value instanceof YamlValue.Mapping mapping) {
      mapping.fields().stream()
          .filter(field -> field.value().span().start() >= field.key().span().end())
          .forEach(field -> find(text, field.name(), field.value(), found));
    } else if (value instanceof YamlValue.Sequence list) {
      list.items().stream()
          .filter(item -> item.span().start() >= list.span().start())
          .forEach(item -> find(text, key, item, found));
    } else if (value instanceof YamlValue.Scalar scalar && !scalar.text().isBlank()) {
      int start = text.indexOf(scalar.text().strip(), scalar.span().start());
      Span span =
          start < 0 || start >= scalar.span().end()
              ? scalar.span()
              : new Span(start, start + scalar.text().strip().length());
      if (key.equals("command")) {
        ShellLines.find(text, span, true, found);
      } else if (!MADE.matcher(key).find()) {
        PathWords.path(text, span, Citation.Kind.CODE)
            .filter(PathWords::isAnchored)
            .ifPresent(found::add);
      }
    }
  }
}
