package mdm.output.html;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.host.Budget;
import mdm.host.Catalogue;
import mdm.host.Conflict;
import mdm.io.PathText;
import mdm.io.Resources;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Assessment;
import mdm.prune.Evidence;
import mdm.prune.Pruner;
import mdm.prune.Window;
import mdm.reference.Graph;

/** Builds the page from what validate, budget, conflicts and prune have found. */
public final class Report {
  private static final int BARS = 15;

  private final Workspace workspace;
  private final List<Finding> findings;
  private final Pruner.Result prune;

  private Report(Workspace workspace, List<Finding> findings, Pruner.Result prune) {
    this.workspace = workspace;
    this.findings = findings;
    this.prune = prune;
  }

  public static String html(List<Finding> findings, Pruner.Result prune) {
    Catalogue catalogue = prune.catalogue();
    Page page = new Report(catalogue.workspace(), findings, prune).page(catalogue.conflicts());
    // The style and script are mdm's own files, so they go in unescaped and apart from any data.
    Map<String, String> assets =
        Map.of(
            "style",
            Resources.text(Report.class, "report.css"),
            "script",
            Resources.text(Report.class, "report.js"));
    return new DefaultMustacheFactory()
        .compile(new StringReader(Resources.text(Report.class, "report.html")), "report")
        .execute(new StringWriter(), List.of(assets, page))
        .toString();
  }

  private Page page(List<Conflict> conflicts) {
    long errors = count(findings, Severity.ERROR);
    long warnings = count(findings, Severity.WARNING);
    int pruned = prune.with(Assessment.Verdict.PRUNE).size();
    Budget budget = prune.budget();
    List<Page.Tile> tiles =
        List.of(
            new Page.Tile(Words.number(prune.assessments().size()), "skills", "plain", "skills"),
            new Page.Tile(
                Words.number(errors),
                errors == 1 ? "error" : "errors",
                errors > 0 ? "error" : "good",
                "findings"),
            new Page.Tile(
                Words.number(warnings),
                warnings == 1 ? "warning" : "warnings",
                warnings > 0 ? "warning" : "good",
                "findings"),
            new Page.Tile(
                100L * budget.used() / budget.limit().chars() + "%",
                "of the budget",
                budget.over() ? "error" : "good",
                "budget"),
            new Page.Tile(
                Words.number(conflicts.size()),
                conflicts.size() == 1 ? "conflict" : "conflicts",
                conflicts.stream().anyMatch(Conflict::unreachable) ? "error" : "good",
                "conflicts"),
            new Page.Tile(
                Words.number(pruned),
                "to prune, " + prune.with(Assessment.Verdict.REVIEW).size() + " to review",
                pruned > 0 ? "warning" : "good",
                "prune"));
    return new Page(
        PathText.name(workspace.root()),
        Window.day(prune.window().end()).toString(),
        prune.usage(),
        tiles,
        chart(budget),
        skills(),
        findings.stream().sorted(Comparator.comparing(Finding::severity)).map(this::row).toList(),
        Stream.of(Severity.values())
            .map(
                severity ->
                    new Page.Filter(
                        severity.id(), count(findings, severity), severity != Severity.INFO))
            .toList(),
        conflicts.stream()
            .map(
                conflict ->
                    new Page.ConflictRow(
                        conflict.name(),
                        conflict.why(),
                        conflict.winner() == null ? "not defined" : place(conflict.winner()),
                        conflict.losers().stream().map(this::place).toList(),
                        conflict.remedy()))
            .toList(),
        prune.assessments().stream()
            .filter(assessment -> assessment.verdict() != Assessment.Verdict.KEEP)
            .map(
                assessment ->
                    new Page.Candidate(
                        assessment.skill().name(),
                        Words.id(assessment.verdict()),
                        assessment.evidence().stream().map(Evidence::message).toList()))
            .toList(),
        citers());
  }

