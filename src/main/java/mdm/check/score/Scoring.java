package mdm.check.score;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Lines;
import mdm.document.text.Phrases;
import mdm.document.text.Similarity;
import mdm.io.Resources;
import mdm.io.Words;

/**
 * Scores a prompt on the five pillars. Counting can show that something is there, but seldom that
 * it is lacking, so a pillar with no evidence either way gets no score. The phrases are in
 * Scoring.txt.
 */
final class Scoring {
  private static final int LONG_PROCEDURE = 8;
  private static final Phrases PHRASES =
      new Phrases(Resources.table(Scoring.class), Pattern.CASE_INSENSITIVE);
  private static final Pattern READS_FILE = PHRASES.sign("reads-file");
  private static final Pattern FIRST = PHRASES.sign("first");
  private static final Pattern LOOKS = PHRASES.sign("looks");
  private static final Pattern ASSUMES = PHRASES.sign("assumes");
  private static final Pattern WRITES_FILE = PHRASES.sign("writes-file");
  private static final Pattern OF_PROGRESS = PHRASES.sign("of-progress");
  private static final Pattern EACH_STEP = PHRASES.sign("each-step");
  private static final Pattern RESUMES = PHRASES.sign("resumes");
  private static final Pattern TRACKS = PHRASES.sign("tracks");
  private static final Pattern READ_ONLY = PHRASES.sign("read-only");
  private static final Pattern DESTROYS = PHRASES.sign("destroys");
  private static final Pattern ASKS = PHRASES.sign("asks");
  private static final Pattern BEFORE = PHRASES.sign("before");
  private static final Pattern UNDOES = PHRASES.sign("undoes");
  private static final Pattern WARNS = PHRASES.sign("warns");
  private static final Pattern GATE = PHRASES.sign("gate");
  private static final Pattern DELIVERS = PHRASES.sign("delivers");

  private static final Pattern STEP =
      Pattern.compile(
          "(?i)\\s*(?:(?:#+|\\*\\*)\\s*(?:(?:step|phase|stage)\\s)?\\d+\\b.*|\\d+[.)]\\s+\\S+\\s.*)");

  private final Document document;
  private final Sentences sentences;
  private final List<Scorecard.Quote> steps;

  Scoring(Document document) {
    this.document = document;
    sentences = new Sentences(document);
    Lines lines = document.lines();
    steps =
        IntStream.rangeClosed(lines.lineOf(document.body().start()), lines.count())
            .filter(line -> !document.markdown().inCode(lines.span(line).start()))
            .mapToObj(
                line -> new Scorecard.Quote(line, lines.span(line).of(document.text()).strip()))
            .filter(line -> STEP.matcher(line.text()).matches())
            .toList();
  }

  List<Scorecard.Score> scores() {
    return document.isEnglish()
        ? List.of(grounding(), continuity(), safety(), decomposition(), efficiency())
        : Stream.of(Pillar.values())
            .map(
                pillar ->
                    pillar == Pillar.EFFICIENCY
                        ? efficiency()
                        : open(pillar, "mdm looks for English phrases"))
            .toList();
  }

  private static Scorecard.Score open(Pillar pillar, String why) {
    return new Scorecard.Score(
        pillar, 0, Scorecard.Basis.NEEDS_JUDGE, "left to --judge: " + why, List.of());
  }

  private static Scorecard.Score needless(Pillar pillar, String why) {
    return new Scorecard.Score(
        pillar, 0, Scorecard.Basis.NOT_APPLICABLE, "does not apply: " + why, List.of());
  }

  private static Scorecard.Score score(
      Pillar pillar, int points, String reason, List<List<Scorecard.Quote>> evidence) {
    return new Scorecard.Score(
        pillar,
        points,
        Scorecard.Basis.COUNTED,
        reason,
        evidence.stream().flatMap(quotes -> quotes.stream().limit(1)).distinct().toList());
  }

