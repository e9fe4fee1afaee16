package mdm.output.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdm.check.Cause;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.host.Budget;
import mdm.io.Words;
import mdm.prune.Advice;
import mdm.prune.Assessment;
import mdm.prune.Evidence;
import mdm.prune.Group;
import mdm.prune.Pruner;

/** What the team should do, as the page words it. */
final class Actions {
  private static final int FIRST = 5;
  private static final int MOST_FACTS = 4;

  private final Pruner.Result prune;
  private final Advice advice;
  private final Links links;

  Actions(Advice advice, Links links) {
    this.advice = advice;
    this.links = links;
    prune = advice.result();
  }

  List<Page.Listing> lists() {
    return Stream.of(
            new Page.Listing(
                "Retire",
                prune.toRetire().size(),
                prune.toRetire().stream().map(this::of).toList()),
            new Page.Listing(
                "Repair",
                prune.toRepair().size(),
                prune.toRepair().stream().map(this::of).toList()),
            new Page.Listing(
                "Merge", prune.groups().size(), prune.groups().stream().map(this::of).toList()))
        .toList();
  }

  /**
   * The head of each list, so that no long one crowds out the rest; then more of each. One skill
   * comes once.
   */
  List<Page.Action> first(List<Cause> faults) {
    List<Page.Action> broken =
        faults.stream()
            .filter(
                cause ->
                    cause.first().severity() == Severity.ERROR && cause.first().reference() == null)
            .map(this::of)
            .toList();
    List<Page.Action> others =
        faults.stream()
            .filter(cause -> cause.first().severity() != Severity.INFO)
            .map(this::of)
            .toList();
    List<Page.Listing> lists = lists();
    List<List<Page.Action>> queues =
        List.of(broken, budget(), lists.get(0).items(), lists.get(1).items());
    Map<String, Page.Action> chosen = new LinkedHashMap<>();
    for (int rank = 0; rank < FIRST; rank++) {
      for (List<Page.Action> queue : queues) {
        queue.stream()
            .skip(rank)
            .findFirst()
            .ifPresent(action -> chosen.putIfAbsent(action.subject().text(), action));
      }
    }
    Stream.concat(others.stream(), lists.get(2).items().stream())
        .forEach(action -> chosen.putIfAbsent(action.subject().text(), action));
    return chosen.values().stream().limit(FIRST).toList();
  }

  private List<Page.Action> budget() {
    Budget budget = prune.budget();
    return budget.dropped().stream()
        .limit(1)
        .map(
            largest ->
                new Page.Action(
                    "shorten",
                    "error",
                    new Page.Link("the listing", "#budget"),
                    List.of(
                        new Page.Fact(
                            "it is "
                                + Words.count(budget.excess(), "character")
                                + " over, so the host drops "
                                + Words.count(budget.dropped().size(), "description"),
                            null)),
                    links.owner(largest.entry().file()),
                    "mdm budget" + advice.options()))
        .toList();
  }

  private Page.Action of(Cause cause) {
    Finding finding = cause.first();
    String target =
        links
            .ownerOf(finding.file())
            .map(advice::word)
            .orElse(Words.shellWord(prune.catalogue().workspace().display(finding.file())));
    return new Page.Action(
        "mend",
        finding.severity().id(),
        links.skillAt(finding.file(), finding.skill()),
        List.of(new Page.Fact(finding.message(), links.line(finding.file(), finding.line()))),
        links.owner(finding.file()),
        (finding.fixable()
                ? "mdm validate --fix "
                : links.ownerOf(finding.file()).isPresent() ? "mdm edit " : "mdm validate ")
            + target
            + advice.options());
  }

  private Page.Action of(Assessment skill) {
    boolean retire = skill.action() == Assessment.Action.RETIRE;
    return new Page.Action(
        Words.id(skill.action()),
        retire ? "error" : "warning",
        links.skill(skill),
        facts(
            (retire ? skill.facts(Evidence.Weight.RETIRE) : skill.repairs())
                .stream().limit(MOST_FACTS).toList()),
        links.owner(skill.skill().file()),
        advice.of(skill));
  }

  private Page.Action of(Group group) {
    return new Page.Action(
        "merge?",
        "plain",
        new Page.Link(Words.some(group.names(), 4), links.skill(group.members().get(0)).href()),
        List.of(
            new Page.Fact(
                group.reason() + "; together they take " + Words.count(group.cost(), "character"),
                null)),
        links.owner(group.members().get(0).skill().file()),
        advice.of(group));
  }

  List<Page.Fact> facts(List<Evidence> evidence) {
    return evidence.stream()
        .map(
            fact ->
                new Page.Fact(
                    fact.message(),
                    fact.place() == null
                        ? null
                        : links.line(fact.place().file(), fact.place().line())))
        .toList();
  }
}
