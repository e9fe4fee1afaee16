package mdm.check;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Anchors;
import mdm.document.Document;
import mdm.document.Lines;
import mdm.document.Markdown;
import mdm.document.Span;
import mdm.io.Words;

/** Review's checks on the words of any prompt file. */
final class WordingStyle {
  private static final int PILE = 6;
  private static final int WORDS_PER_SHOUT = 250;
  private static final int LONG_WORDS = 3000;
  private static final int MANY_SUBJECTS = 12;
  private static final Pattern HEDGE =
      Pattern.compile(
          "(?i)(?:^|(?<=[.:;] )|(?<=should )|(?<=please ))try to\\b|\\bhandle (?:\\w+"
              + " ){0,2}(?:appropriately|properly|accordingly)\\b(?!\\**:)|\\bdo your best\\b|\\bas"
              + " you see fit\\b|\\byou (?:might|may) want to\\b");
  private static final Pattern SHOUT =
      Pattern.compile(
          "(?<![\\w/-]|[A-Z], |[A-Z], or )(?:CRITICAL|MUST|NEVER|ALWAYS|IMPORTANT|MANDATORY|DO"
              + " NOT)(?![\\w/-]|, (?:or )?[A-Z]{2})");
  private static final Pattern PROHIBITION =
      Pattern.compile("(?i)\\**(?:never|do not|don't)\\** [\\w `'/-]{8,70}[.!]?\\**");
  private static final Pattern SOFTENED =
      Pattern.compile(
          "(?i)\\b(because|since|instead|rather|so|otherwise|unless|without|until|before|when|if|but|only|to|just|that)\\b");
  private static final Pattern MACHINE_PATH =
      Pattern.compile(
          "(?<![\\w/.~}-])(?:/Users|/home|[A-Z]:\\\\Users)[/\\\\](?!(?:user|username|you|me|name|runner|node|app|appuser|ubuntu|linuxbrew|vscode|Shared|Public)\\b)[A-Za-z][\\w.-]+[/\\\\][\\w./\\\\-]*|(?<![\\w\\\\])(?:scripts|references|assets)\\\\[\\w\\\\-]+\\.[a-z]{1,4}\\b");
  private static final Pattern DOUBLE_PREFIX =
      Pattern.compile(
          "(?:\\$\\{CLAUDE_\\w+(?:DIR|ROOT)\\}|\\{(?:project-root|skill-root|baseDir)\\})/(?:\\$\\{CLAUDE_\\w+(?:DIR|ROOT)\\}|\\{(?:project-root|skill-root|baseDir)\\})|\\$\\{CLAUDE_SKILL_DIR\\}/\\.claude/skills/");

  private final Document document;
  private final String text;
  private final Markdown markdown;
  private final Findings findings;

  WordingStyle(Document document, Findings findings) {
    this.document = document;
    this.findings = findings;
    text = document.text();
    markdown = document.markdown();
  }

  /**
   * Reference material may quote hedges and capitals; only instructions are held to their wording.
   */
  void check(boolean instructions) {
    paths();
    if (!instructions) {
      return;
    }
    markdown.headings().stream()
        .filter(heading -> Anchors.letters(heading.title()).equals("onexit"))
        .forEach(
            heading ->
                findings
                    .report(
                        Rule.STYLE_ON_EXIT,
                        heading.span(),
                        "no host runs this section when the skill ends")
                    .help("make it the last numbered step, or use a Stop hook"));
    int words = Similarity.words(document.body().of(text)).size();
    long subjects = markdown.outline().stream().filter(heading -> heading.level() <= 2).count();
    if (words > LONG_WORDS && subjects >= MANY_SUBJECTS) {
      findings
          .report(
              Rule.STYLE_KITCHEN_SINK,
              markdown.outline().get(0).span(),
              Words.number(words)
                  + " words in "
                  + subjects
                  + " sections all load, whichever one the task needs")
          .help("split it by task, or move sections into references/ with mdm shard");
    }
    if (Language.isEnglish(document)) {
      shouting(words);
      markdown.prose().forEach(this::sentences);
    }
  }

