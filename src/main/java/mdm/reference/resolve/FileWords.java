package mdm.reference.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Span;

/** Where some texts write a file's name, so that many paths can be looked up for one reading. */
public final class FileWords {
  /** A stretch of a document. */
  public record Use(Document document, Span span) {}

  private final Map<String, List<Use>> byName = new HashMap<>();

  public FileWords(List<Document> documents) {
    for (Document document : documents) {
      String text = document.text();
      for (int dot = text.indexOf('.'); dot >= 0; ) {
        int end = dot;
        while (end < text.length() && isInName(text.charAt(end))) {
          end++;
        }
        int next = end;
        while (end > dot && !Character.isLetterOrDigit(text.charAt(end - 1))) {
          end--;
        }
        if (end > dot) {
          byName
              .computeIfAbsent(nameBefore(text, end), unused -> new ArrayList<>(1))
              .add(new Use(document, Span.at(end)));
        }
        dot = text.indexOf('.', next);
      }
    }
  }

  private static boolean isInName(char c) {
    return c == '.' || c == '-' || c == '_' || Character.isLetterOrDigit(c);
  }

  private static String nameBefore(String text, int end) {
    int start = end;
    while (start > 0 && isInName(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, end);
  }

  /** Every place of a path that has an extension, alone or at the end of a longer one. */
  public Stream<Use> of(String path) {
    return byName.getOrDefault(nameBefore(path, path.length()), List.of()).stream()
        .filter(use -> use.document().text().startsWith(path, use.span().end() - path.length()))
        .map(
            use ->
                new Use(
                    use.document(), new Span(use.span().end() - path.length(), use.span().end())));
  }
}
