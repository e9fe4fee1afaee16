package mdm.reference.cite;

import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.text.Lines;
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

  private static final int REACH = 120;
  private static final String NOT = "(?:\\b(?:not|no|never|avoid\\w*|without|nor)|n['’]t)\\b";
  private static final String END_OF_CLAUSE = "[.;:!?,] | [-–—|] | \\(";
  private static final Pattern NEGATION =
      Pattern.compile("(?i)" + NOT + "(?:(?!" + END_OF_CLAUSE + ").)*$");
  private static final Pattern END_OF_SENTENCE = Pattern.compile("[.!?] ");
  private static final Pattern CHANGE =
      Pattern.compile(
          "(?i)(?<![\\w/-])(legacy|deprecated|removed|deleted|dropped|renamed|replace[sd]|formerly|previously|no longer)(?![\\w/-])");

  /** By its sentence, and failing that by its table, list or section. */
  public static Cue at(Document document, Span span) {
    return at(document, span, true);
  }

  public static Cue inSentence(Document document, Span span) {
    return at(document, span, false);
  }

  /** Whether "not", "never" or the like stands before it in its clause. */
  public static boolean isNegated(Document document, Span span) {
    String text = document.text();
    Span line = Lines.around(text, span.start(), REACH);
    return NEGATION.matcher(text).region(line.start(), span.start()).find();
  }

  /** Whether a word such as "legacy" or "removed" stands near it in its sentence. */
  public static boolean speaksOfChange(Document document, Span span) {
    String text = document.text();
    String[] before =
        END_OF_SENTENCE.split(
            text.substring(Lines.around(text, span.start(), REACH).start(), span.start()), -1);
    String[] after =
        END_OF_SENTENCE.split(
            text.substring(span.end(), Lines.around(text, span.end(), REACH).end()), -1);
    return CHANGE.matcher(before[before.length - 1] + " " + after[0]).find();
  }

  private static Cue at(Document document, Span span, boolean withSurroundings) {
    return valueOf(
        document.recall(
            "cue" + span.start() + " " + span.end() + withSurroundings,
            Codec.TEXT,
            () -> CueWords.at(document, span, withSurroundings).name()));
  }
}
