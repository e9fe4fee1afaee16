package mdm.cli.command.share;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.library.lock.LockEntry;
import mdm.share.Arrival;
import mdm.share.Choice;
import mdm.share.Delivery;
import mdm.share.Standing;
import mdm.term.Console;
import mdm.term.Prompter;
import org.jspecify.annotations.Nullable;

/** Shows what a delivery would bring in, asks on a terminal, and then says how the skills stand. */
final class Arrivals {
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
    return new Delivery(
        call.machine().host(),
        call.workspace(),
        scopes.stream().findFirst().orElseGet(() -> usualScope(call.workspace())),
        call::check,
        call.console().canPrompt());
  }

  /** The home folder is no project, and nor is a folder above it. */
  private static Scope usualScope(Workspace workspace) {
    boolean isAboveHome =
        workspace.fellBack()
            && workspace.tree().repositoryOf(workspace.root()).isEmpty()
            && workspace.environment().home().startsWith(workspace.root());
    return isAboveHome ? Scope.PERSONAL : Scope.PROJECT;
  }

  /** What to do where changes overlap. */
  static Choice choice(Invocation call) {
    List<String> given =
        Stream.of(Option.OURS, Option.THEIRS, Option.MARKERS, Option.CHECK, Option.RESET)
            .filter(call::has)
            .map(option -> option.flag)
            .toList();
    if (given.size() > 1) {
      throw new Refusal(String.join(" and ", given) + " exclude each other", "give one of them");
    }
    if (call.has(Option.OURS)) {
      return Choice.OURS;
    }
    if (call.has(Option.THEIRS)) {
      return Choice.THEIRS;
    }
    return call.has(Option.MARKERS) ? Choice.MARKERS : Choice.NONE;
  }

  int finish() {
    List<Standing> standings = delivery.standings();
    boolean check = call.has(Option.CHECK);
    Plan plan = delivery.plan();
    FileTree after = plan.preview();
    Map<String, Arrival> arrivals = delivery.arrivals(after);
    if (!arrivals.isEmpty()) {
      new ArrivalPreview(call, arrivals).print(after);
      confirm(arrivals.size());
    }
    boolean written = !check && call.propose(plan) && call.propose(delivery.records());
    if (call.arguments().json()) {
      console.json(
          call.outcome().putAll("skills", standings, one -> json(one, arrivals.get(one.name()))));
    } else if (check || written) {
      new StandingPrinter(call).print(standings);
    } else {
      new StandingPrinter(call)
          .printRows(standings.stream().filter(one -> !one.isSettled()).toList());
    }
    boolean isDone =
        standings.stream().allMatch(one -> one.isSettled() && !(check && one.needsWork()));
    return isDone ? Command.FINE : Command.FOUND_ERRORS;
  }

  private void confirm(int skills) {
    boolean asks = call.canPrompt() && !call.has(Option.DRY_RUN);
    if (asks
        && !call.prompter().confirm(console, "Write " + Words.count(skills, "skill") + "?", true)) {
      throw Prompter.cancelled();
    }
  }

  private Json json(Standing standing, @Nullable Arrival arrival) {
    LockEntry entry = standing.entry();
    return Json.object()
        .put("name", standing.name())
        .put("state", Words.id(standing.state()))
        .put("source", entry.url())
        .put("ref", entry.ref().isEmpty() ? null : entry.ref())
        .put("commit", entry.commit().isEmpty() ? null : entry.commit())
        .put("path", call.display(standing.folder()))
        .put("changed", !standing.action().isEmpty())
        .putStrings("edited", standing.edited())
        .putStrings("details", standing.details())
        .putStrings("risks", arrival == null ? List.of() : arrival.risks())
        .putStrings("warnings", arrival == null ? List.of() : arrival.warnings());
  }
}
