package mdm.document.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.io.Json;
import mdm.io.Toml;

/**
 * Changes an array of tables in the text of a TOML file. The parser says where things start. Its
 * own writer is of no use here, since it moves comments and lays out neighbours afresh.
 */
public final class TomlText implements StructuredText {
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?s)(?<comment>#[^\\r\\n]*+)",
              "\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}",
              "'{3}.*?'{3,5}",
              "\"(?:[^\"\\\\]++|\\\\.)*+\"",
              "'[^']*+'",
              "[-\\w.:+]++",
              "\\S"));

  private final String text;
  private final Json values;

  public TomlText(String text) throws IOException {
    this.text = text;
    values = Toml.parse(text);
  }

  @Override
  public Json values() {
    return values;
  }

  @Override
  public List<String> comments() {
    return Brackets.comments(text, TOKEN);
  }

  /** Empty also for a table or an array that is made by headers or dotted keys. */
  @Override
  public Optional<String> get(List<String> path) throws IOException {
    return span(path).map(span -> span.of(text));
  }

  private Optional<Span> span(List<String> path) throws IOException {
    Integer start = Toml.offsetOf(text, path).orElse(null);
    if (start == null || !isWrittenInOnePiece(path, start)) {
      return Optional.empty();
    }
    Matcher token = tokensFrom(start);
    return token.find() && Brackets.depthChange(token.group()) == 0
        ? Optional.of(new Span(start, token.end()))
        : Optional.of(new Brackets(text, start, TOKEN).span());
  }

  private boolean isWrittenInOnePiece(List<String> path, int start) {
    if (values.at(path).orElseThrow().startsWith("{")) {
      return text.charAt(start) == '{';
    }
    // A value starts on the line of its key, so a bracket that starts a line is a header.
    return !startsLine(start);
  }

  private boolean startsLine(int offset) {
    return text.substring(Lines.startOf(text, offset), offset).isBlank();
  }

  private Matcher tokensFrom(int start) {
    return TOKEN.matcher(text).region(start, text.length());
  }

  private Optional<Brackets> inside(List<String> path) throws IOException {
    return span(path)
        .filter(span -> "{[".indexOf(text.charAt(span.start())) >= 0)
        .map(span -> new Brackets(text, span.start(), TOKEN));
  }

  /** A new key must be bare, and can go only into an inline table. */
  @Override
  public String with(List<String> path, String value) throws IOException {
    Optional<Span> old = span(path);
    if (old.isPresent()) {
      return Edit.apply(text, List.of(new Edit(old.get(), value)));
    }
    return inside(parent(path))
        .orElseThrow(() -> notInline(path))
        .append(path.get(path.size() - 1) + " = " + value);
  }

  /** {@code table} has one {@code key = value} on each line. */
  @Override
  public String withItem(List<String> path, String table) throws IOException {
    Optional<Brackets> inline = inside(path);
    if (inline.isPresent()) {
      return inline.get().append("{ " + table.replace("\n", ", ") + " }");
    }
    String ending = Lines.ending(text);
    String lines = ("[[" + String.join(".", path) + "]]\n" + table).replace("\n", ending);
    if (text.isEmpty()) {
      return lines + ending;
    }
    // A file with no final line ending keeps that habit, so that it can be restored.
    return Lines.endsInBreak(text)
        ? text + ending + lines + ending
        : text + ending + ending + lines;
  }

  /** Without a part of an inline table or array, or without the lines of a table with a header. */
  @Override
  public String without(List<String> path) throws IOException {
    int start = Toml.offsetOf(text, path).orElseThrow(() -> notInline(path));
    Optional<Brackets> inline = inside(parent(path));
    if (inline.isPresent()) {
      return inline.get().remove(start);
    }
    int from = Lines.startOf(text, start);
    int to = Lines.next(text, endOfTable(start));
    if (from > 0 && Lines.startOf(text, lineEndBefore(from)) == lineEndBefore(from)) {
      from = lineEndBefore(from);
    }
    if (from > 0 && !Lines.isBreak(text.charAt(to - 1))) {
      from = lineEndBefore(from);
    }
    return text.substring(0, from) + text.substring(to);
  }

  private int lineEndBefore(int lineStart) {
    return Lines.beforeEnding(text, lineStart);
  }

  /** The end of its last value. Comments after that line belong to what follows. */
  private int endOfTable(int header) {
    int end = header;
    int depth = 0;
    for (Matcher token = tokensFrom(header); token.find(); ) {
      boolean isHeader = depth == 0 && token.group().equals("[") && startsLine(token.start());
      if (isHeader && token.start() > header) {
        break;
      }
      depth += Brackets.depthChange(token.group());
      if (token.group("comment") == null) {
        end = token.end();
      }
    }
    return end;
  }

  private static List<String> parent(List<String> path) {
    return path.subList(0, path.size() - 1);
  }

  private static IOException notInline(List<String> path) {
    return new IOException("'" + String.join(".", path) + "' is not where mdm can change it");
  }
}
