package mdm.check;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mdm.check.rule.Finding;
import mdm.check.rule.Rule;
import mdm.git.Commit;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.git.History;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.library.Workspace;
import mdm.reference.judge.Auditor;
import mdm.reference.judge.Stale;
import org.jspecify.annotations.Nullable;

/**
 * The pull-request check: validates the library as it was, and keeps only the findings that are
 * new.
 */
final class Since {
  private record Key(Path file, String rule, String subject) {}

  private final FileTree now;
  private final History history;
  private final String ref;
  private final Map<Path, Set<String>> written = new HashMap<>();
  private final Map<Key, Integer> old = new HashMap<>();
  private final Map<Path, Set<String>> unresolved = new HashMap<>();

  Since(Checker.Request request, String ref, Histories histories, List<Rule> rules) {
    View view = request.view();
    Workspace workspace = view.workspace();
    now = workspace.tree();
    this.ref = ref;
    history = historyOf(workspace, histories);
    FileTree then = history.asOf(ref);
    // A target may not have existed then, so only those that did are checked, with the library.
    Workspace past = workspace.on(then);
    Selection selection =
        Selection.of(
            view.on(then),
            Stream.concat(
                    Stream.of(workspace.library()),
                    request.targets().stream().map(workspace.environment()::resolve))
                .filter(
                    path ->
                        !request.targets().isEmpty()
                            && (then.isFile(path)
                                || !past.entriesUnder(path, view.type()).isEmpty()
                                || Selection.hasPagesIn(past, path)))
                .map(Path::toString)
                .toList());
    UnaryOperator<Path> today =
        file -> {
          Path real = then.real(file);
          return now.exists(real)
              ? now.real(real)
              : history.fate(real, null).map(Fate::now).orElse(real);
        };
    try (Histories none = histories.off()) {
      new Inspection(selection, request.profile(), rules, request.rules().hosts(), none)
          .findings()
          .forEach(
              finding -> old.merge(key(today.apply(finding.file()), finding), 1, Integer::sum));
      Auditor auditor = selection.auditor(none);
      selection
          .sites()
          .forEach(
              site -> {
                unresolved.put(today.apply(site.file()), auditor.unresolved(site));
                written.put(today.apply(site.file()), Auditor.written(site));
              });
    }
  }

  private static Key key(Path file, Finding finding) {
    return new Key(
        finding.rule().isAboutItsFile() ? file : Path.of(""),
        finding.rule().id(),
        finding.subject());
  }

  List<Finding> filter(List<Finding> findings) {
    Map<Key, Integer> left = new HashMap<>(old);
    return findings.stream()
        .filter(
            finding -> {
              Path file = now.real(finding.file());
              return !wasStale(file, finding.reference())
                  && left.merge(key(file, finding), -1, Integer::sum) < 0;
            })
        .toList();
  }

  /** Whether the page already had the mention, and it already named nothing. */
  private boolean wasStale(Path file, @Nullable Stale stale) {
    if (stale == null || !written.containsKey(file)) {
      return false;
    }
    Commit cause = stale.commit();
    return unresolved.getOrDefault(file, Set.of()).contains(stale.target())
        || (cause != null
            && written.get(file).contains(stale.target())
            && history.contents().isSharedWith(ref, cause));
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
