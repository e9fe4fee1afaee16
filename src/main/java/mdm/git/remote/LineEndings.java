package mdm.git.remote;

import java.util.Optional;

/** How the lines of a file end. */
public enum LineEndings {
  /** It is binary, or has no line break. */
  NONE,
  LF,
  CRLF,
  MIXED;

  public static LineEndings of(Content content) {
    String text = content.isText() ? content.latin1() : "";
    boolean hasCrlf = text.contains("\r\n");
    boolean hasLf = text.replace("\r\n", "").contains("\n");
    if (hasCrlf) {
      return hasLf ? MIXED : CRLF;
    }
    return hasLf ? LF : NONE;
  }

  /** The endings that all of the later version has, if the earlier one had others. */
  public static Optional<LineEndings> conversion(Content earlier, Content later) {
    LineEndings before = of(earlier);
    LineEndings after = of(later);
    boolean isUniform = after == LF || after == CRLF;
    return isUniform && before != NONE && before != after ? Optional.of(after) : Optional.empty();
  }

  public Content applyTo(Content content) {
    return switch (this) {
      case LF -> content.withLf();
      case CRLF -> content.withCrlf();
      case NONE, MIXED -> content;
    };
  }
}
