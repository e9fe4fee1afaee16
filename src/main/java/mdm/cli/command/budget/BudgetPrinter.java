package mdm.cli.command.budget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Forecast;
import mdm.io.Words;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** A forecast for a person: the figure, its parts, each skill, and what to do. */
final class BudgetPrinter {
  private static final int BAR = 40;
  private static final int LINES_SHOWN = 15;
  private static final int NAMES_SHOWN = 8;

  private final Console console;
  private final Forecast forecast;
  private final Budget budget;
  private final boolean verbose;

  BudgetPrinter(Console console, Forecast forecast, boolean verbose) {
    this.console = console;
    this.forecast = forecast;
    this.verbose = verbose;
    budget = forecast.budget();
  }

  void print() {
    BudgetLimit limit = budget.limit();
    console.line(bar() + " " + 100L * budget.used() / limit.chars() + "%");
    console.wrapped(
        "",
        Ink.BOLD.on(figure(budget))
            + (budget.parts().isEmpty() || budget.plugin().isEmpty()
                ? ""
                : ", with the largest plugin, " + budget.plugin()));
    console.wrapped(
        "",
        Ink.DIM.on(
            (limit.model() == null ? "Budget from " : "For " + limit.model() + ", from ")
                + limit.source()
                + "."));
    shares();
    Budget small = forecast.onSmallModel();
    if (small != null) {
      console.wrapped(
          "",
          "On a 200K model (--model "
              + small.limit().model()
              + "): "
              + figure(small)
              + (small.dropped().isEmpty()
                  ? "."
                  : "; " + Words.count(small.dropped().size(), "description") + " dropped."));
    }
    if (!budget.parts().isEmpty()) {
      console.blank();
      console.line(Ink.BOLD.on("Each installed on its own:"));
      rows(
          budget.parts(),
          part ->
              Columns.padLeft(Words.number(part.used()), 7)
                  + "  "
                  + (part.plugin().isEmpty() ? "no plugin" : part.plugin())
                  + (part.over() ? "  " + Ink.RED.on("over") : ""));
    }
    console.blank();
    int widest =
        Math.min(Columns.widest(budget.lines(), Budget.Line::command), console.width() / 2);
    rows(
        budget.lines(),
        line ->
            Columns.padLeft(Words.number(line.cost()), 7)
                + "  "
                + Columns.pad(Columns.fit(line.command(), widest), widest + 2)
                + state(line));
    if (budget.over()) {
      console.blank();
      advise();
    }
  }

  private static String figure(Budget budget) {
    int limit = budget.limit().chars();
    return Words.number(budget.used())
        + " of "
        + Words.number(limit)
        + " characters: "
        + (budget.over()
            ? "over by " + Words.number(budget.excess())
            : "fits, with " + Words.number(limit - budget.used()) + " to spare");
  }

  /** Past the limit, the bar is the whole listing, and shows how much of it does not fit. */
  private String bar() {
    int whole = Math.max(budget.used(), budget.limit().chars());
    int fits =
        (int) Math.round((double) BAR * Math.min(budget.used(), budget.limit().chars()) / whole);
    if (!console.isTerminal()) {
      return "[" + "#".repeat(fits) + (budget.over() ? "!" : "-").repeat(BAR - fits) + "]";
    }
    return Ink.GREEN.on("█".repeat(fits))
        + (budget.over() ? Ink.RED.on("▓".repeat(BAR - fits)) : Ink.DIM.on("░".repeat(BAR - fits)));
  }

  /** They add up to the figure. */
  private void shares() {
    Map<String, Integer> shares = new LinkedHashMap<>();
    budget.listings().get(0).costByScope().forEach((scope, cost) -> shares.put(scope.id(), cost));
    shares.put("commands", budget.costOf(Budget.Other.Kind.COMMAND));
    shares.put("workflows", budget.costOf(Budget.Other.Kind.WORKFLOW));
    shares.put("bundled", budget.costOf(Budget.Other.Kind.BUNDLED));
    shares.put(
        "line breaks", budget.used() - shares.values().stream().mapToInt(Integer::intValue).sum());
    shares.forEach(
        (name, cost) -> {
          if (cost > 0) {
            console.fitted(
                Columns.padLeft(Words.number(cost), 7)
                    + "  "
                    + name
                    + (name.equals("bundled")
                        ? Ink.DIM.on(" with the host, " + budget.limit().bundledSource())
                        : ""));
          }
        });
  }

  private String state(Budget.Line line) {
    String scope = line.entry().origin().scope().id();
    if (line.note().isEmpty()) {
      return scope;
    }
    boolean narrow = console.width() < 90;
    String note = narrow && line.listed() == Budget.Listed.NAME_ONLY ? "name only" : line.note();
    return (narrow ? "" : scope + "  ")
        + (line.listed() == Budget.Listed.HIDDEN ? Ink.DIM : Ink.YELLOW).on(note);
  }

  private <T> void rows(List<T> items, Function<T, String> row) {
    int shown = console.isTerminal() && !verbose ? LINES_SHOWN : Integer.MAX_VALUE;
    items.stream().limit(shown).map(row).forEach(console::fitted);
    if (items.size() > shown) {
      console.line("         and " + (items.size() - shown) + " more, which --verbose lists");
    }
  }

  private String names(List<Budget.Line> lines) {
    return Words.some(
        lines.stream().map(Budget.Line::command).toList(),
        verbose ? Integer.MAX_VALUE : NAMES_SHOWN);
  }

  private void advise() {
    List<Budget.Line> dropped = budget.dropped();
    if (!dropped.isEmpty()) {
      console.wrapped(
          "",
          "The host would drop "
              + Words.count(dropped.size(), "description")
              + (forecast.byUse() ? ", the least used: " : " (no record of use, so by order): ")
              + names(dropped)
              + ".");
    }
    List<String> ways = new ArrayList<>();
    Optional<Budget.Trim> trim = budget.toTrim();
    trim.filter(cut -> cut.left() == 0).ifPresent(cut -> ways.add(shorten(cut)));
    ways.add(budget.limit().advice().apply(budget.used()));
    // Making a skill manual-only takes it from the model altogether, so it comes last.
    Optional<Budget.Trim> partial = trim.filter(cut -> !budget.toMakeManual(cut).isEmpty());
    List<Budget.Line> manual = partial.map(budget::toMakeManual).orElse(budget.toMakeManual());
    if (!manual.isEmpty()) {
      ways.add(
          partial.map(cut -> shorten(cut) + "; and ").orElse("")
              + "make "
              + Words.count(manual.size(), "skill")
              + " manual-only, with 'disable-model-invocation: true': "
              + names(manual));
    }
    console.line("To make it fit, least harmful first:");
    for (int i = 0; i < ways.size(); i++) {
      console.wrapped("  " + (i + 1) + ". ", (i == 0 ? "" : "or ") + ways.get(i));
    }
  }

  private String shorten(Budget.Trim trim) {
    return "shorten "
        + Words.count(trim.lines().size(), "description")
        + " to "
        + trim.chars()
        + " characters: "
        + names(trim.lines());
  }
}