  private void paths() {
    if (text.contains("/Users") || text.contains("/home") || text.contains("\\")) {
      MACHINE_PATH
          .matcher(text)
          .results()
          .filter(path -> !isSampleOutput(path.start()))
          .forEach(
              path ->
                  findings
                      .report(
                          Rule.STYLE_MACHINE_PATH,
                          new Span(path.start(), path.end()),
                          "this path fails on other people's machines")
                      .about(path.group())
                      .help(
                          path.group().matches("(scripts|references|assets).*")
                              ? "write " + path.group().replace('\\', '/')
                              : "start it with ${CLAUDE_PROJECT_DIR}, ${CLAUDE_SKILL_DIR} or ~"));
    }
    if (text.contains("}/")) {
      DOUBLE_PREFIX
          .matcher(text)
          .results()
          .forEach(
              path ->
                  findings
                      .report(
                          Rule.STYLE_DOUBLE_PREFIX,
                          new Span(path.start(), path.end()),
                          "the variable is already a whole path, so this expands to one that does"
                              + " not exist")
                      .help("keep one prefix"));
    }
  }

  private boolean isSampleOutput(int offset) {
    return Span.find(markdown.code(), Markdown.Code::span, offset)
            .filter(code -> !code.info().matches("bash|sh|shell|zsh|!"))
            .isPresent()
        || Lines.around(text, offset, 400)
            .of(text)
            .matches("(?i).*(e\\.g\\.|example|❌|✗|avoid|instead of|\\bbad\\b).*");
  }

  private void shouting(int words) {
    List<MatchResult> shouts =
        SHOUT
            .matcher(text)
            .region(document.body().start(), text.length())
            .results()
            .filter(shout -> isOwnVoice(shout.start()))
            .toList();
    if (shouts.size() >= PILE && shouts.size() * WORDS_PER_SHOUT > words) {
      findings
          .report(
              Rule.STYLE_SHOUTING,
              new Span(shouts.get(0).start(), shouts.get(0).end()),
              shouts.size()
                  + " capitalised demands make current models apply them where they do not fit")
          .help("say each rule once in plain words, with its reason");
    }
  }

  /** Not code, and not inside quotation marks. */
  private boolean isOwnVoice(int offset) {
    return !markdown.inCode(offset)
        && text.substring(Lines.around(text, offset, 400).start(), offset)
                    .chars()
                    .filter(c -> c == '"' || c == '“' || c == '”')
                    .count()
                % 2
            == 0;
  }

  private void sentences(Markdown.Prose prose) {
    String words = prose.span().of(text).strip();
    String lower = Words.lower(words);
    if (Stream.of("try to", "handle ", "your best", "see fit", "want to")
        .anyMatch(lower::contains)) {
      HEDGE
          .matcher(text)
          .region(prose.span().start(), prose.span().end())
          .results()
          .filter(hedge -> isOwnVoice(hedge.start()))
          .forEach(
              hedge ->
                  findings
                      .report(
                          Rule.STYLE_HEDGE,
                          new Span(hedge.start(), hedge.end()),
                          "'" + hedge.group() + "' leaves the agent to decide whether and how")
                      .help("say what to do, and what to do if that fails"));
    }
    if (PROHIBITION.matcher(words).matches()
        && !SOFTENED.matcher(words).find()
        && !isExplainedNearby(prose)) {
      findings
          .report(
              Rule.STYLE_BARE_PROHIBITION,
              prose.span(),
              "without a reason or an alternative, the agent cannot tell how far this goes")
          .help("add \"because ...\" or \"; instead, ...\"");
    }
  }

  /**
   * By its own sub-items, by the item that it stands under, or by a neighbour that says what to do.
   */
  private boolean isExplainedNearby(Markdown.Prose prose) {
    List<Markdown.Prose> all = markdown.prose();
    int index = Span.lastStartingBy(all, Markdown.Prose::span, prose.span().start());
    Markdown.Prose next = index + 1 < all.size() ? all.get(index + 1) : null;
    return prose.intro() != null
        || (next != null
            && (prose.equals(next.intro())
                || next.span()
                    .of(text)
                    .matches("(?is)\\W*(instead|use|prefer|because|only|just)\\b.*")))
        || markdown.code().stream().anyMatch(code -> prose.equals(code.intro()));
  }
}
