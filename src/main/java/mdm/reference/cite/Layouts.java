package mdm.reference.cite;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.PathText;

/** What the fences of a text say of the paths outside them. */
public final class Layouts {
  private static final Pattern FENCE = Pattern.compile("(?m)^ *```(\\w*)[^`\\r\\n]*$");
  private static final Pattern CAPTION =
      Pattern.compile(
          "[*`]+(?:File:\\W*)?§[*`:]+\\s+```(?!(?:ba)?sh\\s+(?:python|node|\\./|uv|bash))");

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
   * Whether the place was meant to lie in a sample, whose fence an inner one closed too early.
   * People nest fences as they do brackets.
   */
  static boolean isSpilled(Document document, int offset) {
    if (document.markdown().inCode(offset)) {
      return false;
    }
    int depth = 0;
    int depthThere = 0;
    Matcher fence = FENCE.matcher(document.text());
    while (fence.find()) {
      depth += depth == 0 || !fence.group(1).isEmpty() ? 1 : -1;
      depthThere = fence.start() < offset ? depth : depthThere;
    }
    return depth == 0 && depthThere > 0;
  }

  /**
   * Whether the path is all of a line that stands over a block of code, and so names the file to
   * put that in.
   */
  static boolean isCaption(String text, Span path) {
    Span line = Lines.around(text, path.start(), 400);
    return CAPTION
        .matcher(
            text.substring(line.start(), path.start())
                + "§"
                + text.substring(path.end(), Math.min(text.length(), path.end() + 20)))
        .lookingAt();
  }
}
