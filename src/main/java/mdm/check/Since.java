package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.check.rule.Finding;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;
import mdm.git.Commit;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.git.History;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.Refusal;
import mdm.library.Workspace;

/**
 * The pull-request check. It runs the same check on the project as it was, with the history that it
 * had then, and keeps only the findings that are new.
 */
final class Since {
  /** Advice that has become a fault is news. */
  private record Key(Path file, String kind, String subject, boolean isAdvice) {}

  private final Checker.Request request;
  private final FileTree now;
  private final Histories histories;
  private final History history;
  private final Optional<Commit> base;
  private final Lazy<Map<Key, Integer>> old;

  Since(Checker.Request request, String ref, Histories histories, List<Rule> rules) {
    this.request = request;
    this.histories = histories;
    now = request.view().workspace().tree();
    history = historyOf(request.view().workspace(), histories);
    base = history.baseOf(ref);
    old = new Lazy<>(() -> check(history.asOf(ref), rules));
  }

  List<Finding> filter(List<Finding> findings) {
    if (findings.isEmpty()) {
      return findings;
    }
    Map<Key, Integer> left = new HashMap<>(old.get());
    List<Finding> news = new ArrayList<>();
    for (Finding finding : findings) {
      Key key = key(now.real(finding.file()), finding);
      Key asFault = new Key(key.file(), key.kind(), key.subject(), false);
      if (!take(left, key) && !take(left, asFault)) {
        news.add(finding);
      }
    }
    return news;
  }

  private static boolean take(Map<Key, Integer> left, Key key) {
    return left.merge(key, -1, Integer::sum) >= 0;
  }

  private Map<Key, Integer> check(FileTree then, List<Rule> rules) {
    Selection selection = Selection.of(request.view().on(then), targetsIn(then));
    Map<Key, Integer> found = new HashMap<>();
    try (Histories earlier =
        base.map(commit -> histories.at(history, commit, then)).orElseGet(histories::off)) {
      new Inspection(selection, request.profile(), rules, request.rules().hosts(), earlier)
          .findings()
          .forEach(
              finding ->
                  found.merge(key(today(then.real(finding.file())), finding), 1, Integer::sum));
    }
    return found;
  }

  /** A target may not have existed then, so only those that did are checked, with the library. */
  private List<String> targetsIn(FileTree then) {
    if (request.targets().isEmpty()) {
      return List.of();
    }
    View view = request.view();
    Workspace past = view.workspace().on(then);
    return Stream.concat(
            Stream.of(past.library()), request.targets().stream().map(past.environment()::resolve))
        .filter(
            path ->
                then.isFile(path)
                    || !past.entriesUnder(path, view.type()).isEmpty()
                    || Selection.hasPagesIn(past, path))
        .map(Path::toString)
        .toList();
  }

  /** A page that has moved takes its faults along. */
  private Path today(Path page) {
    return now.exists(page) ? now.real(page) : history.fate(page, null).map(Fate::now).orElse(page);
  }

  private static Key key(Path file, Finding finding) {
    return new Key(
        finding.rule().isAboutItsFile() ? file : Path.of(""),
        finding.kind(),
        finding.subject(),
        finding.severity() == Severity.INFO);
  }

  static History historyOf(Workspace workspace, Histories histories) {
    return histories
        .of(workspace.tree().real(workspace.library()))
        .orElseThrow(
            () ->
                new Refusal(
                    "--since needs git history, and "
                        + workspace.display(workspace.library())
                        + " has none that mdm may read",
                    "run it inside a repository, and without --no-git"));
  }
}
