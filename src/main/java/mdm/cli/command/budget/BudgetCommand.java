package mdm.cli.command.budget;

import java.util.List;
import java.util.Optional;
import mdm.cli.args.Arguments;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.Budget;
import mdm.host.BudgetLimit;
import mdm.host.Forecast;
import mdm.host.other.OtherHost;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Settings;

/** budget: what the listing costs, and the least harmful changes that make it fit. */
public final class BudgetCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "budget",
        "",
        "text json",
        Option.SCOPE,
        Option.MODEL,
        Option.HOST,
        Option.BUDGET,
        Option.CONTEXT_WINDOW,
        Option.FRACTION,
        Option.CHARS_PER_TOKEN,
        Option.NO_USAGE);
  }

  @Override
  public int run(Invocation call) {
    Optional<String> other =
        call.arguments().value(Option.HOST).filter(host -> !host.equals("claude-code"));
    if (other.isPresent()) {
      OtherBudgetPrinter.print(call, Words.constant(OtherHost.class, other.get()));
      return FINE;
    }
    Arguments arguments = call.arguments();
    Settings.BudgetTerms flags =
        new Settings.BudgetTerms(
            arguments.number(Option.BUDGET, Integer.MAX_VALUE).orElse(null),
            arguments.number(Option.CONTEXT_WINDOW, Integer.MAX_VALUE).orElse(null),
            arguments.number(Option.FRACTION, 1).orElse(null),
            arguments.number(Option.CHARS_PER_TOKEN, 100).orElse(null));
    Forecast forecast =
        Forecast.of(
            call.view(),
            new BudgetLimit.Terms(
                flags, arguments.value(Option.MODEL).orElse(null), !call.has(Option.NO_USAGE)));
    if (arguments.json()) {
      call.console().json(json(call, forecast));
    } else {
      new BudgetPrinter(call.console(), forecast, call.has(Option.VERBOSE)).print();
    }
    return forecast.budget().over() ? FOUND_ERRORS : FINE;
  }

  private static List<String> names(List<Budget.Line> lines) {
    return lines.stream().map(Budget.Line::command).toList();
  }

  private static Json figures(Json json, Budget budget) {
    return json.put("budget", budget.limit().chars())
        .put("used", budget.used())
        .put("over", budget.over());
  }

  private static Json json(Invocation call, Forecast forecast) {
    Budget budget = forecast.budget();
    Budget small = forecast.onSmallModel();
    Json scopes = Json.object();
    budget.costByScope().forEach((scope, cost) -> scopes.put(scope.id(), cost));
    return figures(Json.versioned(), budget)
        .put("source", budget.limit().source())
        .put("model", budget.limit().model())
        .put("bundled", budget.costOf(Budget.Other.Kind.BUNDLED))
        .put(
            "bundled_source",
            budget.limit().bundled().isEmpty() ? null : budget.limit().bundledSource())
        .putObject("scopes", scopes)
        .putAll(
            "skills",
            budget.lines(),
            line ->
                call.identity(line.entry())
                    .put("command", line.command())
                    .put("alias", line.alias().isEmpty() ? null : line.alias())
                    .put("text", line.text())
                    .put("cost", line.cost())
                    .put("listed", Words.id(line.listed()))
                    .put("note", line.note().isEmpty() ? null : line.note()))
        .putAll(
            "others",
            budget.others(),
            other ->
                Json.object()
                    .put("command", other.name())
                    .put("kind", Words.id(other.kind()))
                    .put("cost", other.cost()))
        .putAll(
            "plugins",
            budget.parts(),
            part -> figures(Json.object().put("name", part.plugin()), part))
        .putObject(
            "small_model",
            small == null
                ? null
                : figures(Json.object().put("model", small.limit().model()), small)
                    .put("dropped", small.dropped().size()))
        .putObject(
            "trim",
            budget
                .toTrim()
                .filter(trim -> trim.left() == 0)
                .map(
                    trim ->
                        Json.object()
                            .put("chars", trim.chars())
                            .putStrings("skills", names(trim.lines())))
                .orElse(null))
        .putStrings("make_manual", names(budget.toMakeManual()));
  }
}
