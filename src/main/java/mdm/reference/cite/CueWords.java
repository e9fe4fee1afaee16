package mdm.reference.cite;

import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Phrases;
import mdm.document.text.Span;
import mdm.io.Resources;
import mdm.io.Words;

/** Reads the English around a path for its {@link Cue}. The phrases are in CueWords.txt. */
final class CueWords {
  private static final int REACH = 240;
  private static final int WIDEST_ROW = 2000;
  private static final Pattern NOISE = Pattern.compile("`[^`]*+`|\\]\\([^)]*+\\)|[*_]");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!e\\.g|i\\.e|etc|vs|\\d)[.!?]\\s");

  private static final Phrases PHRASES = new Phrases(Resources.table(CueWords.class), 0);
  private static final Pattern NEGATIVE_LABEL = PHRASES.sign("negative-label");
  private static final Pattern NEGATIVE_BEFORE = PHRASES.sign("negative-before");
  private static final Pattern NEGATIVE_AFTER = PHRASES.sign("negative-after");
  private static final Pattern OUTPUT_BEFORE = PHRASES.sign("output-before");
  private static final Pattern OUTPUT_AFTER = PHRASES.sign("output-after");
  private static final Pattern OUTPUT_TITLE = PHRASES.sign("output-title");
  private static final Pattern TOPIC = PHRASES.sign("topic");
  private static final Pattern OPTIONAL_ANYWHERE = PHRASES.sign("optional-anywhere");
  private static final Pattern OPTIONAL_BEFORE = PHRASES.sign("optional-before");
  private static final Pattern OPTIONAL_AFTER = PHRASES.sign("optional-after");
  private static final Pattern EXAMPLE_BEFORE = PHRASES.sign("example-before");
  private static final Pattern EXAMPLE_AFTER = PHRASES.sign("example-after");
  private static final Pattern EXAMPLE_TITLE = PHRASES.sign("example-title");

  private CueWords() {}

  static Cue at(Document document, Span span, boolean withSurroundings) {
    String text = document.text();
    Markdown markdown = document.markdown();
    Markdown.Prose prose =
        Span.find(markdown.prose(), Markdown.Prose::span, span.start()).orElse(null);
    Markdown.Prose intro =
        prose != null
            ? prose.intro()
            : Span.find(markdown.code(), Markdown.Code::span, span.start())
                .map(Markdown.Code::intro)
                .orElse(null);
    if (Layouts.isSpilled(document, span.start())) {
      return Cue.NEGATIVE;
    }
    if (Layouts.isCaption(text, span)) {
      return Cue.OUTPUT;
    }
    Span line = Lines.around(text, span.start(), WIDEST_ROW);
    boolean row =
        prose != null
            && text.substring(line.start(), Math.min(span.start(), line.start() + 8))
                .stripLeading()
                .startsWith("|");
    Span block = prose == null || row ? line : prose.span();
    // A link's own words are no cue.
    Span whole = markdown.withMarkup(span);
    String before =
        lastSentence(
            plain(
                text.substring(
                    Math.min(whole.start(), Math.max(block.start(), whole.start() - REACH)),
                    whole.start())));
    String after =
        SENTENCE_END
            .split(
                plain(
                        text.substring(
                            whole.end(),
                            Math.max(whole.end(), Math.min(block.end(), whole.end() + REACH))))
                    + " ",
                2)[0];

    Cue own = prose == null ? Cue.NONE : of(before, after);
    if (own != Cue.NONE || !withSurroundings) {
      return own;
    }
    if (row && prose != null) {
      return ofTitle(columnTitle(text, prose.span(), line, span.start()));
    }
    // A list item with no verb of its own takes its sense from the line that leads into the list.
    if (intro != null && (prose == null || before.split("\\p{L}+", -1).length <= 3)) {
      String lead =
          lastSentence(
              plain(
                      text.substring(
                          Math.max(intro.span().start(), intro.span().end() - REACH),
                          intro.span().end()))
                  .strip());
      Cue inherited = of(TOPIC.matcher(lead).replaceAll(""), "");
      if (inherited != Cue.NONE) {
        return inherited;
      }
    }
    return markdown
        .headingAbove(span.start())
        .map(heading -> ofTitle(plain(heading.title())))
        .orElse(Cue.NONE);
  }

  private static Cue of(String before, String after) {
    if (finds(NEGATIVE_LABEL, before)
        || finds(NEGATIVE_BEFORE, before)
        || finds(NEGATIVE_AFTER, after)) {
      return Cue.NEGATIVE;
    }
    if (finds(OPTIONAL_ANYWHERE, before + " § " + after)
        || finds(OPTIONAL_BEFORE, before)
        || finds(OPTIONAL_AFTER, after)) {
      return Cue.OPTIONAL;
    }
    if (finds(OUTPUT_BEFORE, before) || finds(OUTPUT_AFTER, after)) {
      return Cue.OUTPUT;
    }
    return finds(EXAMPLE_BEFORE, before) || finds(EXAMPLE_AFTER, after) ? Cue.EXAMPLE : Cue.NONE;
  }

  private static Cue ofTitle(String title) {
    if (finds(NEGATIVE_LABEL, title)) {
      return Cue.NEGATIVE;
    }
    if (finds(OUTPUT_TITLE, title)) {
      return Cue.OUTPUT;
    }
    return finds(EXAMPLE_TITLE, title) ? Cue.EXAMPLE : Cue.NONE;
  }

  private static String columnTitle(String text, Span table, Span row, int offset) {
    int column = text.substring(row.start(), offset).split("\\|", -1).length - 1;
    String[] titles = Lines.around(text, table.start(), WIDEST_ROW).of(text).split("\\|", -1);
    return column < titles.length ? plain(titles[column]).strip() : "";
  }

  /** Lower case on one line, with a section sign for each code span. */
  private static String plain(String words) {
    return Words.lower(
            Words.oneLine(
                NOISE.matcher(words).replaceAll(noise -> noise.group().startsWith("`") ? "§" : "")))
        + " ";
  }

  private static String lastSentence(String words) {
    String[] sentences = SENTENCE_END.split(words, -1);
    return sentences[sentences.length - 1].replaceAll("\\S+[/.]\\w{2,}\\S*", "§");
  }

  private static boolean finds(Pattern pattern, String words) {
    return pattern.matcher(words).find();
  }
}
