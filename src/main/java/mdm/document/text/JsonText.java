package mdm.document.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Changes one value in the text of a JSON file, which may have comments, and leaves every other
 * byte. Gson keeps no positions.
 */
public final class JsonText {
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G(?:\\s++|//[^\\r"
              + "\\n"
              + "]*+|/\\*(?s:.*?)\\*/)*+(\"(?:[^\"\\\\\\r"
              + "\\n"
              + "]++|\\\\.)*+\"|[-\\w.+]++|[^\\s]|\\z)");
  private static final int DEEPEST = 100;

  /** A value. {@code start} is that of its key, if it has one. */
  private record Node(String key, int start, Span value, List<Node> children) {}

  private final String text;
  private final Matcher token;
  private final Node root;

  public JsonText(String source) throws IOException {
    text = source.isBlank() ? "{}\n" : source;
    token = TOKEN.matcher(text);
    next();
    root = value("", token.start(1), 0);
    if (!is(root, '{') || !next().isEmpty()) {
      throw invalid();
    }
  }

  private String next() throws IOException {
    if (!token.find()) {
      throw new IOException("not valid JSON: it ends too soon");
    }
    return token.group(1);
  }

  private IOException invalid() {
    return new IOException("not valid JSON at line " + new Lines(text).lineOf(token.start(1)));
  }

  private Node value(String key, int start, int depth) throws IOException {
    int from = token.start(1);
    String opening = token.group(1);
    List<Node> children = new ArrayList<>();
    if (opening.equals("{") || opening.equals("[")) {
      String closing = opening.equals("{") ? "}" : "]";
      while (!next().equals(closing)) {
        int at = token.start(1);
        String name = token.group(1);
        if (depth > DEEPEST
            || (opening.equals("{")
                && !(name.length() > 1
                    && name.startsWith("\"")
                    && next().equals(":")
                    && !next().isEmpty()))) {
          throw invalid();
        }
        children.add(value(name, at, depth + 1));
        if (next().equals(closing)) {
          break;
        }
        if (!token.group(1).equals(",")) {
          throw invalid();
        }
      }
    } else if (!opening.matches("(?s)\".*\"|true|false|null|-?\\d.*")) {
      throw invalid();
    }
    return new Node(key, start, new Span(from, token.end(1)), children);
  }

  private boolean is(Node node, char opening) {
    return text.charAt(node.value().start()) == opening;
  }

  public static String quoted(String value) {
    return "\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  /** In an array, a step is an item's own text as a string, or # and its index. */
  private Optional<Node> child(Node parent, String step) {
    return is(parent, '[') && step.matches("#\\d+")
        ? parent.children().stream().skip(Integer.parseInt(step.substring(1))).findFirst()
        : parent.children().stream()
            .filter(node -> node.key().equals(quoted(step)))
            .reduce((first, last) -> last);
  }

  private List<Node> chain(List<String> path) {
    List<Node> chain = new ArrayList<>(List.of(root));
    for (int i = 0; i < path.size() && chain.size() == i + 1; i++) {
      child(chain.get(i), path.get(i)).ifPresent(chain::add);
    }
    return chain;
  }

  /** The text of the value there. */
  public Optional<String> get(List<String> path) {
    List<Node> chain = chain(path);
    return chain.size() > path.size()
        ? Optional.of(chain.get(path.size()).value().of(text))
        : Optional.empty();
  }

  /** With the value there, and any objects that lead to it. */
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
    return append(last, quoted(path.get(chain.size() - 1)) + ": " + member);
  }

  /** With one more item in the array there, unless it has it. */
  public String withItem(List<String> path, String json) throws IOException {
    List<Node> chain = chain(path);
    Node last = chain.get(chain.size() - 1);
    if (chain.size() <= path.size()) {
      return with(path, "[" + json + "]");
    }
    if (!is(last, '[')) {
      throw new IOException("'" + path.get(path.size() - 1) + "' is not a list");
    }
    return last.children().stream().anyMatch(item -> item.value().of(text).equals(json))
        ? text
        : append(last, json);
  }

  private String append(Node parent, String item) {
    if (parent.children().isEmpty()) {
      return Edit.apply(text, List.of(Edit.insert(parent.value().start() + 1, item)));
    }
    Node last = parent.children().get(parent.children().size() - 1);
    String indent = text.substring(Lines.startOf(text, last.start()), last.start());
    return Edit.apply(
        text,
        List.of(
            Edit.insert(
                last.value().end(),
                "," + (indent.isBlank() ? Lines.ending(text) + indent : " ") + item)));
  }

  /**
   * Without the value there, nor anything that held only it. It undoes {@link #with} and {@link
   * #withItem}.
   */
  public String without(List<String> path) {
    List<Node> chain = chain(path);
    if (chain.size() <= path.size()) {
      return text;
    }
    int at = path.size();
    while (at > 1
        && chain.get(at - 1).children().size() == 1
        && text.substring(chain.get(at - 1).value().start() + 1, chain.get(at).start()).isEmpty()) {
      at--;
    }
    Node gone = chain.get(at);
    List<Node> siblings = chain.get(at - 1).children();
    int index = siblings.indexOf(gone);
    int comma = index > 0 ? commaAfter(siblings.get(index - 1)) : commaAfter(gone);
    Span span = new Span(gone.start(), gone.value().end());
    if (index > 0 && text.substring(comma + 1, gone.start()).isBlank()) {
      return Edit.apply(text, List.of(new Edit(new Span(comma, span.end()), "")));
    }
    return Edit.apply(
        text,
        comma < 0
            ? List.of(new Edit(span, ""))
            : Stream.of(new Edit(span, ""), new Edit(new Span(comma, comma + 1), ""))
                .sorted(Comparator.comparing(Edit::span))
                .toList());
  }

  private int commaAfter(Node node) {
    Matcher after = TOKEN.matcher(text).region(node.value().end(), text.length());
    return after.lookingAt() && after.group(1).equals(",") ? after.start(1) : -1;
  }
}
