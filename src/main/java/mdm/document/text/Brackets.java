package mdm.document.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The items between one pair of brackets or braces, in JSON or TOML that is known to be valid.
 * Adding an item and taking it out again gives back the same text, and no comment leaves its line.
 */
final class Brackets {
  private static final String INDENT = "  ";

  /** {@code comma} is the one that follows it. */
  private record Item(Span span, @Nullable Span comma) {}

  private final String text;
  private final int open;
  private final int close;
  private final int contentEnd;
  private final List<Item> items = new ArrayList<>();

  /** {@code tokens} finds each string, bracket, comma and word, and has a group named comment. */
  Brackets(String text, int open, Pattern tokens) {
    this.text = text;
    this.open = open;
    Matcher token = tokens.matcher(text).region(open + 1, text.length());
    Span item = null;
    int depth = 0;
    int end = open + 1;
    while (token.find() && depth + depthChange(token.group()) >= 0) {
      depth += depthChange(token.group());
      end = token.end();
      if (item != null && depth == 0 && token.group().equals(",")) {
        items.add(new Item(item, new Span(token.start(), token.end())));
        item = null;
      } else if (token.group("comment") == null) {
        item = new Span(item == null ? token.start() : item.start(), token.end());
      }
    }
    close = token.start();
    contentEnd = end;
    if (item != null) {
      items.add(new Item(item, null));
    }
  }

  static int depthChange(String token) {
    return switch (token) {
      case "{", "[" -> 1;
      case "}", "]" -> -1;
      default -> 0;
    };
  }

  static List<String> comments(String text, Pattern tokens) {
    List<String> comments = new ArrayList<>();
    for (Matcher token = tokens.matcher(text); token.find(); ) {
      Optional.ofNullable(token.group("comment")).ifPresent(comments::add);
    }
    return comments;
  }

  /** With the brackets themselves. */
  Span span() {
    return new Span(open, close + 1);
  }

  /** With one more item at the end, below any comment there. */
  String append(String item) {
    if (items.isEmpty()) {
      return Edit.apply(text, List.of(Edit.insert(contentEnd, indentedLine().orElse("") + item)));
    }
    Item last = items.get(items.size() - 1);
    String gap = lineOf(last).or(() -> indentedLine()).orElse(" ");
    return Edit.apply(
        text,
        last.comma() == null
            ? List.of(Edit.insert(last.span().end(), ","), Edit.insert(contentEnd, gap + item))
            : List.of(Edit.insert(contentEnd, gap + item + ",")));
  }

  /** With one more item in front of the one at the index. */
  String insert(int index, String item) {
    Item next = items.get(index);
    return Edit.apply(
        text, List.of(Edit.insert(next.span().start(), item + "," + lineOf(next).orElse(" "))));
  }

  /** Without the item whose text holds the offset. */
  String remove(int offset) {
    int index = Span.lastStartingBy(items, Item::span, offset);
    Item item = items.get(index);
    Span comma = item.comma() == null && index > 0 ? items.get(index - 1).comma() : item.comma();
    List<Edit> edits = new ArrayList<>(List.of(new Edit(withItsSpace(item), "")));
    if (comma != null) {
      edits.add(new Edit(comma, ""));
    }
    return Edit.apply(text, edits);
  }

  /** The item, and the white space that is there only for its sake. */
  private Span withItsSpace(Item item) {
    int start = item.span().start();
    int end = item.span().end();
    if (item.comma() != null && text.substring(end, item.comma().start()).isBlank()) {
      end = item.comma().end();
    }
    String rest = text.substring(end, Lines.endOf(text, end));
    int next = end + rest.length() - rest.stripLeading().length();
    if (lineOf(item).isEmpty()) {
      boolean isTight = start == open + 1 && next != close;
      return new Span(blankBefore(start), isTight ? next : end);
    }
    int lineBreak = Lines.beforeEnding(text, Lines.startOf(text, start));
    boolean mayJoinLines = rest.isBlank() || (next == close && endsInAnItem(lineBreak));
    return mayJoinLines ? new Span(lineBreak, end) : new Span(start, next);
  }

  /** Otherwise a comment stands there, and would swallow what joins its line. */
  private boolean endsInAnItem(int offset) {
    int end = blankBefore(offset);
    return items.stream().anyMatch(item -> item.comma() != null && item.comma().end() == end);
  }

  /** The line ending and indentation before an item that starts its line. */
  private Optional<String> lineOf(Item item) {
    int start = item.span().start();
    String indent = text.substring(Lines.startOf(text, start), start);
    return indent.isBlank() ? Optional.of(Lines.ending(text) + indent) : Optional.empty();
  }

  /** The same, one step in from a closing bracket that starts its line. */
  private Optional<String> indentedLine() {
    return lineOf(new Item(Span.at(close), null)).map(line -> line + INDENT);
  }

  private int blankBefore(int offset) {
    int at = offset;
    while (Character.isWhitespace(text.charAt(at - 1))) {
      at--;
    }
    return at;
  }
}
