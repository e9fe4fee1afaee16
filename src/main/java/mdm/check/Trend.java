package mdm.check;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.rule.Severity;
import mdm.git.Commit;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.git.History;
import mdm.host.Usage;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * How the library changed over a period. Each point is a check of the commit of that day; nothing
 * is stored.
 *
 * @param points from the period's start to today; only today without history
 */
public record Trend(
    List<Point> points,
    List<String> added,
    List<String> removed,
    List<Cause> broken,
    List<Cause> mended) {
  private static final int STEPS = 4;

  /** {@code faults} counts errors and warnings by cause. */
  public record Point(LocalDate day, int skills, int faults, int used) {}

  /** {@code today} is the result of the request on the files as they are. */
  public static Trend of(
      Checker.Request request,
      Checker.Result today,
      Histories histories,
      Instant start,
      Instant end) {
    Workspace workspace = request.view().workspace();
    History history =
        request.view().scopes().isEmpty()
            ? histories.of(workspace.tree().real(workspace.root())).orElse(null)
            : null;
    List<Point> points = new ArrayList<>();
    Map<String, Optional<Checker.Result>> byCommit = new HashMap<>();
    Checker.Result first = null;
    for (int step = 0; history != null && !history.head().isEmpty() && step < STEPS; step++) {
      Instant time = start.plus(Duration.between(start, end).multipliedBy(step).dividedBy(STEPS));
      Optional<Commit> commit = history.commitAt(time);
      Optional<Checker.Result> then =
          commit.flatMap(
              at ->
                  byCommit.computeIfAbsent(
                      at.id(), unused -> check(request, histories, history, at)));
      first = step == 0 ? then.orElse(null) : first;
      if (then.isPresent() || (commit.isEmpty() && !history.isShallow())) {
        points.add(
            then.map(result -> point(time, result))
                .orElse(new Point(LocalDate.ofInstant(time, ZoneOffset.UTC), 0, 0, 0)));
      } else if (step == 0) {
        break;
      }
    }
    points.add(point(end, today));
    return points.size() == 1
        ? new Trend(points, List.of(), List.of(), List.of(), List.of())
        : between(points, first, today, histories);
  }

  /** Empty if the library of that day cannot be opened, as when its settings were broken. */
  private static Optional<Checker.Result> check(
      Checker.Request request, Histories histories, History history, Commit commit) {
    View view = request.view();
    Workspace now = view.workspace();
    now.notices().working("checking the library of " + commit.date());
    try {
      FileTree then = history.asOf(commit.id());
      Workspace past =
          Workspace.open(
                  now.host(),
                  now.environment(),
                  then,
                  now.chosen() == null ? null : now.chosen().toString(),
                  message -> {})
              .withoutFallback();
      try (Histories earlier = histories.at(history, commit, then)) {
        Checker.Result result =
            new Checker(
                    new Checker.Request(
                        new View(view.host(), past, view.type(), view.scopes()),
                        List.of(),
                        request.profile(),
                        null,
                        false,
                        request.rules()),
                    earlier)
                .validate();
        // Today's baseline holds for the past too, or accepting a fault would pass for mending it.
        return Optional.of(
            new Checker.Result(
                result.selection(), Baseline.read(now).filter(result.findings()), 0));
      }
    } catch (Refusal unreadable) {
      return Optional.empty();
    }
  }

  private static Point point(Instant time, Checker.Result result) {
    int skills = result.selection().skillCount();
    return new Point(
        LocalDate.ofInstant(time, ZoneOffset.UTC),
        skills,
        faults(result).size(),
        skills == 0 ? 0 : result.selection().catalogue().budget(Usage.NONE).used());
  }

  private static List<Cause> faults(Checker.@Nullable Result result) {
    return result == null
        ? List.of()
        : Cause.of(
            result.findings().stream()
                .filter(finding -> finding.severity() != Severity.INFO)
                .toList());
  }

  /** A skill that was renamed is the same skill, with the same faults. */
  private static Trend between(
      List<Point> points,
      Checker.@Nullable Result then,
      Checker.Result today,
      Histories histories) {
    FileTree tree = today.selection().workspace().tree();
    UnaryOperator<Path> followed =
        file -> {
          Path real = requireNonNull(then).selection().workspace().tree().real(file);
          return tree.exists(real)
              ? tree.real(real)
              : histories.fate(real, null).map(Fate::now).orElse(real);
        };
    Map<Path, String> before = skills(then, followed);
    Map<Path, String> after = skills(today, tree::real);
    Set<String> were = keys(faults(then), followed);
    Set<String> are = keys(faults(today), tree::real);
    return new Trend(
        points,
        onlyIn(after, before),
        onlyIn(before, after),
        faults(today).stream()
            .filter(cause -> Collections.disjoint(were, keys(List.of(cause), tree::real)))
            .toList(),
        faults(then).stream()
            .filter(cause -> Collections.disjoint(are, keys(List.of(cause), followed)))
            .toList());
  }

  private static Map<Path, String> skills(
      Checker.@Nullable Result result, UnaryOperator<Path> today) {
    Map<Path, String> names = new HashMap<>();
    Stream.ofNullable(result)
        .flatMap(some -> some.selection().entries().stream())
        .filter(Entry::isSkill)
        .forEach(skill -> names.put(today.apply(skill.file()), skill.name()));
    return names;
  }

  private static List<String> onlyIn(Map<Path, String> one, Map<Path, String> other) {
    return one.entrySet().stream()
        .filter(
            skill -> !other.containsKey(skill.getKey()) && !other.containsValue(skill.getValue()))
        .map(Map.Entry::getValue)
        .sorted()
        .toList();
  }

  private static Set<String> keys(List<Cause> causes, UnaryOperator<Path> today) {
    return causes.stream()
        .flatMap(cause -> cause.places().stream())
        .map(
            finding ->
                (finding.rule().isAboutItsFile() ? today.apply(finding.file()) : "")
                    + " "
                    + (finding.reference() == null ? finding.rule().id() : "")
                    + " "
                    + finding.subject())
        .collect(Collectors.toSet());
  }
}
