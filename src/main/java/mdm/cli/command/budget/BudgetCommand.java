package mdm.cli.command.budget;

import java.util.List;
import mdm.cli.args.Arguments;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Catalogue;
import mdm.host.Usage;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Settings;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** budget: what the listing costs, and the fewest changes that make it fit. */
public final class BudgetCommand implements Command {
  private static final int BAR = 40;
  private static final int LINES_SHOWN = 25;

  @Override
  public Syntax syntax() {
    return new Syntax(
        "budget",
        "",
        "text json",
        Option.SCOPE,
        Option.BUDGET,
        Option.CONTEXT_WINDOW,
        Option.FRACTION,
        Option.CHARS_PER_TOKEN,
        Option.NO_USAGE);
  }

  @Override
  public int run(Invocation call) {
    Arguments arguments = call.arguments();
    Catalogue catalogue = call.view().catalogue();
    Settings.BudgetTerms flags =
        new Settings.BudgetTerms(
            arguments.number(Option.BUDGET, Integer.MAX_VALUE).orElse(null),
            arguments.number(Option.CONTEXT_WINDOW, Integer.MAX_VALUE).orElse(null),
            arguments.number(Option.FRACTION, 1).orElse(null),
            arguments.number(Option.CHARS_PER_TOKEN, 100).orElse(null));
    BudgetLimit limit = catalogue.limit(flags);
    List<Entry> entries = catalogue.entries().stream().filter(call.view()::covers).toList();
    Budget budget = catalogue.budget(entries, limit, Usage.NONE);
    // Use decides only what is dropped, so it is read only when something is.
    Usage usage =
        budget.over() && !call.has(Option.NO_USAGE)
            ? catalogue.host().usage(call.workspace(), call.workspace().environment().now())
            : Usage.NONE;
    budget = usage.isEmpty() ? budget : catalogue.budget(entries, limit, usage);
    if (arguments.json()) {
      json(call, budget);
    } else {
      text(call, budget, !usage.isEmpty());
    }
    return budget.over() ? FOUND_ERRORS : FINE;
  }

  private static List<String> names(List<Budget.Line> lines) {
    return lines.stream().map(Budget.Line::command).toList();
  }

  private static void json(Invocation call, Budget budget) {
    Json scopes = Json.object();
    budget.costByScope().forEach((scope, cost) -> scopes.put(scope.id(), cost));
    call.console()
        .json(
            Json.versioned()
                .put("budget", budget.limit().chars())
                .put("used", budget.used())
                .put("over", budget.over())
                .put("source", budget.limit().source())
                .putObject("scopes", scopes)
                .putAll(
                    "skills",
                    budget.lines(),
                    line ->
                        call.identity(line.entry())
                            .put("command", line.command())
                            .put("cost", line.cost())
                            .put("listed", Words.id(line.listed()))
                            .put("note", line.note().isEmpty() ? null : line.note()))
                .putObject(
                    "trim",
                    budget
                        .toTrim()
                        .map(
                            trim ->
                                Json.object()
                                    .put("chars", trim.chars())
                                    .putStrings("skills", names(trim.lines())))
                        .orElse(null))
                .putStrings("make_manual", names(budget.toMakeManual())));
  }

  private static void text(Invocation call, Budget budget, boolean withUsage) {
    Console console = call.console();
    int limit = budget.limit().chars();
    int filled = (int) Math.min(BAR, Math.round((double) BAR * budget.used() / limit));
    String bar =
        console.isTerminal()
            ? (budget.over() ? Ink.RED : Ink.GREEN).on("█".repeat(filled))
                + Ink.DIM.on("░".repeat(BAR - filled))
            : "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "]";
    console.line(bar + " " + 100L * budget.used() / limit + "%");
    console.wrapped(
        "",
        Ink.BOLD.on(
                Words.number(budget.used())
                    + " of "
                    + Words.number(limit)
                    + " characters: "
                    + (budget.over()
                        ? "over by " + Words.number(budget.excess())
                        : "fits, with " + Words.number(limit - budget.used()) + " to spare"))
            + " "
            + Ink.DIM.on("(budget from " + budget.limit().source() + ")"));
    budget
        .costByScope()
        .forEach(
            (scope, cost) ->
                console.line(
                    "  " + Columns.pad(scope.id(), 9) + Columns.padLeft(Words.number(cost), 8)));
    console.blank();
    int shown = console.isTerminal() && !call.has(Option.VERBOSE) ? LINES_SHOWN : Integer.MAX_VALUE;
    int widest =
        Columns.widest(budget.lines().stream().limit(shown).toList(), Budget.Line::command);
    budget.lines().stream()
        .limit(shown)
        .forEach(
            line ->
                console.fitted(
                    (Columns.padLeft(Words.number(line.cost()), 6)
                        + "  "
                        + Columns.pad(line.command(), widest + 2)
                        + line.entry().origin().scope().id()
                        + (line.note().isEmpty()
                            ? ""
                            : "  "
                                + (line.listed() == Budget.Listed.HIDDEN ? Ink.DIM : Ink.YELLOW)
                                    .on(line.note())))));
    if (budget.lines().size() > shown) {
      console.line(
          "        and " + (budget.lines().size() - shown) + " more, which --verbose lists");
    }
    console.blank();
    if (budget.over()) {
      advise(console, budget, withUsage);
    }
    console.wrapped(
        "",
        "The host's bundled skills share this budget and are not counted, so the figure is a lower"
            + " bound.");
  }

  private static void advise(Console console, Budget budget, boolean withUsage) {
    console.wrapped(
        "",
        "The host would drop "
            + Words.count(budget.dropped().size(), "description")
            + (withUsage ? ", least used first: " : " (no record of use, so by order): ")
            + Words.some(names(budget.dropped()), 8)
            + ".");
    console.line("The fewest changes that make it fit:");
    budget
        .toTrim()
        .ifPresent(
            trim ->
                console.wrapped(
                    "  - ",
                    "trim "
                        + Words.count(trim.lines().size(), "description")
                        + " to "
                        + trim.chars()
                        + " characters: "
                        + Words.some(names(trim.lines()), 60)));
    if (!budget.toMakeManual().isEmpty()) {
      console.wrapped(
          "  - ",
          (budget.toTrim().isPresent() ? "or " : "")
              + "make "
              + Words.count(budget.toMakeManual().size(), "skill")
              + " manual-only, with 'disable-model-invocation: true': "
              + Words.some(names(budget.toMakeManual()), 60));
    } else {
      console.wrapped(
          "  - ",
          "your own skills are too few to do it; switch off a plugin, or raise"
              + " skillListingBudgetFraction in the host's settings");
    }
    console.blank();
  }
}
