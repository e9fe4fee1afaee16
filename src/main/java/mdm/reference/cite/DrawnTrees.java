package mdm.reference.cite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;

/** Reads the trees of files that are drawn in blocks of code. */
final class DrawnTrees {
  private static final Pattern ENTRY =
      Pattern.compile(
          "([\\s\\u00A0│├└─┬|`+\\\\-]*+)([\\w.@\\[(][\\w.@/\\[\\]()+-]*+)(?=\\s{2}|\\s*(?:$|[#(<←→—–-]|//))");
  private static final Pattern SIGN =
      Pattern.compile("[├└]─|[|`+]-- |(?m)^( *+)[\\w.-]++/ *+(?:#.*)?\\R\\1 +\\S");

  private record Folder(int depth, String path) {}

  private DrawnTrees() {}

  static List<Citation> in(Document document) {
    List<Citation> found = new ArrayList<>();
    for (Markdown.Code code : document.markdown().code()) {
      if (SIGN.matcher(code.span().of(document.text())).find()) {
        read(document.text(), code.span(), found);
      }
    }
    return found;
  }

  private static void read(String text, Span block, List<Citation> found) {
    Deque<Folder> above = new ArrayDeque<>();
    for (int at = Lines.next(text, block.start()); at < block.end(); at = Lines.next(text, at)) {
      Matcher entry = ENTRY.matcher(text).region(at, Lines.endOf(text, at));
      if (!entry.lookingAt()) {
        continue;
      }
      int depth = entry.group(1).length();
      while (!above.isEmpty() && above.peek().depth() >= depth) {
        above.pop();
      }
      String name = entry.group(2);
      String path = (above.isEmpty() ? "" : above.peek().path()) + name;
      String folder = name.endsWith("/") ? path : path + "/";
      above.push(new Folder(depth, folder.replaceFirst("^\\./", "")));
      if (name.endsWith("/") || PathWords.hasExtension(name)) {
        found.add(
            Citation.plain(Citation.Kind.DRAWN, new Span(entry.start(2), entry.end(2)), path));
      }
    }
  }
}
