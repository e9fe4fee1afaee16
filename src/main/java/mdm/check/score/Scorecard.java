package mdm.check.score;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import mdm.check.Selection;
import mdm.document.Document;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.library.Workspace;

/**
 * Five scores for a prompt. It is a heuristic over the text, not a test of how an agent behaves.
 */
public record Scorecard(String name, Path file, List<Score> scores, int total, String band) {
  private static final List<String> BANDS = List.of("ready", "good", "needs work", "not ready");

  /** A line that a score rests on. */
  public record Quote(int line, String text) {}

  /** From 1 to 5, or 0 where the language keeps mdm from judging. */
  public record Score(Pillar pillar, int points, String reason, List<Quote> evidence) {
    public boolean isScored() {
      return points > 0;
    }
  }

  public static List<Scorecard> of(Selection selection) {
    Workspace workspace = selection.workspace();
    List<Integer> bands = workspace.settings().bands();
    List<Scorecard> cards =
        new ArrayList<>(
            Parallel.map(
                selection.entries().stream()
                    .filter(entry -> !entry.type().isRules() || !selection.whole())
                    .toList(),
                entry -> of(entry.name(), entry.document(), bands)));
    selection
        .loose()
        .forEach(
            file ->
                cards.add(
                    of(
                        PathText.name(file),
                        Document.read(workspace.tree(), file, Limits.SKILL_BYTES),
                        bands)));
    return cards;
  }

  private static Scorecard of(String name, Document document, List<Integer> bands) {
    List<Score> scores = new Scoring(document).scores();
    int total =
        (int)
            Math.round(
                scores.size()
                    * scores.stream()
                        .filter(Score::isScored)
                        .mapToInt(Score::points)
                        .average()
                        .orElse(1));
    return new Scorecard(
        name,
        document.path(),
        scores,
        total,
        IntStream.range(0, BANDS.size())
            .filter(i -> total >= bands.get(i))
            .mapToObj(BANDS::get)
            .findFirst()
            .orElse("rewrite"));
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
