package mdm.check.rules.body;

import java.lang.Character.UnicodeScript;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.Invisible;
import mdm.document.text.Span;

/** The honest uses of invisible characters in one line. */
final class InvisibleUses {
  /** A black flag, the tags of a region's code such as "gbsct", and the tag that ends them. */
  private static final Pattern FLAG =
      Pattern.compile(
          "\\x{1F3F4}[\\x{E0061}-\\x{E007A}]{2}[\\x{E0030}-\\x{E0039}\\x{E0061}-\\x{E007A}]{1,4}\\x{E007F}");

  private static final Pattern FENCE = Pattern.compile("\\p{Cf}?(?:[`~]\\p{Cf}?){3,}+");

  /** These are written without spaces, so a zero-width one marks where a word ends. */
  private static final Set<UnicodeScript> UNSPACED =
      Set.of(UnicodeScript.THAI, UnicodeScript.LAO, UnicodeScript.KHMER, UnicodeScript.MYANMAR);

  private final Document document;
  private final List<Span> flags;
  private final List<Span> fences;
  private final boolean hasRightToLeft;

  InvisibleUses(Document document, Span line) {
    this.document = document;
    flags = matches(FLAG, line);
    fences = matches(FENCE, line);
    hasRightToLeft =
        line.of(document.text()).codePoints().anyMatch(InvisibleUses::isRightToLeftLetter);
  }

  private List<Span> matches(Pattern pattern, Span line) {
    return pattern
        .matcher(document.text())
        .region(line.start(), line.end())
        .results()
        .map(match -> new Span(match.start(), match.end()))
        .toList();
  }

  private static boolean isRightToLeftLetter(int codePoint) {
    byte direction = Character.getDirectionality(codePoint);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }

  boolean explain(Invisible character) {
    int at = character.span().start();
    int before = at == 0 ? ' ' : document.text().codePointBefore(at);
    return switch (character.kind()) {
      case TAG -> isIn(flags, at);
      case SELECTOR -> Character.isIdeographic(before);
      case RIGHT_TO_LEFT, DIRECTION -> hasRightToLeft;
      case ZERO_WIDTH -> keepsAFenceOpen(at) || UNSPACED.contains(UnicodeScript.of(before));
      case OVERRIDE, CONTROL -> false;
    };
  }

  /** That is how a block of code shows another one. */
  private boolean keepsAFenceOpen(int at) {
    return isIn(fences, at) && document.markdown().inCode(at);
  }

  private static boolean isIn(List<Span> spans, int at) {
    return Span.find(spans, span -> span, at).isPresent();
  }
}
