package mdm.document.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.io.Json;

/**
 * Changes one value in the text of a JSON file, which may have comments and trailing commas, and
 * leaves every other byte. Gson keeps no positions.
 */
public final class JsonText implements StructuredText {
  private static final String COMMENT = "//[^\\r\\n]*+|/\\*(?s:.*?)\\*/";
  private static final String STRING = "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"";
  private static final Pattern TOKEN =
      Pattern.compile("(?<comment>" + COMMENT + ")|" + STRING + "|[-\\w.+]++|\\S");
  private static final int DEEPEST = 100;

  /** A value. In an array, {@code key} is the item's own first token. */
  private record Node(Span key, Span value, List<Node> children) {}

  private final String text;
  private final Matcher token;
  private final List<Edit> trailingCommas = new ArrayList<>();
  private final Node root;

  public JsonText(String source) throws IOException {
    text = source.isBlank() ? "{}\n" : source;
    token = TOKEN.matcher(text);
    if (!next().equals("{")) {
      throw invalid();
    }
    root = value(tokenSpan(), 0);
    if (advance()) {
      throw invalid();
    }
  }

  private boolean advance() {
    while (token.find()) {
      if (token.group("comment") == null) {
        return true;
      }
    }
    return false;
  }

  private String next() throws IOException {
    if (!advance()) {
      throw new IOException("not valid JSON: it ends too soon");
    }
    return token.group();
  }

  private Span tokenSpan() {
    return new Span(token.start(), token.end());
  }

  private IOException invalid() {
    return new IOException("not valid JSON at line " + new Lines(text).lineOf(token.start()));
  }

  private Node value(Span key, int depth) throws IOException {
    int start = token.start();
    String first = token.group();
    boolean isContainer = Brackets.depthChange(first) > 0;
    if (depth > DEEPEST || !(isContainer || first.matches("(?s)\".*\"|true|false|null|-?\\d.*"))) {
      throw invalid();
    }
    List<Node> children = isContainer ? children(first.equals("{"), depth + 1) : List.of();
    return new Node(key, new Span(start, token.end()), children);
  }

  private List<Node> children(boolean inObject, int depth) throws IOException {
    String closing = inObject ? "}" : "]";
    List<Node> children = new ArrayList<>();
    next();
    while (!token.group().equals(closing)) {
      children.add(inObject ? member(depth) : value(tokenSpan(), depth));
      if (next().equals(closing)) {
        break;
      }
      if (!token.group().equals(",")) {
        throw invalid();
      }
      Span comma = tokenSpan();
      if (next().equals(closing)) {
        trailingCommas.add(new Edit(comma, " "));
      }
    }
    return children;
  }

  private Node member(int depth) throws IOException {
    Span key = tokenSpan();
    if (!token.group().matches(STRING) || !next().equals(":")) {
      throw invalid();
    }
    next();
    return value(key, depth);
  }

  public boolean hasTrailingComma() {
    return !trailingCommas.isEmpty();
  }

  @Override
  public Json values() throws IOException {
    // Spaces keep the places that an error names.
    return Json.parse(
        TOKEN
            .matcher(Edit.apply(text, trailingCommas))
            .replaceAll(
                found ->
                    found.group(1) == null ? "$0" : found.group().replaceAll("[^\\r\\n]", " ")));
  }

  @Override
  public List<String> comments() {
    return Brackets.comments(text, TOKEN);
  }

  /** As a string of JSON, which is also one of TOML. */
  public static String quoted(String value) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\');
      }
      quoted.append(Character.isISOControl(c) ? "\\u%04x".formatted((int) c) : c);
    }
    return quoted.append('"').toString();
  }

  /** Whether the token is this string, however it is escaped. */
  private static boolean spells(String token, String string) {
    if (!token.contains("\\")) {
      return token.equals(quoted(string));
    }
    try {
      return Json.parse("{\"\": " + token + "}").string("").equals(Optional.of(string));
    } catch (IOException badEscape) {
      return false;
    }
  }

  private boolean is(Node node, char opening) {
    return text.charAt(node.value().start()) == opening;
  }

  /** In an array, a step may also be an item that is a string. Of two alike, the last counts. */
  private Optional<Node> child(Node parent, String step) {
    return is(parent, '[') && step.matches("#\\d+")
        ? parent.children().stream().skip(Integer.parseInt(step.substring(1))).findFirst()
        : parent.children().stream()
            .filter(node -> spells(node.key().of(text), step))
            .reduce((first, last) -> last);
  }

  /** The root, then each value along the path as far as there is one. */
  private List<Node> chain(List<String> path) {
    List<Node> chain = new ArrayList<>(List.of(root));
    for (int i = 0; i < path.size() && chain.size() == i + 1; i++) {
      child(chain.get(i), path.get(i)).ifPresent(chain::add);
    }
    return chain;
  }

  private Optional<Node> find(List<String> path) {
    return chain(path).stream().skip(path.size()).findFirst();
  }

  private Brackets inside(Node parent) {
    return new Brackets(text, parent.value().start(), TOKEN);
  }

  @Override
  public Optional<String> get(List<String> path) {
    return find(path).map(node -> node.value().of(text));
  }

  /** With the value there, and any objects that lead to it. */
  @Override
  public String with(List<String> path, String json) throws IOException {
    List<Node> chain = chain(path);
    Node last = chain.get(chain.size() - 1);
    if (chain.size() > path.size()) {
      return Edit.apply(text, List.of(new Edit(last.value(), json)));
    }
    if (!is(last, '{')) {
      throw new IOException("'" + path.get(chain.size() - 2) + "' is not an object");
    }
    String member = json;
    for (int i = path.size() - 1; i >= chain.size(); i--) {
      member = "{" + quoted(path.get(i)) + ": " + member + "}";
    }
    return inside(last).append(quoted(path.get(chain.size() - 1)) + ": " + member);
  }

  /** With a new member in front of the one named {@code next}, or last if there is none such. */
  public String withBefore(List<String> path, String json, String next) throws IOException {
    Optional<Node> parent = find(path.subList(0, path.size() - 1));
    Optional<Node> sibling = parent.flatMap(node -> child(node, next));
    if (sibling.isEmpty()) {
      return with(path, json);
    }
    return inside(parent.get())
        .insert(
            parent.get().children().indexOf(sibling.get()),
            quoted(path.get(path.size() - 1)) + ": " + json);
  }

  /** With another key for the member there. */
  public String withKey(List<String> path, String key) {
    return Edit.apply(
        text, find(path).map(node -> new Edit(node.key(), quoted(key))).stream().toList());
  }

  /** With one more item in the array there, unless it has it. */
  @Override
  public String withItem(List<String> path, String json) throws IOException {
    Node list = find(path).orElse(null);
    if (list == null) {
      return with(path, "[" + json + "]");
    }
    if (!is(list, '[')) {
      throw new IOException("'" + path.get(path.size() - 1) + "' is not a list");
    }
    return list.children().stream().anyMatch(item -> item.value().of(text).equals(json))
        ? text
        : inside(list).append(json);
  }

  /** Without the value there. What held it stays, even if that is now empty. */
  @Override
  public String without(List<String> path) {
    List<Node> chain = chain(path);
    return chain.size() > path.size()
        ? inside(chain.get(path.size() - 1)).remove(chain.get(path.size()).value().start())
        : text;
  }
}