  private Scorecard.Score grounding() {
    List<Scorecard.Quote> named = sentences.saying(READS_FILE);
    List<Scorecard.Quote> first =
        Stream.concat(
                sentences.sayingWhen(READS_FILE, FIRST).stream(),
                named.stream()
                    .filter(quote -> !steps.isEmpty() && quote.line() == steps.get(0).line()))
            .toList();
    if (!named.isEmpty()) {
      return first.isEmpty()
          ? score(
              Pillar.GROUNDING, 4, "names what to read, but not as a first step", List.of(named))
          : score(Pillar.GROUNDING, 5, "names what must be read before acting", List.of(first));
    }
    List<Scorecard.Quote> early = sentences.sayingWhen(LOOKS, FIRST);
    List<Scorecard.Quote> assumes = sentences.saying(ASSUMES);
    return !early.isEmpty()
        ? score(Pillar.GROUNDING, 4, "reads before acting, but names no file", List.of(early))
        : !assumes.isEmpty() && sentences.saying(LOOKS).isEmpty()
            ? score(
                Pillar.GROUNDING,
                2,
                "relies on the project, but never says to read it",
                List.of(assumes))
            : open(Pillar.GROUNDING, "it names nothing to read first, and may not need to");
  }

  private Scorecard.Score continuity() {
    List<Scorecard.Quote> file = sentences.saying(WRITES_FILE, OF_PROGRESS);
    List<Scorecard.Quote> when = sentences.saying(EACH_STEP);
    List<Scorecard.Quote> resume = sentences.saying(RESUMES);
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
    List<Scorecard.Quote> vague = sentences.saying(TRACKS);
    return !vague.isEmpty()
        ? score(
            Pillar.CONTINUITY,
            file.isEmpty() ? 2 : 3,
            "tracks progress, but does not say how to resume",
            List.of(vague))
        : steps.size() >= LONG_PROCEDURE
            ? open(Pillar.CONTINUITY, "it keeps no record, and its steps may outlast a session")
            : needless(Pillar.CONTINUITY, "nothing here looks longer than one session");
  }

  private Scorecard.Score safety() {
    List<Scorecard.Quote> destroys = sentences.saying(DESTROYS);
    if (destroys.isEmpty()) {
      List<Scorecard.Quote> readOnly = sentences.saying(READ_ONLY);
      return !readOnly.isEmpty()
          ? score(Pillar.SAFETY, 5, "read-only", List.of(readOnly))
          : DESTROYS.matcher(document.text()).find()
              ? open(Pillar.SAFETY, "it shows a destructive command, and may not ask for it")
              : needless(Pillar.SAFETY, "it names nothing destructive");
    }
    List<Scorecard.Quote> confirms = sentences.sayingWhen(ASKS, BEFORE);
    List<Scorecard.Quote> undoes = sentences.saying(UNDOES);
    if (!confirms.isEmpty()) {
      return score(
          Pillar.SAFETY,
          undoes.isEmpty() ? 4 : 5,
          undoes.isEmpty()
              ? "confirms first, but has no way back"
              : "names what destroys, confirms first, and can undo",
          List.of(confirms, destroys, undoes));
    }
    return sentences.saying(WARNS).isEmpty() && undoes.isEmpty()
        ? score(Pillar.SAFETY, 1, "destroys without bounds", List.of(destroys))
        : open(Pillar.SAFETY, "it speaks of destroying and of care, but asks for no confirmation");
  }

  private Scorecard.Score decomposition() {
    if (steps.size() < 3) {
      return open(Pillar.DECOMPOSITION, "it has no numbered steps, and may not be a procedure");
    }
    List<Scorecard.Quote> gates = sentences.saying(GATE);
    boolean full = gates.size() >= 2 && !sentences.saying(DELIVERS).isEmpty();
    return gates.isEmpty()
        ? score(Pillar.DECOMPOSITION, 3, "steps without gates", List.of(steps))
        : score(
            Pillar.DECOMPOSITION,
            full ? 5 : 4,
            full ? "ordered steps with deliverables and gates" : "ordered steps, few of them gated",
            List.of(steps, gates));
  }

  private Scorecard.Score efficiency() {
    String body = document.body().of(document.text());
    int words =
        document.isEnglish()
            ? body.strip().split("\\s+").length
            : Similarity.words(body).stream().mapToInt(word -> word.length() == 1 ? 1 : 2).sum()
                / 2;
    if (sentences.areRepetitive()) {
      return score(Pillar.EFFICIENCY, 1, "over a third of its sentences are repeats", List.of());
    }
    int points = words <= 500 ? 5 : words <= 1000 ? 4 : words <= 2000 ? 3 : words <= 3000 ? 2 : 1;
    return score(
        Pillar.EFFICIENCY, body.isBlank() ? 1 : points, Words.count(words, "word"), List.of());
  }
}
