package mdm.reference.cite;

import mdm.document.Document;
import mdm.document.text.Span;
import mdm.io.cache.Codec;

/** What the words around a path say of it. Most missing paths were never meant to exist. */
public enum Cue {
  /** Nothing suggests that the file need not be there. */
  NONE,
  /** Given as an instance of something. */
  EXAMPLE,
  /** Something to be written. */
  OUTPUT,
  /** Something that may or may not be there. */
  OPTIONAL,
  /** A good or bad sample of what to write, something to skip, or something known to be gone. */
  NEGATIVE;

  /** By its sentence, and failing that by its table, list or section. */
  public static Cue at(Document document, Span span) {
    return at(document, span, true);
  }

  public static Cue inSentence(Document document, Span span) {
    return at(document, span, false);
  }

  private static Cue at(Document document, Span span, boolean withSurroundings) {
    return valueOf(
        document.recall(
            "cue" + span.start() + " " + span.end() + withSurroundings,
            Codec.TEXT,
            () -> CueWords.at(document, span, withSurroundings).name()));
  }
}
