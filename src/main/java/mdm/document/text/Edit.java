package mdm.document.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A splice: the only way that mdm changes text, so that every other character stays. */
public record Edit(Span span, String replacement) {
  public static Edit insert(int offset, String text) {
    return new Edit(Span.at(offset), text);
  }

  public static String apply(String text, List<Edit> edits) {
    return apply(text, new Span(0, text.length()), edits);
  }

  /** The part of the text, edited. An edit that overlaps an earlier one is left out. */
  public static String apply(String text, Span part, List<Edit> edits) {
    List<Edit> ordered = new ArrayList<>(edits);
    ordered.sort(
        Comparator.comparingInt((Edit edit) -> edit.span().start())
            .thenComparingInt(edit -> edit.span().end()));
    StringBuilder result = new StringBuilder(part.length() + 64);
    int copied = part.start();
    for (Edit edit : ordered) {
      if (edit.span().start() >= copied && edit.span().end() <= part.end()) {
        result.append(text, copied, edit.span().start()).append(edit.replacement());
        copied = edit.span().end();
      }
    }
    return result.append(text, copied, part.end()).toString();
  }
}
