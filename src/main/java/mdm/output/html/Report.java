package mdm.output.html;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.Cause;
import mdm.check.Trend;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.git.Commit;
import mdm.git.History;
import mdm.host.Budget;
import mdm.io.PathText;
import mdm.io.Resources;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Advice;
import mdm.prune.Assessment;
import mdm.prune.Pruner;
import mdm.prune.Window;
import org.jspecify.annotations.Nullable;

/** Builds the page from what validate, budget, conflicts and prune have found. */
public final class Report {
  private static final int LARGEST = 10;
  private static final int MOST_OPEN_FAULTS = 20;

  private final Workspace workspace;
  private final List<Cause> faults;
  private final Pruner.Result prune;
  private final Links links;
  private final Actions actions;
  private final String options;

  private Report(List<Finding> findings, Advice advice, @Nullable History history) {
    prune = advice.result();
    options = advice.options();
    workspace = prune.catalogue().workspace();
    faults = Cause.of(findings.stream().sorted(Comparator.comparing(Finding::severity)).toList());
    links = new Links(workspace, history, prune.assessments());
    actions = new Actions(advice, links);
  }

  public static String html(
      List<Finding> findings, Advice advice, Trend trend, @Nullable History history) {
    Page page = new Report(findings, advice, history).page(trend);
    // The style and script are mdm's own files, so they go in unescaped and apart from any data.
    Map<String, String> assets =
        Map.of(
            "style",
            Resources.text(Report.class, "report.css"),
            "script",
            Resources.text(Report.class, "report.js"));
    return new DefaultMustacheFactory(name -> new StringReader(Resources.text(Report.class, name)))
        .compile("report.html")
        .execute(new StringWriter(), List.of(assets, page))
        .toString();
  }

  private Page page(Trend trend) {
    return new Page(
        links.title(),
        Window.day(prune.window().end()).toString(),
        prune.checked() + " " + prune.usage(),
        Charts.of(trend, prune.budget(), links, prune.assessments()),
        actions.first(faults),
        actions.lists(),
        Stream.of(Severity.values())
            .map(
                severity ->
                    new Page.Filter(
                        severity.id(), count(faults, severity), severity != Severity.INFO))
            .toList(),
        topics(),
        gauge(prune.budget()),
        prune.catalogue().conflicts().stream()
            .map(
                conflict ->
                    new Page.ConflictRow(
                        conflict.name(),
                        conflict.why(),
                        conflict.winner() == null ? "not defined" : place(conflict.winner()),
                        conflict.losers().stream().map(this::place).toList(),
                        conflict.remedy()))
            .toList(),
        panels());
  }

  private static long count(List<Cause> some, Severity severity) {
    return some.stream().filter(cause -> cause.first().severity() == severity).count();
  }

  private String place(Entry entry) {
    return entry.origin().describe() + ": " + workspace.display(entry.root());
  }

  private List<Page.Topic> topics() {
    Map<String, List<Cause>> byTopic =
        faults.stream()
            .collect(Collectors.groupingBy(this::topicOf, LinkedHashMap::new, Collectors.toList()));
    boolean few = faults.size() - count(faults, Severity.INFO) <= MOST_OPEN_FAULTS;
    return byTopic.entrySet().stream()
        .map(
            topic ->
                new Page.Topic(
                    topic.getKey(),
                    Words.count(count(topic.getValue(), Severity.ERROR), "error")
                        + ", "
                        + Words.count(count(topic.getValue(), Severity.WARNING), "warning"),
                    few || byTopic.size() == 1,
                    topic.getValue().stream().map(this::fault).toList()))
        .toList();
  }

  private String topicOf(Cause cause) {
    String name = cause.first().skill();
    return links
        .ownerOf(cause.first().file())
        .map(one -> prune.catalogue().plugin(one.skill()))
        .filter(plugin -> !plugin.isEmpty())
        .orElse(
            name.indexOf('.') > 0 && !name.endsWith(".md") && !name.endsWith(".json")
                ? name.substring(0, name.indexOf('.'))
                : "library");
  }

  private Page.Fault fault(Cause cause) {
    Finding finding = cause.first();
    String request =
        finding.rule().id()
            + ": "
            + finding.message()
            + "\n"
            + cause.places().stream()
                .map(
                    place ->
                        "  "
                            + workspace.portable(place.file())
                            + ":"
                            + place.line()
                            + ":"
                            + place.column()
                            + " reads: "
                            + place.excerpt().text().strip()
                            + "\n")
                .collect(joining())
            + "  Suggested: "
            + finding.help();
    return new Page.Fault(
        finding.severity().id(),
        finding.rule().id(),
        finding.message(),
        links.skillAt(finding.file(), finding.skill()),
        cause.places().stream()
            .map(place -> links.line(place.file(), place.line()))
            .distinct()
            .toList(),
        links.commit(finding.reference() == null ? null : finding.reference().commit()),
        finding.excerpt().text().strip(),
        finding.help(),
        request);
  }

