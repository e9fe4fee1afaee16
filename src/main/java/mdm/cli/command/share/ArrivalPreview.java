package mdm.cli.command.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.author.Creator;
import mdm.check.Cause;
import mdm.check.Checker;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.host.Budget;
import mdm.host.Usage;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Workspace;
import mdm.share.Arrival;
import mdm.term.Ink;

/** Shows what is about to come in: its risks, its faults, and what it costs. */
final class ArrivalPreview {
  private static final int MOST_RISKS = 12;

  private final Invocation call;
  private final Map<String, Arrival> arrivals;

  ArrivalPreview(Invocation call, Map<String, Arrival> arrivals) {
    this.call = call;
    this.arrivals = arrivals;
  }

  /** {@code after} are the files as they will be. */
  void print(FileTree after) {
    Workspace workspace = call.workspace();
    View view =
        new View(call.machine().host(), workspace.withoutFallback(), DocType.SKILL, Set.of());
    List<String> folders =
        arrivals.values().stream().map(arrival -> arrival.folder().toString()).toList();
    Checker.Result result =
        new Checker(call.request(view.on(after), folders), call.histories().off()).validate();
    Map<String, List<Cause>> faults =
        Cause.of(
                result.findings().stream()
                    .filter(finding -> finding.severity() != Severity.INFO)
                    .toList())
            .stream()
            .collect(Collectors.groupingBy(cause -> cause.first().skill()));
    arrivals.forEach(
        (name, arrival) -> {
          List<String> lines = new ArrayList<>(shortened(arrival.risks()));
          lines.addAll(arrival.warnings());
          if (!workspace.tree().isTaken(arrival.folder())) {
            lines.addAll(Creator.rivals(workspace, name));
          }
          faults.getOrDefault(name, List.of()).forEach(cause -> lines.add(describe(cause.first())));
          lines.forEach(line -> call.console().note(Ink.BOLD.on(name) + ": " + line));
        });
    printCost(result.selection().catalogue().budget(Usage.NONE));
  }

  private List<String> shortened(List<String> risks) {
    if (call.has(Option.VERBOSE) || risks.size() <= MOST_RISKS) {
      return risks;
    }
    List<String> lines = new ArrayList<>(risks.subList(0, MOST_RISKS));
    lines.add("and " + (risks.size() - MOST_RISKS) + " more; --verbose lists them");
    return lines;
  }

  private static String describe(Finding finding) {
    return finding.severity().id()
        + "["
        + finding.rule().id()
        + "] "
        + Words.oneLine(finding.message());
  }

  private void printCost(Budget budget) {
    int cost =
        budget.lines().stream()
            .filter(line -> arrivals.containsKey(line.entry().name()) && line.cost() > 0)
            .mapToInt(line -> line.cost() + 1)
            .sum();
    call.console()
        .note(
            "Budget: "
                + (arrivals.size() == 1 ? "it takes " : "these take ")
                + Words.count(cost, "character")
                + ", bringing the listing to "
                + Words.number(budget.used())
                + " of "
                + Words.number(budget.limit().chars())
                + (budget.over() ? ", which is over." : "."));
  }
}
