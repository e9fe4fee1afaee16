package mdm.reference.cite;

import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.Words;

/** Reads the English around a path for its {@link Cue}. */
final class CueWords {
  private static final int REACH = 240;
  private static final int WIDEST_ROW = 2000;
  private static final String NOT_READING =
      "(?:(?!\\b(?:from|follow\\w*|per|see|using|use|with|based|like|described|according|read\\w*|run|via|as"
          + " in|rules?|conventions?|template|format|style|instructions?)\\b)[^.;]){0,60}$";
  private static final Pattern NOISE = Pattern.compile("`[^`]*+`|\\]\\([^)]*+\\)|[*_]");
  private static final Pattern SENTENCE_END =
      Pattern.compile("(?<!e\\.g|i\\.e|etc|vs|\\d)[.!?]\\s");
  private static final Pattern BAD =
      Pattern.compile(
          "[❌✗✘🚫]|^\\W*(?:bad|wrong|incorrect|good|correct|anti-?patterns?)\\b\\W*(?:examples?|samples?)?\\W*(?::|$|\\()");
  private static final Pattern NEGATIVE_BEFORE =
      Pattern.compile(
          "\\b(?:instead of|rather"
              + " than|not|never|no|formerly|previously|old|legacy|deprecated|obsolete|(?:renamed|moved)"
              + " from|used to be(?: in| at)?|was(?: in|"
              + " at)?|replaces)\\W*$|\\b(?:skip\\w*|ignor\\w+|exclud\\w+|delet\\w+|remov\\w+|(?:do"
              + " not|don't|never) (?:use|write|create|add|commit|link|cite))\\b"
              + NOT_READING);
  private static final Pattern NEGATIVE_AFTER =
      Pattern.compile(
          "^\\W*(?:\\w+ )?(?:(?:was|were|is|are|has been|have been) (?:now"
              + " )?(?:removed|deleted|gone|renamed|moved|replaced|deprecated|ignored|skipped|excluded)|no"
              + " longer|does not exist|doesn't"
              + " exist|deprecated|removed)\\b|^\\W*(?:was|were|had|used to)\\b");
  private static final Pattern OUTPUT_BEFORE =
      Pattern.compile(
          "\\b(?:sav(?:e|es|ed|ing)|writ(?:e|es|ten|ing)|generat\\w+|creat(?:e|es|ed|ing)|outputs?|produc(?:e|es|ed|ing)|emit\\w*|append\\w*|stor(?:e|es|ing)|export\\w*|scaffold\\w*|new"
              + " file|named|called|deliverables?)\\b"
              + NOT_READING);

  /**
   * A line that leads into a list makes outputs of its items only if it orders or announces them.
   */
  private static final Pattern TOPIC =
      Pattern.compile(
          "\\b(?:how to|to|for|on|about|when|before|after)(?: \\w+){0,2}"
              + " (?:sav|writ|generat|creat|produc|stor|export|scaffold)\\w*|\\b(?:sav|writ|generat|creat|produc|stor|export|scaffold)ing\\b");

  private static final Pattern PLANNED =
      Pattern.compile(
          "^[^§]{0,100}[(\\[—–-] ?(?:coming soon|planned|future|tbd|todo|to be \\w+|not"
              + " (?:yet|written)\\b)[^)]{0,120}(?:[)\\]]| $)");
  private static final Pattern OUTPUT_AFTER =
      Pattern.compile(
          "^\\W*(?:\\w+ )?(?:(?:is|are|will be|gets?)"
              + " )?(?:auto-?)?(?:created|generated|written|produced)\\b|^\\W*\\(?(?:new|create|output)\\b\\s*(?:file|it)?\\)");
  private static final Pattern OPTIONAL_ANYWHERE =
      Pattern.compile(
          "\\b(?:if|when|where|whether|unless)\\b[^.;]{0,80}\\b(?:exists?|present|available|found|missing|absent|any|there"
              + " is|has one)\\b|\\boptional(?:ly)?\\b");
  private static final Pattern OPTIONAL_BEFORE =
      Pattern.compile(
          "\\b(?:detect\\w*|look(?:s|ing)? for|check\\w* for|search\\w* for|if there"
              + " is|(?:your|user's|target) (?:own"
              + " )?(?:project|repo\\w*|app\\w*|codebase)|upstream|typically|usually)\\b"
              + NOT_READING);
  private static final Pattern SOMEONE_ELSES = Pattern.compile("\\b(?:your|their|user's)\\W*$");
  private static final Pattern EXAMPLE_BEFORE =
      Pattern.compile(
          "\\be\\.g\\b|\\b(?:eg|for example|for instance|such"
              + " as|like|examples?:|say|suppose|imagine|would|mirror\\w*|becomes)(?!\\w)|^\\W*(?:before|after|examples?)\\b\\W*(?::|$)|[✅✓]");
  private static final Pattern EXAMPLE_AFTER =
      Pattern.compile("^\\W*(?:for example|for instance|or similar|etc\\b)|^\\s*(?:→|->|=>)\\s*§");
  private static final Pattern EXAMPLE_TITLE =
      Pattern.compile("^\\W*(?:\\w+ )?examples?\\b(?! files)");
  private static final Pattern OUTPUT_TITLE =
      Pattern.compile(
          "^\\W*(?:expected"
              + " )?(?:outputs?|deliverables?|generated|artifacts?)\\b|^\\W*(?:creates?|writes?)\\W*$");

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
    if (finds(BAD, before) || finds(NEGATIVE_BEFORE, before) || finds(NEGATIVE_AFTER, after)) {
      return Cue.NEGATIVE;
    }
    if (finds(OPTIONAL_ANYWHERE, before + " § " + after)
        || finds(OPTIONAL_BEFORE, before)
        || finds(SOMEONE_ELSES, before)
        || finds(PLANNED, after)) {
      return Cue.OPTIONAL;
    }
    if (finds(OUTPUT_BEFORE, before) || finds(OUTPUT_AFTER, after)) {
      return Cue.OUTPUT;
    }
    return finds(EXAMPLE_BEFORE, before) || finds(EXAMPLE_AFTER, after) ? Cue.EXAMPLE : Cue.NONE;
  }

  private static Cue ofTitle(String title) {
    return finds(BAD, title)
        ? Cue.NEGATIVE
        : finds(OUTPUT_TITLE, title)
            ? Cue.OUTPUT
            : finds(EXAMPLE_TITLE, title) ? Cue.EXAMPLE : Cue.NONE;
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
