package mdm.check.score;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.check.Selection;
import mdm.document.Document;
import mdm.document.Placeholders;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Five scores for a prompt. It is a heuristic over the text, not a test of how an agent behaves.
 *
 * @param unfinished the first thing that is still to be filled in
 * @param before the same file's card at an earlier revision
 */
public record Scorecard(
    String name,
    Path file,
    List<Score> scores,
    int total,
    String band,
    @Nullable Quote unfinished,
    @Nullable Scorecard before) {
  private static final List<String> BANDS = List.of("ready", "good", "needs work", "not ready");
  private static final String UNRATED = "not rated";
  private static final Pattern LEFT_FOR_LATER =
      Pattern.compile(
          "(?m)(?:^[\\h>#*+\\d.-]*|:\\h)(?:\\[|<!--\\s?|<)?(?:TODO|TBD|FIXME)(?:[:\\]>]|\\.?\\h*$)");

  /** A line that a score rests on. */
  public record Quote(int line, String text) {}

  /** Where a score comes from, or why there is none. */
  public enum Basis {
    COUNTED,
    JUDGED,
    NOT_APPLICABLE,
    NEEDS_JUDGE
  }

  /** From 1 to 5, or 0 for none. */
  public record Score(Pillar pillar, int points, Basis basis, String reason, List<Quote> evidence) {
    public boolean isScored() {
      return points > 0;
    }
  }

  /** {@code judged} gives a model's scores for a file, which fill in what counting leaves open. */
  public static List<Scorecard> of(
      Selection selection, Function<Path, List<Score>> judged, @Nullable FileTree past) {
    Workspace workspace = selection.workspace();
    List<Integer> bands = workspace.settings().bands();
    BiFunction<String, Document, Scorecard> card =
        (name, document) -> {
          Path real = workspace.tree().real(document.path());
          return of(
              name,
              document,
              judged.apply(document.path()),
              bands,
              past == null || !past.isFile(real)
                  ? null
                  : of(
                      name, Document.read(past, real, Limits.SKILL_BYTES), List.of(), bands, null));
        };
    List<Scorecard> cards =
        new ArrayList<>(
            Parallel.map(selection.prompts(), entry -> card.apply(entry.name(), entry.document())));
    selection
        .loose()
        .forEach(
            file ->
                cards.add(
                    card.apply(
                        PathText.name(file),
                        Document.read(workspace.tree(), file, Limits.SKILL_BYTES))));
    return cards;
  }

  private static Scorecard of(
      String name,
      Document document,
      List<Score> judged,
      List<Integer> bands,
      @Nullable Scorecard before) {
    List<Score> scores =
        new Scoring(document)
            .scores().stream()
                .map(
                    counted ->
                        counted.basis() != Basis.NEEDS_JUDGE
                            ? counted
                            : judged.stream()
                                .filter(score -> score.pillar() == counted.pillar())
                                .findFirst()
                                .orElse(counted))
                .toList();
    Quote unfinished = unfinished(document);
    int scaled =
        (int)
            Math.round(
                scores.size()
                    * scores.stream()
                        .filter(Score::isScored)
                        .mapToInt(Score::points)
                        .average()
                        .orElse(1));
    int total = unfinished == null ? scaled : Math.min(scaled, bands.get(2) - 1);
    // Brevity alone makes nothing ready.
    boolean rated =
        unfinished != null
            || (scores.stream().filter(Score::isScored).count() >= 2
                && scores.stream().filter(score -> score.basis() == Basis.NEEDS_JUDGE).count()
                    <= 2);
    return new Scorecard(
        name,
        document.path(),
        scores,
        total,
        !rated
            ? UNRATED
            : IntStream.range(0, BANDS.size())
                .filter(i -> total >= bands.get(i))
                .mapToObj(BANDS::get)
                .findFirst()
                .orElse("rewrite"),
        unfinished,
        before);
  }

  private static @Nullable Quote unfinished(Document document) {
    return Stream.concat(
            Placeholders.in(document).stream().map(Span::start),
            LEFT_FOR_LATER
                .matcher(document.text())
                .results()
                .map(match -> match.end() - 1)
                .filter(at -> !document.markdown().inCode(at)))
        .sorted()
        .findFirst()
        .map(
            at ->
                new Quote(
                    document.lines().lineOf(at),
                    Lines.around(document.text(), at).of(document.text())))
        .orElse(null);
  }

  public boolean isRated() {
    return !band.equals(UNRATED);
  }

  public Optional<Score> earlier(Pillar pillar) {
    return Stream.ofNullable(before)
        .flatMap(card -> card.scores.stream())
        .filter(score -> score.pillar() == pillar)
        .findFirst();
  }

  /** Up to three pillars that fall short, the weakest first. */
  public List<Pillar> weakest() {
    return scores.stream()
        .filter(score -> score.isScored() && score.points() < 4)
        .sorted(Comparator.comparingInt(Score::points))
        .limit(3)
        .map(Score::pillar)
        .toList();
  }
}
