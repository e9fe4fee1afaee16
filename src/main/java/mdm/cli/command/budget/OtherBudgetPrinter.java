package mdm.cli.command.budget;

import java.util.stream.Stream;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.host.other.OtherBudget;
import mdm.host.other.OtherHost;
import mdm.host.switches.States;
import mdm.io.Json;
import mdm.io.Words;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** budget --host, for a host other than Claude Code. */
final class OtherBudgetPrinter {
  private OtherBudgetPrinter() {}

  static void print(Invocation call, OtherHost host) {
    Stream.of(
            Option.MODEL,
            Option.CONTEXT_WINDOW,
            Option.FRACTION,
            Option.CHARS_PER_TOKEN,
            Option.SCOPE)
        .forEach(option -> call.arguments().refuse(option, "is for Claude Code alone"));
    States states = States.onThisMachine(call.machine().host(), call.workspace(), host);
    OtherBudget budget =
        OtherBudget.of(
            host,
            call.workspace(),
            call.arguments().number(Option.BUDGET, Integer.MAX_VALUE).map(Double::intValue),
            skill -> states.of(skill).isOff());
    boolean over = budget.used() > budget.limit();
    Console console = call.console();
    if (call.arguments().json()) {
      console.json(
          Json.versioned()
              .put("host", host.id())
              .put("unit", budget.unit() + "s")
              .put("budget", budget.limit())
              .put("used", budget.used())
              .put("over", over)
              .put("bundled", budget.bundled())
              .putAll(
                  "skills",
                  budget.lines(),
                  line -> call.identity(line.skill()).put("cost", line.cost())));
      return;
    }
    console.wrapped(
        "",
        "About "
            + Words.number(budget.used())
            + " of "
            + Words.count(budget.limit(), budget.unit())
            + " in "
            + host.title()
            + ", with "
            + Words.number(budget.bundled())
            + " for its own skills: "
            + (over
                ? Ink.RED.on("over") + ", so " + budget.excess() + "."
                : Ink.GREEN.on("fits") + "."));
    console.blank();
    budget
        .lines()
        .forEach(
            line ->
                console.fitted(
                    Columns.padLeft(Words.number(line.cost()), 7) + "  " + line.skill().name()));
    if (budget.lines().isEmpty()) {
      console.note(
          host.title()
              + " lists none of this project's skills; see why with: mdm hosts"
              + call.whereabouts());
    }
  }
}
