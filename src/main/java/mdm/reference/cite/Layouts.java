package mdm.reference.cite;

import java.util.List;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;
import mdm.io.PathText;

/** What the fences of a text say of the paths outside them. */
public final class Layouts {
  private static final Pattern INNER_FENCE = Pattern.compile("(?s)\\A\\s*(`{3,})\\w.*\\n *\\1\\w");

  private Layouts() {}

  /**
   * Whether the file is drawn in a tree of something other than the named folder: a thing to be
   * made.
   */
  public static boolean drawElsewhere(Document document, String path, String ownFolder) {
    Pattern branch =
        Pattern.compile("[─-]{2} *" + Pattern.quote(PathText.name(path)) + "(?![\\w.-])");
    for (Markdown.Code code : document.markdown().code()) {
      String drawing = code.span().of(document.text());
      if (branch.matcher(drawing).find()) {
        String top =
            drawing
                .lines()
                .skip(code.fence().isEmpty() ? 0 : 1)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .findFirst()
                .orElse("");
        if (Character.isLetterOrDigit(
                top.isEmpty() ? ' ' : top.replaceFirst("^[<{\\[.]+(?=.)", "").charAt(0))
            && !top.contains(ownFolder)
            && !PathWords.BUNDLED.matcher(top).matches()) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the place was meant to lie in a Markdown sample, whose fence an inner one closed too
   * early.
   */
  static boolean isSpilled(Document document, int offset) {
    List<Markdown.Code> blocks = document.markdown().code();
    int last = Span.lastStartingBy(blocks, Markdown.Code::span, offset);
    for (int i = last;
        i >= 0 && !blocks.get(last).span().contains(offset) && !blocks.get(i).info().isEmpty();
        i--) {
      if (blocks.get(i).info().matches("markdown|md")) {
        return INNER_FENCE.matcher(blocks.get(i).span().of(document.text())).find();
      }
    }
    return false;
  }
}
