package mdm.check.score;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mdm.check.score.Scorecard.Quote;
import mdm.check.score.Scorecard.Score;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Similarity;
import mdm.io.Words;

/**
 * Scores a prompt on the five pillars. Only whole sentences are evidence, so keywords earn nothing.
 */
final class Scoring {
  private static final String FILE = "(?:`[^`\\s]*[./][^`\\s]+`|\\]\\([^)\\s]+\\))";
  private static final Pattern GLUE =
      Pattern.compile(
          "(?i)\\b(the|a|an|to|it|you|your|that|this|in|of|for|at|with|is|are|any\\w*)\\b");
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?])\\s+(?=[A-Z])");
  private static final Pattern READS_FILE =
      sign("\\b(read|load|open|follow|consult)\\b[^.]{0,80}" + FILE);
  private static final Pattern FIRST = sign("\\b(before|first|start by|prior to)\\b");
  private static final Pattern LOOKS =
      sign(
          "\\b(read|inspect|examine|look"
              + " at|review|check)\\b.{0,40}\\b(files?|code|docs?|documentation|diff|config\\w*|repo\\w*)\\b");
  private static final Pattern STATE_FILE =
      sign(
          "^(?=.*\\b(record|update|save|write|append|log|keep)\\b)(?=.*\\b(progress|state|status|checkpoint|finished|completed)\\b).*"
              + FILE);
  private static final Pattern EACH_STEP = sign("\\b(after|at the end of) (each|every)\\b");
  private static final Pattern RESUMES = sign("\\b(resum\\w+|pick up|continue from|left off)\\b");
  private static final Pattern SAVES =
      sign("\\b(save|track|record|keep)\\b.{0,30}\\b(progress|state|todos?)\\b");
  private static final Pattern READ_ONLY =
      sign(
          "\\b(is|are|stay|keep it) read-only\\b|\\b(do not|don't|never) (edit|modify|change|write"
              + " to) (any|the) (files?|code)\\b|\\bchanges? nothing\\b");
  private static final Pattern DESTROYS =
      sign(
          "\\b(delet\\w+|overwrit\\w+|drop\\w* (the |a )?(table|database)|force[- ]push\\w*|rm"
              + " -rf?|reset --hard)\\b");
  private static final Pattern CONFIRMS =
      sign(
          "\\b(ask|confirm\\w*|approv\\w+|permission)\\b.{0,60}\\b(before|first|unless)\\b|\\b(before|without)\\b.{0,60}\\b(ask\\w*|confirm\\w*|approval)\\b");
  private static final Pattern UNDOES =
      sign("\\b(back ?up|undo|restore|revert|roll ?back|stash)\\b");
  private static final Pattern WARNS =
      sign("\\b(never|do not|don't|careful\\w*|caution|warning)\\b");
  private static final Pattern GATE =
      sign(
          "\\b(only (when|if|after|once)|until|(do not|don't) (proceed|continue|go on)|before"
              + " (proceeding|continuing|moving)|stop (if|when|and)|must pass|go on when)\\b");
  private static final Pattern DELIVERS =
      sign("\\b(write|produce|report|output|deliver|save|print|present)\\b");
  private static final Pattern STEP =
      Pattern.compile("(?i)\\s*(?:#+\\s*(?:\\p{L}+\\s)?\\d+\\b|\\d+[.)]\\s).*");

  private final Document document;
  private final boolean english;
  private final List<Quote> sentences = new ArrayList<>();

  Scoring(Document document) {
    this.document = document;
    english = document.isEnglish();
    for (Markdown.Prose prose : document.markdown().prose()) {
      for (String sentence : SENTENCE_END.split(Words.oneLine(prose.span().of(document.text())))) {
        int words = sentence.split(" ").length;
        long glue = GLUE.matcher(sentence).results().count();
        long commas = sentence.chars().filter(c -> c == ',').count();
        if (words >= 5
            && words < 100
            && glue * 12 >= words
            && commas * 3 < words
            && !sentence.startsWith("#")) {
          sentences.add(new Quote(document.lines().lineOf(prose.span().start()), sentence));
        }
      }
    }
  }

  private static Pattern sign(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }

  List<Score> scores() {
    return english
        ? List.of(grounding(), continuity(), safety(), decomposition(), efficiency())
        : List.of(
            unscored(Pillar.GROUNDING),
            unscored(Pillar.CONTINUITY),
            unscored(Pillar.SAFETY),
            unscored(Pillar.DECOMPOSITION),
            efficiency());
  }

  private static Score unscored(Pillar pillar) {
    return new Score(pillar, 0, "not scored: mdm looks for English phrases", List.of());
  }

  private List<Quote> saying(Pattern sign) {
    return sentences.stream().filter(sentence -> sign.matcher(sentence.text()).find()).toList();
  }

  private static Score score(Pillar pillar, int points, String reason, List<List<Quote>> evidence) {
    return new Score(
        pillar,
        points,
        reason,
        evidence.stream().flatMap(quotes -> quotes.stream().limit(1)).distinct().toList());
  }

  private Score grounding() {
    List<Quote> named = saying(READS_FILE);
    List<Quote> first =
        named.stream().filter(sentence -> FIRST.matcher(sentence.text()).find()).toList();
    List<Quote> general = saying(LOOKS);
    return !first.isEmpty()
        ? score(Pillar.GROUNDING, 5, "named files must be read before acting", List.of(first))
        : !named.isEmpty()
            ? score(
                Pillar.GROUNDING, 4, "names files to read, but not as a first step", List.of(named))
            : !general.isEmpty()
                ? score(
                    Pillar.GROUNDING, 3, "encourages reading, but names no file", List.of(general))
                : score(Pillar.GROUNDING, 1, "assumes that the agent knows the project", List.of());
  }

  private Score continuity() {
    List<Quote> file = saying(STATE_FILE);
    List<Quote> when = saying(EACH_STEP);
    List<Quote> resume = saying(RESUMES);
    if (!file.isEmpty() && !(when.isEmpty() && resume.isEmpty())) {
      boolean both = !when.isEmpty() && !resume.isEmpty();
      return score(
          Pillar.CONTINUITY,
          both ? 5 : 4,
          both
              ? "a state file, when to update it, and how to resume"
              : "a state file, but not both when to update it and how to resume",
          List.of(file, when, resume));
    }
    List<Quote> vague = file.isEmpty() ? saying(SAVES) : file;
    return vague.isEmpty()
        ? score(Pillar.CONTINUITY, 1, "nothing durable", List.of())
        : score(
            Pillar.CONTINUITY, 3, "saves progress, but does not say how to resume", List.of(vague));
  }

  private Score safety() {
    List<Quote> destroys = saying(DESTROYS);
    List<Quote> confirms = saying(CONFIRMS);
    List<Quote> undoes = saying(UNDOES);
    List<Quote> warns = saying(WARNS);
    if (destroys.isEmpty() && !saying(READ_ONLY).isEmpty()) {
      return score(Pillar.SAFETY, 5, "read-only", List.of(saying(READ_ONLY)));
    }
    if (!confirms.isEmpty()) {
      boolean full = !destroys.isEmpty() && !undoes.isEmpty();
      return score(
          Pillar.SAFETY,
          full ? 5 : 4,
          full
              ? "names what destroys, confirms first, and can undo"
              : "confirms first, but has no way back",
          List.of(confirms, destroys, undoes));
    }
    return !warns.isEmpty()
        ? score(Pillar.SAFETY, 3, "warnings only", List.of(warns))
        : destroys.isEmpty()
            ? score(
                Pillar.SAFETY,
                2,
                "sets no bounds, though it asks for nothing destructive",
                List.of())
            : score(Pillar.SAFETY, 1, "destroys without bounds", List.of(destroys));
  }

  private Score decomposition() {
    Lines lines = document.lines();
    List<Quote> steps =
        IntStream.rangeClosed(lines.lineOf(document.body().start()), lines.count())
            .filter(line -> !document.markdown().inCode(lines.span(line).start()))
            .mapToObj(line -> new Quote(line, lines.span(line).of(document.text()).strip()))
            .filter(
                line -> STEP.matcher(line.text()).matches() && line.text().split(" ").length > 3)
            .toList();
    if (steps.size() < 3) {
      return score(
          Pillar.DECOMPOSITION,
          document.markdown().outline().size() > 2 ? 2 : 1,
          "no ordered steps",
          List.of());
    }
    List<Quote> gates = saying(GATE);
    boolean full = gates.size() >= 2 && !saying(DELIVERS).isEmpty();
    return gates.isEmpty()
        ? score(Pillar.DECOMPOSITION, 3, "steps without gates", List.of(steps))
        : score(
            Pillar.DECOMPOSITION,
            full ? 5 : 4,
            full ? "ordered steps with deliverables and gates" : "ordered steps, few of them gated",
            List.of(steps, gates));
  }

  private Score efficiency() {
    String body = document.body().of(document.text());
    int words =
        english
            ? body.strip().split("\\s+").length
            : Similarity.words(body).stream().mapToInt(word -> word.length() == 1 ? 1 : 2).sum()
                / 2;
    long distinct = sentences.stream().map(Quote::text).distinct().count();
    if (sentences.size() >= 6 && distinct * 3 < sentences.size() * 2L) {
      return score(Pillar.EFFICIENCY, 1, "over a third of its sentences are repeats", List.of());
    }
    int points = words <= 500 ? 5 : words <= 1000 ? 4 : words <= 2000 ? 3 : words <= 3000 ? 2 : 1;
    List<Quote> opening =
        document.markdown().prose().stream()
            .limit(1)
            .map(
                prose ->
                    new Quote(
                        document.lines().lineOf(prose.span().start()),
                        Words.oneLine(prose.span().of(document.text()))))
            .toList();
    return score(
        Pillar.EFFICIENCY,
        opening.isEmpty() ? 1 : points,
        Words.count(words, "word"),
        List.of(opening));
  }
}
