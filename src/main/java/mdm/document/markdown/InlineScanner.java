package mdm.document.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.markdown.Markdown.Label;
import mdm.document.markdown.Markdown.Link;
import mdm.document.markdown.Markdown.LinkKind;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.Words;

/**
 * Finds code spans, links and HTML in a block, in one pass and by position only.
 *
 * <p>flexmark's inline parser predates addresses in angle brackets, takes a one-word footnote for a
 * link definition, and builds a tree that mdm has no use for.
 */
final class InlineScanner {
  private static final int LONGEST_ADDRESS = 4096;
  private static final int LONGEST_LABEL = 999;
  private static final Pattern TAG =
      Pattern.compile(
          "<[A-Za-z][A-Za-z0-9-]*+(?:\\s++[A-Za-z_:][\\w.:-]*+(?:\\s*+=\\s*+(?:[^\\s\"'=<>`]++|'[^']*+'|\"[^\"]*+\"))?+){0,64}+\\s*+/?>");
  private static final Pattern AUTOLINK =
      Pattern.compile("<[A-Za-z][A-Za-z0-9+.-]{1,31}:[^\\s<>]*+>");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "(?i)\\s(href|src|poster|id|name)\\s*=\\s*(?:\"([^\"]*)\"|'([^']*)'|([^\\s\"'=<>`]+))");
  private static final Pattern RAW_HTML =
      Pattern.compile("(?i)\\s*<(pre|script|style|textarea)\\b");

  private final String text;
  private final Markdown found;
  private final Set<Integer> unmatchedRuns = new HashSet<>();
  private boolean commentsCanClose;
  private int end;

  InlineScanner(String text, Markdown found) {
    this.text = text;
    this.found = found;
  }

  /** Records the link definitions that open a paragraph, and returns where the rest starts. */
  int definitions(Span paragraph) {
    end = paragraph.end();
    int at = paragraph.start();
    for (int after = definition(at); after >= 0; after = definition(at)) {
      at = skipBlanks(after);
    }
    return at;
  }

  private int definition(int start) {
    int close = is(start, '[') && !is(start + 1, '^') ? labelEnd(start) : -1;
    if (close < 0 || !is(close + 1, ':') || text.substring(start + 1, close).isBlank()) {
      return -1;
    }
    int from = skipBlanks(close + 2);
    int to = addressEnd(from);
    if (to <= from) {
      return -1;
    }
    int titleStart = skipBlanks(to);
    int titled = titleStart > to ? titleEnd(titleStart) : -1;
    int stop = titled >= 0 && endsLine(titled) ? titled : to;
    if (!endsLine(stop)) {
      return -1;
    }
    Span whole = new Span(start, stop);
    found.definitions().add(new Label(label(start, close), whole));
    found.links().add(new Link(LinkKind.DEFINITION, address(from, to), whole));
    return stop;
  }

  void scan(Span block) {
    scan(block, true);
  }

  /** An agent reads the text between tags as it stands, so its code spans still count. */
  void scanHtml(Span block) {
    if (!RAW_HTML.matcher(text).region(block.start(), block.end()).lookingAt()) {
      scan(block, false);
    }
  }

  private void scan(Span block, boolean withLinks) {
    end = block.end();
    unmatchedRuns.clear();
    commentsCanClose = true;
    Deque<Integer> brackets = new ArrayDeque<>();
    int lastLinkStart = -1;
    int at = block.start();
    while (at < end) {
      char c = text.charAt(at);
      if (c == '\\') {
        at += 2;
      } else if (c == '`') {
        at = codeSpan(at);
      } else if (c == '<') {
        at = html(at);
      } else if (c == '[' && withLinks) {
        brackets.push(at++);
      } else if (c == ']' && !brackets.isEmpty()) {
        int open = brackets.pop();
        boolean image =
            open > block.start()
                && text.charAt(open - 1) == '!'
                && !(open > 1 && text.charAt(open - 2) == '\\');
        // A link cannot hold another link, though it can hold an image.
        int after = image || open > lastLinkStart ? inlineLink(open, at, image) : -1;
        if (after < 0) {
          labelUse(open, at);
        } else if (!image) {
          lastLinkStart = open;
        }
        at = after < 0 ? at + 1 : after;
      } else {
        at++;
      }
    }
  }

  private int codeSpan(int start) {
    int contentStart = runEnd(start);
    int length = contentStart - start;
    for (int at = contentStart; at < end && !unmatchedRuns.contains(length); at++) {
      if (text.charAt(at) == '`') {
        int after = runEnd(at);
        if (after - at == length) {
          found
              .codeSpans()
              .add(
                  new Markdown.CodeSpan(
                      new Span(contentStart, at), Words.oneLine(text.substring(contentStart, at))));
          return after;
        }
        at = after;
      }
    }
    unmatchedRuns.add(length);
    return contentStart;
  }

  private int runEnd(int start) {
    int at = start;
    while (is(at, '`')) {
      at++;
    }
    return at;
  }

  private int html(int start) {
    if (text.startsWith("<!--", start)) {
      for (int at = start + 2; commentsCanClose && at + 3 <= end; at++) {
        if (text.startsWith("-->", at)) {
          found.comments().add(new Span(start, at + 3));
          return at + 3;
        }
      }
      commentsCanClose = false;
      return start + 1;
    }
    if (start + 1 >= end || !Character.isLetter(text.charAt(start + 1))) {
      return start + 1;
    }
    int limit = Math.min(end, start + LONGEST_ADDRESS);
    Matcher tag = TAG.matcher(text).region(start, limit);
    if (!tag.lookingAt()) {
      return tag.usePattern(AUTOLINK).lookingAt() ? tag.end() : start + 1;
    }
    Matcher attribute = ATTRIBUTE.matcher(text).region(start, tag.end());
    while (attribute.find()) {
      int group = attribute.start(2) >= 0 ? 2 : attribute.start(3) >= 0 ? 3 : 4;
      Span value = new Span(attribute.start(group), attribute.end(group));
      String name = Words.lower(attribute.group(1));
      if (name.equals("id") || name.equals("name")) {
        found.htmlAnchors().add(new Label(value.of(text), value));
      } else {
        found.links().add(new Link(LinkKind.HTML, value, new Span(start, tag.end())));
      }
    }
    return tag.end();
  }

  private int inlineLink(int open, int close, boolean image) {
    if (!is(close + 1, '(')) {
      return -1;
    }
    int from = skipBlanks(close + 2);
    int to = addressEnd(from);
    if (to < 0) {
      return -1;
    }
    int at = skipBlanks(to);
    if (at > to && titleEnd(at) >= 0) {
      at = skipBlanks(titleEnd(at));
    }
    if (!is(at, ')')) {
      return -1;
    }
    found
        .links()
        .add(
            new Link(
                image ? LinkKind.IMAGE : LinkKind.INLINE,
                address(from, to),
                new Span(open, at + 1)));
    return at + 1;
  }

  private void labelUse(int open, int close) {
    if (close - open > LONGEST_LABEL || close == open + 1) {
      return;
    }
    if (is(open + 1, '^') && is(close + 1, ':') && startsLine(open)) {
      found.definitions().add(new Label(label(open, close), new Span(open, footnoteEnd(close))));
    } else {
      found.labelUses().add(new Label(label(open, close), new Span(open, close + 1)));
    }
  }

  private boolean startsLine(int offset) {
    int at = offset;
    while (at > 0 && text.charAt(at - 1) == ' ') {
      at--;
    }
    return at == 0 || Lines.isBreak(text.charAt(at - 1));
  }

  /** A footnote takes the rest of its paragraph and any indented lines after that. */
  private int footnoteEnd(int from) {
    int last = Lines.endOf(text, from);
    for (int at = Lines.next(text, from); at < text.length(); at = Lines.next(text, at)) {
      String line = text.substring(at, Lines.endOf(text, at));
      if (line.isBlank()) {
        continue;
      }
      if (line.stripLeading().startsWith("[^")
          || (at >= end && !line.startsWith("    ") && !line.startsWith("\t"))) {
        break;
      }
      last = at + line.length();
    }
    return last;
  }

  private String label(int open, int close) {
    return Words.lower(Words.oneLine(text.substring(open + 1, close)).toUpperCase(Locale.ROOT));
  }

  private int labelEnd(int open) {
    for (int at = open + 1;
        at < Math.min(end, open + LONGEST_LABEL) && !is(at, '[');
        at += is(at, '\\') ? 2 : 1) {
      if (is(at, ']')) {
        return at;
      }
    }
    return -1;
  }

  private Span address(int from, int to) {
    return is(from, '<') ? new Span(from + 1, to - 1) : new Span(from, to);
  }

  private int addressEnd(int from) {
    boolean angled = is(from, '<');
    int depth = 0;
    int at = angled ? from + 1 : from;
    for (; at < end && depth <= 32; at++) {
      char c = text.charAt(at);
      if (c == '\\' && at + 1 < end && text.charAt(at + 1) > ' ') {
        at++;
      } else if (angled) {
        if (c == '>') {
          return at + 1;
        }
        if (c == '<' || Lines.isBreak(c)) {
          return -1;
        }
      } else if (c <= ' ' || (c == ')' && depth == 0)) {
        break;
      } else {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      }
    }
    return angled || depth != 0 ? -1 : at;
  }

  private int titleEnd(int start) {
    char closer = is(start, '(') ? ')' : is(start, '"') ? '"' : is(start, '\'') ? '\'' : 0;
    for (int at = start + 1;
        closer != 0 && at < Math.min(end, start + LONGEST_ADDRESS);
        at += is(at, '\\') ? 2 : 1) {
      if (is(at, closer)) {
        return at + 1;
      }
      if (closer == ')' && is(at, '(')) {
        break;
      }
    }
    return -1;
  }

  /** Skips white space, and the quote markers that open a following line. */
  private int skipBlanks(int from) {
    boolean newLine = false;
    int at = from;
    while (at < end && (text.charAt(at) <= ' ' || (newLine && is(at, '>')))) {
      newLine |= Lines.isBreak(text.charAt(at++));
    }
    return at;
  }

  private boolean endsLine(int from) {
    int at = from;
    while (is(at, ' ') || is(at, '\t')) {
      at++;
    }
    return at >= end || Lines.isBreak(text.charAt(at));
  }

  private boolean is(int at, char c) {
    return at < end && text.charAt(at) == c;
  }
}
