package mdm.reference.cite;

import java.util.List;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.Words;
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
  private static final Pattern CASE =
      Pattern.compile(
          "(?i)\\b(case.(in)?sensitiv|(upper|lower|letter|wrong).?case|casing|capitali[sz])");

  /** By its sentence, and failing that by its table, list or section. */
  public static Cue at(Document document, Span span) {
    return at(document, span, true);
  }

  public static Cue inSentence(Document document, Span span) {
    return at(document, span, false);
  }

  /** Whether "not", "never" or the like stands before it in its clause. */
  public static boolean isNegated(Document document, Span span) {
    return NEGATION.matcher(sentenceAround(document, span).get(0)).find();
  }

  /** Whether a word such as "legacy" or "removed" stands near it in its sentence. */
  public static boolean speaksOfChange(Document document, Span span) {
    return CHANGE.matcher(String.join(" ", sentenceAround(document, span))).find();
  }

  /** Whether its sentence is about letter case, and so may show a wrong one on purpose. */
  public static boolean speaksOfCase(Document document, Span span) {
    return CASE.matcher(String.join(" ", sentenceAround(document, span))).find();
  }

  /** The words before the span and those after it. In a table or in code, a line is the limit. */
  public static List<String> sentenceAround(Document document, Span span) {
    String text = document.text();
    Span line = Lines.around(text, span.start(), REACH);
    Span block =
        Span.find(document.markdown().prose(), Markdown.Prose::span, span.start())
            .map(Markdown.Prose::span)
            .filter(prose -> !text.startsWith("|", prose.start()))
            .orElse(line);
    int start = Math.min(span.start(), Math.max(block.start(), span.start() - REACH));
    int end = Math.max(span.end(), Math.min(block.end(), span.end() + REACH));
    String[] before = END_OF_SENTENCE.split(Words.oneLine(text.substring(start, span.start())), -1);
    String[] after = END_OF_SENTENCE.split(Words.oneLine(text.substring(span.end(), end)), -1);
    return List.of(before[before.length - 1], after[0]);
  }

  private static Cue at(Document document, Span span, boolean withSurroundings) {
    return valueOf(
        document.recall(
            "cue" + span.start() + " " + span.end() + withSurroundings,
            Codec.TEXT,
            () -> CueWords.at(document, span, withSurroundings).name()));
  }
}
