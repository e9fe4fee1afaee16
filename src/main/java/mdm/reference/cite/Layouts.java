package mdm.reference.cite;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.PathText;

/** What the fences of a text say of the paths outside them. */
public final class Layouts {
  private static final String BRANCH = "[─-]{2}";
  private static final Pattern FENCE = Pattern.compile("(?m)^ *```(\\w*)[^`\\r\\n]*$");
  private static final Pattern CAPTION =
      Pattern.compile(
          "[*`]+(?:File:\\W*)?§[*`:]+\\s+```(?!(?:ba)?sh\\s+(?:python|node|\\./|uv|bash))");

  private static final Map<Document, List<Span>> MEANT_AS_CODE =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Map<Document, List<Markdown.Code>> DRAWINGS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Layouts() {}

  private static List<Markdown.Code> drawings(Document document) {
    Pattern branch = Pattern.compile(BRANCH);
    return document.markdown().code().stream()
        .filter(code -> branch.matcher(code.span().of(document.text())).find())
        .toList();
  }

  /**
   * Whether the file is drawn in a tree of something other than the named folder: a thing to be
   * made.
   */
  public static boolean drawElsewhere(Document document, String path, String ownFolder) {
    Pattern branch =
        Pattern.compile(BRANCH + " *" + Pattern.quote(PathText.name(path)) + "(?![\\w.-])");
    for (Markdown.Code code : DRAWINGS.computeIfAbsent(document, Layouts::drawings)) {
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

  /** Whether the place was meant to lie in a sample, whose fence an inner one closed too early. */
  static boolean isSpilled(Document document, int offset) {
    return !document.markdown().inCode(offset)
        && Span.find(
                MEANT_AS_CODE.computeIfAbsent(document, Layouts::meantAsCode), span -> span, offset)
            .isPresent();
  }

  /** People nest fences as they do brackets. None, if they do not pair up that way. */
  private static List<Span> meantAsCode(Document document) {
    List<Span> samples = new ArrayList<>();
    int depth = 0;
    int start = 0;
    Matcher fence = FENCE.matcher(document.text());
    while (document.markdown().code().size() > 1 && fence.find()) {
      start = depth == 0 ? fence.start() : start;
      depth += depth == 0 || !fence.group(1).isEmpty() ? 1 : -1;
      if (depth == 0) {
        samples.add(new Span(start, fence.end()));
      }
    }
    return depth == 0 ? samples : List.of();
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
