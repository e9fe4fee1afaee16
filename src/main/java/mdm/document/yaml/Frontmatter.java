package mdm.document.yaml;

import java.util.List;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.io.Limits;
import org.jspecify.annotations.Nullable;

/**
 * The YAML between a document's two {@code ---} markers.
 *
 * @param opening the first marker's line, without its ending
 * @param closing the second marker's line; the first again if there is none
 * @param fields what the author meant, as far as that can be read, even when the YAML is broken
 * @param repairs the edits that make broken YAML parse, if any do
 */
public record Frontmatter(
    State state,
    Span opening,
    Span closing,
    int bodyStart,
    Mapping fields,
    Yaml.@Nullable Invalid failure,
    List<YamlRepair.Repair> repairs) {

  /** Whether the markers are where a host looks for them. */
  public enum State {
    PRESENT,
    ABSENT,
    MISPLACED,
    UNCLOSED
  }

  private static final int MOST_LINES_BEFORE = 10;

  public static Frontmatter of(String text) {
    if (isMarker(text, 0)) {
      int closing = closingAfter(text, 0);
      return closing < 0
          ? without(State.UNCLOSED, Lines.around(text, 0), leadingFields(text))
          : between(State.PRESENT, text, 0, closing);
    }
    int at = 0;
    for (int line = 0;
        line < MOST_LINES_BEFORE && at < text.length();
        line++, at = Lines.next(text, at)) {
      String content = Lines.around(text, at).of(text).strip();
      if (content.startsWith("```") || content.startsWith("~~~")) {
        break;
      }
      int closing = content.equals("---") ? closingAfter(text, at) : -1;
      if (closing >= 0) {
        Frontmatter late = between(State.MISPLACED, text, at, closing);
        if (late.fields.field("name").isPresent() || late.fields.field("description").isPresent()) {
          return late;
        }
      }
    }
    return without(State.ABSENT, Span.START, Mapping.EMPTY);
  }

  /** Where the Markdown starts, found without parsing any YAML. */
  public static int bodyStartOf(String text) {
    int closing = isMarker(text, 0) ? closingAfter(text, 0) : -1;
    return closing < 0 ? 0 : Lines.next(text, closing);
  }

  private static Frontmatter without(State state, Span marker, Mapping fields) {
    return new Frontmatter(state, marker, marker, 0, fields, null, List.of());
  }

  private static Mapping leadingFields(String text) {
    int start = Lines.next(text, 0);
    int end = start;
    while (end < Math.min(text.length(), Limits.YAML_CHARS)
        && !Lines.around(text, end).of(text).isBlank()) {
      end = Lines.next(text, end);
    }
    return YamlRepair.of(text, new Span(start, end)).fields();
  }

  private static Frontmatter between(State state, String text, int opening, int closing) {
    Span yaml = new Span(Lines.next(text, opening), closing);
    int bodyStart = state == State.PRESENT ? Lines.next(text, closing) : 0;
    Span first = Lines.around(text, opening);
    Span last = Lines.around(text, closing);
    try {
      return new Frontmatter(
          state, first, last, bodyStart, Yaml.parse(yaml.of(text), yaml.start()), null, List.of());
    } catch (Yaml.Invalid failure) {
      YamlRepair repair = YamlRepair.of(text, yaml);
      return new Frontmatter(
          state, first, last, bodyStart, repair.fields(), failure, repair.repairs());
    }
  }

  private static int closingAfter(String text, int opening) {
    for (int at = Lines.next(text, opening); at < text.length(); at = Lines.next(text, at)) {
      if (isMarker(text, at)) {
        return at;
      }
    }
    return -1;
  }

  private static boolean isMarker(String text, int lineStart) {
    return text.startsWith("---", lineStart)
        && text.substring(lineStart + 3, Lines.endOf(text, lineStart))
            .chars()
            .allMatch(c -> c == ' ' || c == '\t' || c == 0xA0);
  }
}
