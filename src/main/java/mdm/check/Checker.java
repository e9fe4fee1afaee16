package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.check.rule.CitationRule;
import mdm.check.rule.Finding;
import mdm.check.rule.Findings;
import mdm.check.rule.JudgedRule;
import mdm.check.rule.Profile;
import mdm.check.rule.Rule;
import mdm.check.rule.Severity;
import mdm.check.rules.Rules;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.git.Histories;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Settings;
import mdm.library.Skipped;
import mdm.library.Workspace;
import mdm.reference.judge.Decision;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Site;
import org.jspecify.annotations.Nullable;

/** The one way to check. Every command sees the same findings under the same baseline. */
public final class Checker {
  /**
   * What to check.
   *
   * @param targets names and paths; empty for everything
   * @param since a git revision, to keep only what is new since then
   * @param baseline whether to leave out what the baseline accepts
   */
  public record Request(
      View view,
      List<String> targets,
      Profile profile,
      @Nullable String since,
      boolean baseline,
      RuleChoice rules) {

    public Request on(FileTree files) {
      return new Request(view.on(files), targets, profile, since, baseline, rules);
    }

    /** The same request, of the files as a plan will leave them. */
    Request after(Plan plan) {
      Workspace workspace = view.workspace();
      List<String> moved =
          targets.stream()
              .map(
                  target -> {
                    Path real = workspace.tree().real(workspace.environment().resolve(target));
                    return plan.afterMoves(real).equals(real)
                        ? target
                        : plan.afterMoves(real).toString();
                  })
              .toList();
      return new Request(view.on(plan.preview()), moved, profile, since, baseline, rules);
    }
  }

  /** {@code baselined} counts the findings that were left out because the baseline accepts them. */
  public record Result(Selection selection, List<Finding> findings, int baselined) {
    public Tally tally() {
      return Tally.of(findings);
    }

    private Result byPriority() {
      return new Result(
          selection,
          findings.stream().sorted(Comparator.comparing(Finding::severity)).toList(),
          baselined);
    }

    /** What was not checked, and why. */
    public List<Skipped> skipped() {
      return selection.isAllOfAProject() ? Omissions.of(selection) : List.of();
    }

    /** The stale citations among the errors and warnings, by the real path of their file. */
    public Map<Path, List<Stale>> stale() {
      Map<Path, List<Stale>> byFile = new HashMap<>();
      for (Finding finding : findings) {
        if (finding.reference() != null && finding.severity() != Severity.INFO) {
          byFile
              .computeIfAbsent(
                  selection.workspace().tree().real(finding.file()), unused -> new ArrayList<>())
              .add(finding.reference());
        }
      }
      return byFile;
    }
  }

  /** The changes, how many findings they mend, and a checker of the files that result. */
  public record Repairs(Plan plan, int fixed, Checker after) {
    public long files() {
      return plan.changes().stream()
          .map(change -> plan.afterMoves(change.path()))
          .distinct()
          .count();
    }
  }

  /** The new baseline, the result under it, and how many findings it keeps that this run missed. */
  public record Acceptance(Plan plan, Result after, int kept) {}

  private final Request request;
  private final Workspace workspace;
  private final Histories histories;
  private final Map<List<Rule>, Since> pasts;
  private final Request original;

  public Checker(Request request, Histories histories) {
    this(request, histories, request, new HashMap<>());
  }

  private Checker(
      Request request, Histories histories, Request original, Map<List<Rule>, Since> pasts) {
    this.request = request;
    this.histories = histories;
    this.original = original;
    this.pasts = pasts;
    workspace = request.view().workspace();
  }

  public Result validate() {
    return run(Rules.ofValidate(), finding -> true);
  }

  /** Advice by priority, with validate's errors as the first. */
  public Result review() {
    boolean chosen = !request.rules().selected().isEmpty();
    return run(
            Rules.all(),
            finding ->
                chosen
                    || finding.severity() == Severity.ERROR
                    || (finding.rule().stage() != Rule.Stage.VALIDATE && !finding.isUnreached()))
        .byPriority();
  }

  /** The same result with a model's remarks, under the same settings and comments. */
  public Result with(Result review, List<JudgedRule.Remark> remarks) {
    Collector collector = new Collector(workspace);
    List<Rule> rules = request.rules().among(Rules.all(), workspace.settings());
    for (JudgedRule.Remark remark : remarks) {
      for (Rule rule : rules) {
        if (rule instanceof JudgedRule judged && rule.id().equals(remark.rule())) {
          judged.report(remark, new Findings(rule, remark.name(), remark.document(), collector));
        }
      }
    }
    return new Result(
            review.selection(),
            Stream.concat(review.findings().stream(), collector.findings().stream()).toList(),
            review.baselined())
        .byPriority();
  }

