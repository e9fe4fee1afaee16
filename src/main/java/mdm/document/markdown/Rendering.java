package mdm.document.markdown;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.HtmlEntity;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.Text;
import com.vladsch.flexmark.parser.Parser;
import com.vladsch.flexmark.util.ast.Node;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A heading's title as a reader sees it, from which GitHub makes its anchor. */
final class Rendering {
  private static final Pattern CODE = Pattern.compile("(?<!`)(`++)(.+?)(?<!`)\\1(?!`)");

  /**
   * What a slug does not simply drop: links, tags, entities, escapes and emphasis by underscores.
   */
  private static final Pattern MARKUP =
      Pattern.compile("\\][(\\[]|[<\\\\]|&#?\\w+;|(?<![\\p{L}\\p{N}])_");

  private static final int LONGEST_PARSED = 1000;

  /** Apart, since most libraries never need flexmark's inline parser. */
  private static final class Inline {
    static final Parser PARSER = Parser.builder().build();
  }

  private Rendering() {}

  static String of(String title) {
    if (title.length() > LONGEST_PARSED) {
      return title;
    }
    boolean code = title.indexOf('`') >= 0;
    if (!MARKUP.matcher(code ? CODE.matcher(title).replaceAll("`") : title).find()) {
      return code
          ? CODE.matcher(title)
              .replaceAll(span -> Matcher.quoteReplacement(unpadded(span.group(2))))
          : title;
    }
    StringBuilder text = new StringBuilder();
    // A definition elsewhere in the file makes [text][label] a link.
    collect(Inline.PARSER.parse("# " + title.replaceAll("\\]\\[[^\\[\\]`]*+\\]", "](x)")), text);
    return text.toString();
  }

  private static String unpadded(String code) {
    return code.startsWith(" ") && code.endsWith(" ") && !code.isBlank()
        ? code.substring(1, code.length() - 1)
        : code;
  }

  private static void collect(Node node, StringBuilder text) {
    if (node instanceof Code code) {
      text.append(unpadded(code.getText().toString()));
    } else if (node instanceof AutoLink link) {
      text.append(link.getText());
    } else if (node instanceof MailLink link) {
      text.append(link.getText());
    } else if (node instanceof Text || node instanceof HtmlEntity) {
      text.append(node.getChars().unescape());
    } else if (!(node instanceof Image)) {
      node.getChildren().forEach(child -> collect(child, text));
    }
  }
}
