package mdm.cli.command.test;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Spending;
import mdm.host.Budget;
import mdm.host.Forecast;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.term.Console;
import mdm.term.Ink;
import mdm.trigger.Cases;
import mdm.trigger.Trial;

/** What test found, for people and as JSON. */
final class TestPrinter {
  private final Invocation call;
  private final Console console;
  private final Forecast forecast;
  private final Purse purse;

  TestPrinter(Invocation call, Forecast forecast, Purse purse) {
    this.call = call;
    this.forecast = forecast;
    this.purse = purse;
    console = call.console();
  }

  int dryRun() {
    if (call.arguments().json()) {
      json(List.of());
    }
    return Command.FINE;
  }

  private Optional<Budget.Line> listing(Entry skill) {
    FileTree tree = call.workspace().tree();
    return forecast.budget().lines().stream()
        .filter(line -> tree.real(line.entry().file()).equals(tree.real(skill.file())))
        .findFirst();
  }

  private void json(List<Json> cases) {
    console.json(
        call.outcome()
            .put("runs", purse.made())
            .putDecimal("cost_usd", purse.spent())
            .putAll("cases", cases, each -> each));
  }

  private static Json json(Json start, Trial trial, Trial.Outcome outcome) {
    return start
        .put("outcome", Words.id(outcome))
        .putStrings("fired", trial.fired().keySet())
        .put("runs", trial.answered())
        .putAll(
            "counts",
            trial.fired().entrySet(),
            count -> Json.object().put("skill", count.getKey()).put("runs", count.getValue()))
        .put("error", trial.failure().map(Reply.Failure::problem).orElse(null));
  }

  private Json json(Cases.Case each, Trial trial) {
    Trial.Interval interval = Trial.interval(trial.hits(), trial.answered());
    return json(
            Json.object()
                .put("skill", each.skill().name())
                .put("query", each.query())
                .put("should_trigger", each.shouldTrigger()),
            trial,
            trial.outcome(each.shouldTrigger()))
        .put("hits", trial.hits())
        .putDecimal("rate_low", interval.low())
        .putDecimal("rate_high", interval.high())
        .putStrings("rivals", trial.rivals().keySet())
        .put("listed", listing(each.skill()).map(line -> Words.id(line.listed())).orElse(null));
  }

  void cases(List<Cases.Case> cases, List<Trial> trials, List<Entry> untested) {
    if (call.arguments().json()) {
      json(
          IntStream.range(0, cases.size())
              .mapToObj(i -> json(cases.get(i), trials.get(i)))
              .toList());
      return;
    }
    Map<Trial.Outcome, Integer> counts = new EnumMap<>(Trial.Outcome.class);
    for (int i = 0; i < cases.size(); i++) {
      Cases.Case each = cases.get(i);
      if (i == 0 || !cases.get(i - 1).skill().equals(each.skill())) {
        heading(each.skill(), i > 0);
      }
      row(each, trials.get(i));
      counts.merge(trials.get(i).outcome(each.shouldTrigger()), 1, Integer::sum);
    }
    console.blank();
    int errors = counts.getOrDefault(Trial.Outcome.ERROR, 0);
    console.wrapped(
        "",
        counts.getOrDefault(Trial.Outcome.PASS, 0)
            + " passed, "
            + counts.getOrDefault(Trial.Outcome.FAIL, 0)
            + " failed"
            + (errors == 0 ? "" : ", " + errors + " could not be run")
            + " ("
            + Spending.receipt(purse)
            + ").");
    caution(trials.stream().mapToInt(Trial::answered).max().orElse(0));
    if (!untested.isEmpty()) {
      console.wrapped(
          "",
          Ink.DIM.on(
              "Not tested, for want of "
                  + Cases.FILE
                  + ": "
                  + Words.some(untested.stream().map(Entry::name).toList(), 3)
                  + "."));
    }
  }

  private void heading(Entry skill, boolean gap) {
    if (gap) {
      console.blank();
    }
    console.line(Ink.BOLD.on(skill.name()));
    listing(skill)
        .flatMap(TestPrinter::handicap)
        .ifPresent(text -> console.wrapped("  ", Ink.YELLOW.on(text)));
  }

  private static Optional<String> handicap(Budget.Line line) {
    String why = line.note().isEmpty() ? "" : " (" + line.note() + ")";
    return switch (line.listed()) {
      case FULL -> Optional.empty();
      case TRUNCATED -> Optional.of("The model sees only the start of its description" + why + ".");
      case NAME_ONLY -> Optional.of("The model sees its name, but not its description" + why + ".");
      case HIDDEN -> Optional.of("The model is not told of it" + why + ".");
    };
  }

  private void row(Cases.Case each, Trial trial) {
    Trial.Outcome outcome = trial.outcome(each.shouldTrigger());
    String verdict =
        switch (outcome) {
          case PASS -> Ink.GREEN.on("pass ");
          case FAIL -> Ink.RED.on("fail ");
          case ERROR -> Ink.YELLOW.on("error");
        };
    console.wrapped(
        "  " + verdict + " ",
        (each.shouldTrigger() ? "" : Ink.DIM.on("not for: "))
            + Words.shorten(Words.oneLine(each.query()), 200));
    boolean asWanted = trial.hits() == (each.shouldTrigger() ? trial.answered() : 0);
    if (outcome == Trial.Outcome.ERROR || asWanted) {
      return;
    }
    String rivals =
        trial.rivals().entrySet().stream()
            .map(rival -> "; " + rival.getKey() + " took " + rival.getValue())
            .collect(joining());
    console.wrapped(
        " ".repeat(8),
        Ink.DIM.on(
            "fired in " + trial.hits() + " of " + Words.count(trial.answered(), "run") + rivals));
  }

  void request(String request, Trial trial) {
    if (call.arguments().json()) {
      json(
          List.of(
              json(
                  Json.object()
                      .put("skill", null)
                      .put("query", request)
                      .put("should_trigger", null),
                  trial,
                  trial.failure().isPresent() ? Trial.Outcome.ERROR : Trial.Outcome.PASS)));
      return;
    }
    String of = " of " + trial.answered() + "  ";
    trial.fired().forEach((name, count) -> console.line(count + of + Ink.BOLD.on(name)));
    if (trial.silent() > 0) {
      console.line(trial.silent() + of + "no skill");
    }
    List<String> unseen = forecast.budget().dropped().stream().map(Budget.Line::command).toList();
    if (!unseen.isEmpty() && trial.answered() > 0) {
      console.wrapped(
          "",
          Ink.YELLOW.on(
              "The listing is over budget, so the model sees no description of "
                  + Words.some(unseen, 3)
                  + "."));
    }
    console.line(Ink.DIM.on(Spending.receipt(purse) + "."));
    caution(trial.answered());
  }

  private void caution(int runs) {
    if (runs > 0) {
      console.wrapped(
          "",
          Ink.DIM.on(
              "A skill that fires in "
                  + runs
                  + " of "
                  + Words.count(runs, "run")
                  + " may still fire only "
                  + Math.round(100 * Trial.interval(runs, runs).low())
                  + "% of the time. More --runs narrow that."));
    }
  }
}