  /** The files at the revision of --since, if it was given. */
  public Optional<FileTree> past() {
    return Optional.ofNullable(request.since())
        .map(ref -> Since.historyOf(workspace, histories).asOf(ref));
  }

  /** What validate says of citations, without the cost of its other rules. */
  public Result citations() {
    return run(citationRules(), finding -> true);
  }

  /** The mentions on one line of a file, which must be the request's only target. */
  public List<Explained> explain(Path file, int line) {
    Selection selection = select(request);
    Path real = workspace.tree().real(file);
    Site site =
        selection
            .sites()
            .filter(page -> page.file().equals(real))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        workspace.display(file) + " is not a page that mdm checks",
                        "give a Markdown file"));
    Lines lines = site.document().required().lines();
    if (line < 1 || line > lines.count()) {
      throw new Refusal(
          workspace.display(file) + " has " + Words.count(lines.count(), "line"),
          "give a line from 1 to " + Math.max(1, lines.count()));
    }
    List<Finding> all = find(selection, citationRules());
    List<Finding> shown = Baseline.read(workspace).filter(all);
    boolean onlyWhenNamed =
        Selection.of(request.view(), List.of()).sites().noneMatch(page -> page.file().equals(real));
    List<Explained> found = new ArrayList<>();
    for (Decision decision : selection.auditor(histories).judge(site)) {
      Span span = decision.facts().mention().span();
      if (lines.lineOf(span.start()) == line && decision.isWorthTelling()) {
        Optional<Finding> finding =
            all.stream().filter(one -> isOf(one, real, decision)).findFirst();
        found.add(
            new Explained(
                lines.columnOf(span.start()),
                decision,
                finding,
                finding.isPresent() && !shown.contains(finding.get()),
                onlyWhenNamed));
      }
    }
    found.sort(Comparator.comparingInt(Explained::column));
    return found;
  }

  private boolean isOf(Finding finding, Path file, Decision decision) {
    Stale stale = finding.reference();
    return stale != null
        && stale.reason() == decision.reason()
        && stale.span().equals(decision.facts().mention().span())
        && workspace.tree().real(finding.file()).equals(file);
  }

  private static List<Rule> citationRules() {
    return Rules.all().stream().filter(CitationRule.class::isInstance).toList();
  }

  /** The baseline accepts findings without hiding them from repair. */
  public Repairs fix(boolean unsafe) {
    Fixer.Result result =
        Fixer.plan(
            select(request),
            unsafe,
            draft -> find(select(request.after(draft)), Rules.ofValidate()));
    return new Repairs(
        result.plan(),
        result.fixed(),
        new Checker(request.after(result.plan()), histories, original, pasts));
  }

  public Acceptance accept() {
    Selection selection = select(request);
    List<Finding> findings = find(selection, Rules.ofValidate());
    View view = request.view();
    boolean everything =
        view.type().equals(DocType.SKILL)
            && view.scopes().isEmpty()
            && request.targets().isEmpty()
            && workspace.chosen() == null;
    Baseline baseline = Baseline.read(workspace);
    boolean sawHistory = histories.isWhole(workspace.tree().real(workspace.root()));
    Plan plan = baseline.rewrite(selection, everything, findings, sawHistory);
    int accepted =
        (int) findings.stream().filter(finding -> finding.severity() != Severity.INFO).count();
    return new Acceptance(
        plan, new Result(selection, List.of(), accepted), baseline.size() - accepted);
  }

  private Result run(List<Rule> rules, Predicate<Finding> wanted) {
    Selection selection = select(request);
    List<Finding> all = find(selection, rules);
    List<Finding> left =
        (request.baseline() ? Baseline.read(workspace).filter(all) : all)
            .stream().filter(wanted).toList();
    return new Result(selection, left, (int) all.stream().filter(wanted).count() - left.size());
  }

  private static Selection select(Request request) {
    return Selection.of(request.view(), request.targets());
  }

  private List<Finding> find(Selection selection, List<Rule> usual) {
    requireKnownRules(workspace.settings());
    List<Rule> rules = request.rules().among(usual, workspace.settings());
    String ref = request.since();
    Since since =
        ref == null
            ? null
            : pasts.computeIfAbsent(rules, same -> new Since(original, ref, histories, same));
    List<Finding> findings =
        new Inspection(selection, request.profile(), rules, request.rules().hosts(), histories)
            .findings();
    return new Skips(selection, request.profile(), request.rules().hosts())
        .weigh(since == null ? findings : since.filter(findings));
  }

  private static void requireKnownRules(Settings settings) {
    for (String id : settings.rules().keySet()) {
      if (Rules.named(id).isEmpty()) {
        throw new Refusal(
            settings.file() + ": there is no rule '" + id + "'",
            Words.suggest(id, Rules.ids(), "see the rules with: mdm explain"));
      }
    }
  }
}
