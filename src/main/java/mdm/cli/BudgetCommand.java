package mdm.cli;

import java.time.Instant;
import java.util.List;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Catalogue;
import mdm.host.Usage;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Settings;

/** budget: what the listing costs, and the fewest changes that make it fit. */
final class BudgetCommand {
  private static final int BAR = 40;
  private static final int LINES_SHOWN = 25;

  private BudgetCommand() {}

  static int run(Session session) {
    Arguments arguments = session.arguments();
    Catalogue catalogue = session.hostView();
    Settings.BudgetTerms flags =
        new Settings.BudgetTerms(
            arguments.number(Option.BUDGET, Integer.MAX_VALUE).orElse(null),
            arguments.number(Option.CONTEXT_WINDOW, Integer.MAX_VALUE).orElse(null),
            arguments.number(Option.FRACTION, 1).orElse(null),
            arguments.number(Option.CHARS_PER_TOKEN, 100).orElse(null));
    BudgetLimit limit = BudgetLimit.of(catalogue, flags, true);
    List<Entry> entries =
        catalogue.entries().stream()
            .filter(
                entry ->
                    session.scopes().isEmpty() || session.scopes().contains(entry.origin().scope()))
            .toList();
    Instant now = Instant.now();
    Budget budget = Budget.of(catalogue, entries, limit, Usage.NONE, now);
    // Use decides only what is dropped, so it is read only when something is.
    Usage usage =
        budget.over() && !session.has(Option.NO_USAGE)
            ? Usage.read(session.workspace(), now)
            : Usage.NONE;
    budget = usage.equals(Usage.NONE) ? budget : Budget.of(catalogue, entries, limit, usage, now);
    if (arguments.json()) {
      json(session, budget);
    } else {
      text(session, budget, !usage.equals(Usage.NONE));
    }
    return budget.over() ? Mdm.FOUND_ERRORS : Mdm.FINE;
  }

  private static List<String> names(List<Budget.Line> lines) {
    return lines.stream().map(Budget.Line::command).toList();
  }

  private static void json(Session session, Budget budget) {
    Json scopes = Json.object();
    budget.costByScope().forEach((scope, cost) -> scopes.put(scope.id(), cost));
    session
        .console()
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
                        ListCommands.identity(session, line.entry())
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

  private static void text(Session session, Budget budget, boolean withUsage) {
    Console console = session.console();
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
    int shown =
        console.isTerminal() && !session.has(Option.VERBOSE) ? LINES_SHOWN : Integer.MAX_VALUE;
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