  private static long count(List<Finding> some, Severity severity) {
    return some.stream().filter(finding -> finding.severity() == severity).count();
  }

  private String place(Entry entry) {
    return entry.origin().describe() + ": " + workspace.display(entry.root());
  }

  private static Page.Chart chart(Budget budget) {
    int track = Math.max(budget.used(), budget.limit().chars());
    int largest = budget.lines().isEmpty() ? 1 : Math.max(1, budget.lines().get(0).cost());
    String summary =
        Words.number(budget.used())
            + " of "
            + Words.number(budget.limit().chars())
            + " characters"
            + (budget.over()
                ? "; the host would drop " + Words.count(budget.dropped().size(), "description")
                : "");
    return new Page.Chart(
        summary,
        budget.limit().source(),
        budget.over(),
        100L * budget.used() / track,
        100L * budget.limit().chars() / track,
        Words.number(budget.limit().chars()),
        budget.lines().stream()
            .filter(line -> line.cost() > 0)
            .limit(BARS)
            .map(
                line ->
                    new Page.Bar(
                        line.command(),
                        line.cost(),
                        100L * line.cost() / largest,
                        Words.id(line.listed())))
            .toList());
  }

  private List<Page.SkillRow> skills() {
    Map<String, List<Finding>> byName =
        findings.stream().collect(Collectors.groupingBy(Finding::skill));
    return prune.assessments().stream()
        .sorted(Comparator.comparing(assessment -> assessment.skill().name()))
        .map(
            assessment -> {
              Entry skill = assessment.skill();
              List<Finding> own =
                  byName.getOrDefault(skill.name(), List.of()).stream()
                      .filter(
                          finding ->
                              workspace
                                  .tree()
                                  .real(finding.file())
                                  .startsWith(workspace.tree().real(skill.root())))
                      .toList();
              return new Page.SkillRow(
                  skill.name(),
                  skill.description(),
                  assessment.cost(),
                  skill.document().lines().count(),
                  count(own, Severity.ERROR),
                  count(own, Severity.WARNING),
                  assessment.lastChange() == null ? "" : assessment.lastChange().date().toString(),
                  Words.id(assessment.verdict()));
            })
        .toList();
  }

  private Page.FindingRow row(Finding finding) {
    String place =
        workspace.portable(finding.file()) + ":" + finding.line() + ":" + finding.column();
    String request =
        "Fix this in "
            + place
            + " ("
            + finding.rule().id()
            + "): "
            + finding.message()
            + "\nThe line reads: "
            + finding.excerpt().text().strip()
            + "\nSuggested: "
            + finding.help()
            + "\nChange nothing else, then run: mdm validate "
            + Words.shellWord(workspace.portable(finding.file()));
    return new Page.FindingRow(
        finding.severity().id(),
        finding.rule().id(),
        place,
        finding.message(),
        finding.excerpt().text().strip(),
        finding.help(),
        request);
  }

  private List<Page.Citer> citers() {
    Map<String, Set<String>> cites = new TreeMap<>();
    Map<String, Set<String>> citedBy = new TreeMap<>();
    for (Graph.Edge edge : prune.graph().edges()) {
      if (edge.to() != null && !edge.to().equals(edge.from())) {
        String from = edge.from() == null ? workspace.portable(edge.file()) : label(edge.from());
        cites.computeIfAbsent(from, unused -> new TreeSet<>()).add(label(edge.to()));
        citedBy.computeIfAbsent(label(edge.to()), unused -> new TreeSet<>()).add(from);
      }
    }
    return Stream.concat(cites.keySet().stream(), citedBy.keySet().stream())
        .distinct()
        .sorted()
        .map(
            name ->
                new Page.Citer(
                    name,
                    List.copyOf(cites.getOrDefault(name, Set.of())),
                    List.copyOf(citedBy.getOrDefault(name, Set.of()))))
        .toList();
  }

  private static String label(Entry entry) {
    return PathText.name(entry.root());
  }
}
