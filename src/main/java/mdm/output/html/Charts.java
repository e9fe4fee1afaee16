package mdm.output.html;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.Cause;
import mdm.check.Trend;
import mdm.host.Budget;
import mdm.io.Words;
import mdm.prune.Assessment;

/** Draws the period. */
final class Charts {
  private static final int LEFT = 24;
  private static final int WIDTH = 252;
  private static final int FLOOR = 78;
  private static final int HEIGHT = 56;

  private Charts() {}

  static Page.Quarter of(Trend trend, Budget budget, Links links, List<Assessment> skills) {
    List<Trend.Point> points = trend.points();
    boolean known = points.size() > 1;
    Trend.Point now = points.get(points.size() - 1);
    int limit = budget.limit().chars();
    List<Page.Chart> charts =
        List.of(
            chart(
                "skills",
                points,
                Trend.Point::skills,
                "",
                known
                    ? trend.added().size() + " added, " + trend.removed().size() + " removed"
                    : "",
                "plain"),
            chart(
                "faults",
                points,
                Trend.Point::faults,
                "",
                known ? trend.broken().size() + " new, " + trend.mended().size() + " mended" : "",
                now.faults() == 0 ? "good" : "warning"),
            chart(
                "of the budget",
                points,
                point -> (int) (100L * point.used() / limit),
                "%",
                Words.number(now.used()) + " of " + Words.number(limit) + " characters",
                now.used() > limit ? "error" : "good"));
    Map<String, Page.Link> panels =
        skills.stream()
            .collect(
                Collectors.toMap(
                    one -> one.skill().name(), links::skill, (first, second) -> first));
    Function<Cause, String> named = cause -> cause.first().skill() + ": " + cause.first().message();
    return new Page.Quarter(
        known ? "Since " + points.get(0).day() : "Today (there is no history to compare with)",
        charts,
        Stream.of(
                change(
                    "added",
                    trend.added().stream()
                        .map(name -> panels.getOrDefault(name, new Page.Link(name, null)))
                        .toList(),
                    "skill"),
                change(
                    "removed",
                    trend.removed().stream().map(name -> new Page.Link(name, null)).toList(),
                    "skill"),
                change(
                    "new",
                    trend.broken().stream()
                        .map(
                            cause ->
                                new Page.Link(
                                    named.apply(cause),
                                    links.skillAt(cause.first().file(), "").href()))
                        .toList(),
                    "fault"),
                change(
                    "mended, or gone with a skill",
                    trend.mended().stream()
                        .map(cause -> new Page.Link(named.apply(cause), null))
                        .toList(),
                    "fault"))
            .filter(change -> !change.items().isEmpty())
            .toList());
  }

  private static Page.Change change(String what, List<Page.Link> items, String noun) {
    return new Page.Change(Words.count(items.size(), noun) + " " + what, items);
  }

  private static Page.Chart chart(
      String label,
      List<Trend.Point> points,
      ToIntFunction<Trend.Point> figure,
      String unit,
      String change,
      String tone) {
    int most = Math.max(1, points.stream().mapToInt(figure).max().orElse(0));
    List<Page.Dot> dots = new ArrayList<>();
    for (int i = 0; points.size() > 1 && i < points.size(); i++) {
      int value = figure.applyAsInt(points.get(i));
      long y = FLOOR - (long) HEIGHT * value / most;
      dots.add(
          new Page.Dot(
              LEFT + (long) WIDTH * i / (points.size() - 1), y, y - 8, Words.number(value) + unit));
    }
    Trend.Point now = points.get(points.size() - 1);
    return new Page.Chart(
        label,
        Words.number(figure.applyAsInt(now)) + unit,
        change,
        tone,
        dots.stream().map(dot -> dot.x() + "," + dot.y()).collect(joining(" ")),
        dots,
        points.get(0).day().toString(),
        now.day().toString(),
        points.stream()
            .map(point -> figure.applyAsInt(point) + unit + " on " + point.day())
            .collect(joining(", ")));
  }
}
