package mdm.shard;

import java.util.Optional;
import mdm.document.text.Lines;
import mdm.document.text.Span;

/** Text that mdm adds to a shard, between comments by which it is found and taken out again. */
final class Inserts {
  static final String DEFINITIONS = "definitions";
  static final String CONTENTS = "contents";

  /** The whole insert, and what stands between its comments. */
  record Found(Span whole, Span inner) {}

  private Inserts() {}

  static String wrap(String kind, String inner, String ending) {
    return ending
        + opening(kind)
        + ending
        + ending
        + inner
        + ending
        + ending
        + closing(kind)
        + ending;
  }

  private static String opening(String kind) {
    return "<!-- mdm:" + kind + " -->";
  }

  private static String closing(String kind) {
    return "<!-- /mdm:" + kind + " -->";
  }

  /** The pair of comments around text with this hash; failing that, the last pair. */
  static Optional<Found> find(String text, String kind, String hash) {
    Found last = null;
    for (int open = text.indexOf(opening(kind));
        open >= 0;
        open = text.indexOf(opening(kind), open + 1)) {
      int close = text.indexOf(closing(kind), open);
      if (close < 0) {
        break;
      }
      int start = Lines.startOf(text, open);
      int before = Lines.beforeEnding(text, start);
      boolean blankBefore = start > 0 && Lines.startOf(text, before) == before;
      last =
          new Found(
              new Span(
                  blankBefore ? before : open,
                  close + closing(kind).length() == Lines.endOf(text, close)
                      ? Lines.next(text, close)
                      : close + closing(kind).length()),
              new Span(open + opening(kind).length(), close));
      if (hash(last.inner().of(text)).equals(hash)) {
        break;
      }
    }
    return Optional.ofNullable(last);
  }

  static String hash(String inner) {
    return Manifest.hashOf(inner.strip());
  }
}
