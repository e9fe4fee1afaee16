package mdm.cli.command.share;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.author.Creator;
import mdm.check.Cause;
import mdm.check.Checker;
import mdm.check.rule.Severity;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.Budget;
import mdm.host.Usage;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.share.Delivery;
import mdm.share.Standing;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;
import mdm.term.Prompter;

/** Shows what a delivery would bring in, asks on a terminal, and then says how the skills stand. */
final class Arrivals {
  private static final int MOST_RISKS = 12;

  private final Invocation call;
  private final Console console;
  private final Delivery delivery;

  Arrivals(Invocation call, Delivery delivery) {
    this.call = call;
    this.delivery = delivery;
    console = call.console();
  }

  static Delivery open(Invocation call) {
    if (!call.type().isSkill()) {
      throw new Refusal(
          call.arguments().action().word() + " is for skills",
          "leave out '" + call.type().name() + "'");
    }
    Set<Scope> scopes =
        Invocation.scopes(
            call.arguments().value(Option.TO).or(() -> call.arguments().value(Option.SCOPE)));
    if (scopes.size() > 1) {
      throw new Refusal(
          "each scope has a lock of its own", "give --scope project or --scope personal");
    }
    boolean homeless =
        call.workspace().fellBack()
            && call.workspace().tree().repositoryOf(call.workspace().root()).isEmpty()
            && call.workspace().environment().home().startsWith(call.workspace().root());
    return new Delivery(
        call.machine().host(),
        call.workspace(),
        scopes.stream().findFirst().orElse(homeless ? Scope.PERSONAL : Scope.PROJECT),
        call.console().canPrompt());
  }

  int finish() {
    boolean check = call.has(Option.CHECK);
    Plan plan = delivery.plan();
    if (!check && !delivery.risks().isEmpty()) {
      preview(plan);
      if (call.canPrompt()
          && !call.has(Option.DRY_RUN)
          && !call.prompter()
              .confirm(
                  console, "Write " + Words.count(delivery.risks().size(), "skill") + "?", true)) {
        throw Prompter.cancelled();
      }
    }
    boolean written = !check && call.propose(plan);
    List<Standing> standings = delivery.standings();
    if (call.arguments().json()) {
      console.json(
          call.outcome()
              .putAll(
                  "skills",
                  standings,
                  one ->
                      Json.object()
                          .put("name", one.name())
                          .put("state", Words.id(one.state()))
                          .put("source", one.item().url())
                          .put("ref", one.item().ref().isEmpty() ? null : one.item().ref())
                          .put("commit", one.item().commit().isEmpty() ? null : one.item().commit())
                          .put("path", call.display(delivery.folder(one.name())))
                          .put("changed", !one.action().isEmpty())
                          .putStrings("edited", one.edited())
                          .putStrings("details", one.details())
                          .putStrings(
                              "risks", delivery.risks().getOrDefault(one.name(), List.of()))));
    } else if (check || written) {
      print(standings);
    }
    return standings.stream()
            .anyMatch(
                one ->
                    one.state() == Standing.State.CONFLICT
                        || (check
                            && (one.state() == Standing.State.MISSING
                                || one.state() == Standing.State.OUTDATED)))
        ? Command.FOUND_ERRORS
        : Command.FINE;
  }

  private void preview(Plan plan) {
    Workspace workspace = call.workspace();
    View view =
        new View(call.machine().host(), workspace.withoutFallback(), DocType.SKILL, Set.of());
    List<String> folders =
        delivery.risks().keySet().stream().map(name -> delivery.folder(name).toString()).toList();
    FileTree after = plan.preview();
    Checker.Result result =
        new Checker(call.request(view, folders).on(after), call.histories().off()).validate();
    Map<String, List<Cause>> faults =
        Cause.of(
                result.findings().stream()
                    .filter(finding -> finding.severity() != Severity.INFO)
                    .toList())
            .stream()
            .collect(Collectors.groupingBy(cause -> cause.first().skill()));
    delivery
        .risks()
        .forEach(
            (name, risks) -> {
              List<String> lines =
                  new ArrayList<>(
                      risks.subList(
                          0,
                          call.has(Option.VERBOSE)
                              ? risks.size()
                              : Math.min(risks.size(), MOST_RISKS)));
              if (lines.size() < risks.size()) {
                lines.add("and " + (risks.size() - lines.size()) + " more; --verbose lists them");
              }
              if (!workspace.tree().isTaken(delivery.folder(name))) {
                lines.addAll(Creator.rivals(workspace, name));
              }
              faults
                  .getOrDefault(name, List.of())
                  .forEach(
                      cause ->
                          lines.add(
                              cause.first().severity().id()
                                  + "["
                                  + cause.first().rule().id()
                                  + "] "
                                  + Words.oneLine(cause.first().message())));
              lines.forEach(line -> console.note(Ink.BOLD.on(name) + ": " + line));
            });
    Budget budget = result.selection().catalogue().budget(Usage.NONE);
    int cost =
        budget.lines().stream()
            .filter(line -> delivery.risks().containsKey(line.entry().name()) && line.cost() > 0)
            .mapToInt(line -> line.cost() + 1)
            .sum();
    console.note(
        "Budget: "
            + (folders.size() == 1 ? "it takes " : "these take ")
            + Words.count(cost, "character")
            + ", bringing the listing to "
            + Words.number(budget.used())
            + " of "
            + Words.number(budget.limit().chars())
            + (budget.over() ? ", which is over." : "."));
  }

  private void print(List<Standing> standings) {
    List<Standing> notable =
        standings.stream()
            .filter(
                one ->
                    !one.action().isEmpty()
                        || one.state() != Standing.State.CLEAN
                        || call.has(Option.VERBOSE))
            .toList();
    int widest = Columns.widest(notable, Standing::name);
    for (Standing one : notable) {
      boolean plain = one.state() == Standing.State.CLEAN && !one.action().isEmpty();
      console.line(
          (one.state() == Standing.State.CONFLICT ? Ink.RED : plain ? Ink.GREEN : Ink.YELLOW)
                  .on(Columns.pad(plain ? one.action() : Words.id(one.state()), 10))
              + Columns.pad(one.name(), widest + 2)
              + Ink.DIM.on(
                  one.item().source()
                      + (one.item().commit().isEmpty()
                          ? ""
                          : " at " + one.item().commit().substring(0, 8)))
              + (one.edited().isEmpty() ? "" : "  your edits: " + Words.some(one.edited(), 4)));
      one.details().forEach(line -> console.line("  " + line));
      if (one.state() == Standing.State.CONFLICT) {
        console.line(
            one.action().isEmpty()
                ? "  It stays as it was. Choose with: mdm update "
                    + Words.shellWord(one.name())
                    + call.whereabouts()
                    + " --ours, --theirs or --markers"
                : "  Resolve the markers: mdm edit "
                    + Words.shellWord(one.name())
                    + call.whereabouts());
      }
    }
    if (standings.isEmpty()) {
      console.line("No skills came from git here. Install some with: mdm add SOURCE");
    } else if (notable.size() < standings.size()) {
      console.line(
          Words.count(
                  standings.size() - notable.size(), notable.isEmpty() ? "skill" : "other skill")
              + " up to date.");
    }
  }
}