  private Page.Gauge gauge(Budget budget) {
    int track = Math.max(budget.used(), budget.limit().chars());
    Function<Budget.Line, Page.Link> link =
        line ->
            new Page.Link(
                line.command() + ": " + Words.count(line.cost(), "character"),
                links.skillAt(line.entry().file(), "").href());
    return new Page.Gauge(
        Words.number(budget.used())
            + " of "
            + Words.number(budget.limit().chars())
            + " characters, with all that this machine loads"
            + (budget.plugin().isEmpty() ? "" : " and the largest plugin, " + budget.plugin()),
        budget.limit().source() + "; see: mdm budget" + options,
        budget.over(),
        100L * budget.used() / track,
        100L * budget.limit().chars() / track,
        Words.number(budget.limit().chars()),
        Stream.of(
                new Page.Change(
                    "The host would drop " + Words.count(budget.dropped().size(), "description"),
                    budget.dropped().stream().map(link).toList()),
                new Page.Change(
                    "The largest entries",
                    budget.lines().stream()
                        .filter(line -> line.cost() > 0)
                        .limit(LARGEST)
                        .map(link)
                        .toList()))
            .filter(list -> !list.items().isEmpty())
            .toList());
  }

  private List<Page.Panel> panels() {
    Map<String, List<Finding>> bySkill = new HashMap<>();
    for (Cause cause :
        faults.stream().filter(one -> one.first().severity() != Severity.INFO).toList()) {
      Map<String, Finding> firstIn = new LinkedHashMap<>();
      cause
          .places()
          .forEach(
              place ->
                  links
                      .ownerOf(place.file())
                      .ifPresent(skill -> firstIn.putIfAbsent(links.id(skill), place)));
      firstIn.forEach(
          (id, place) -> bySkill.computeIfAbsent(id, unused -> new ArrayList<>()).add(place));
    }
    Set<Entry> dropped =
        prune.budget().dropped().stream().map(Budget.Line::entry).collect(Collectors.toSet());
    return prune.assessments().stream()
        .sorted(Comparator.comparing(one -> one.skill().name()))
        .map(
            one ->
                panel(
                    one,
                    bySkill.getOrDefault(links.id(one), List.of()),
                    dropped.contains(one.skill())))
        .toList();
  }

  private Page.Panel panel(Assessment one, List<Finding> own, boolean dropped) {
    Entry skill = one.skill();
    List<Page.Fact> facts =
        new ArrayList<>(
            own.stream()
                .map(
                    finding ->
                        new Page.Fact(
                            finding.message(), links.line(finding.file(), finding.line())))
                .toList());
    facts.addAll(
        actions.facts(
            one.evidence().stream()
                .filter(
                    fact ->
                        own.stream()
                            .noneMatch(finding -> fact.message().startsWith(finding.message())))
                .toList()));
    Commit change = one.lastChange();
    return new Page.Panel(
        links.id(one),
        skill.name(),
        skill.description(),
        links.line(skill.file(), 1),
        one.cost(),
        skill.document().lines().count(),
        own.size(),
        change == null ? "" : change.date() + " by " + change.author(),
        links.commit(change),
        one.action() == Assessment.Action.NONE ? "" : Words.id(one.action()),
        Stream.of(own.isEmpty() ? "" : Words.count(own.size(), "fault"), dropped ? "name-only" : "")
            .filter(tag -> !tag.isEmpty())
            .map(tag -> new Page.Link(tag, null))
            .toList(),
        facts,
        Stream.of(
                new Page.Change(
                    "Cites",
                    prune.graph().from(skill).stream()
                        .filter(edge -> edge.to() != null && !edge.to().equals(skill))
                        .map(
                            edge ->
                                links.skillAt(
                                    edge.target(), PathText.name(requireNonNull(edge.to()).root())))
                        .distinct()
                        .toList()),
                new Page.Change(
                    "Cited by",
                    prune.graph().to(skill).stream()
                        .map(edge -> links.skillAt(edge.file(), workspace.portable(edge.file())))
                        .distinct()
                        .toList()))
            .filter(list -> !list.items().isEmpty())
            .toList());
  }
}
