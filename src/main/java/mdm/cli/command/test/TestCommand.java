package mdm.cli.command.test;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Spending;
import mdm.host.BudgetLimit;
import mdm.host.Forecast;
import mdm.host.View;
import mdm.host.agent.Agent;
import mdm.host.agent.Purse;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.trigger.Cases;
import mdm.trigger.Trial;

/** test: asks the real host which skill a request makes fire. */
public final class TestCommand implements Command {
  private static final int RUNS = 3;

  @Override
  public Syntax syntax() {
    return new Syntax(
        "test",
        "[NAME...]",
        "text json",
        Option.SCOPE,
        Option.ASK,
        Option.DRAFT,
        Option.RUNS,
        Option.AGENT_MODEL,
        Option.MAX_COST,
        Option.TIMEOUT,
        Option.JOBS,
        Option.NO_USAGE,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    if (!call.type().isSkill()) {
      throw new Refusal("only skills fire", "run: mdm skill test");
    }
    Workspace workspace = call.workspace();
    List<Entry> all = call.view().entries();
    List<Entry> named =
        call.arguments().words().stream()
            .map(name -> Names.require(workspace, all, call.type(), name))
            .distinct()
            .toList();
    List<Entry> skills = named.isEmpty() ? all : named;
    int runs = call.arguments().whole(Option.RUNS, 100, RUNS);
    Purse purse = Spending.purse(call);
    Optional<String> request = call.arguments().value(Option.ASK);
    if (request.isPresent()) {
      call.arguments().refuse(Option.DRAFT, "cannot go with --ask");
      return ask(call, skills, request.get(), runs, purse);
    }
    List<Cases.Case> cases =
        skills.stream().flatMap(skill -> Cases.of(workspace.tree(), skill).stream()).toList();
    List<Entry> untested =
        skills.stream()
            .filter(skill -> cases.stream().noneMatch(each -> each.skill().equals(skill)))
            .toList();
    if (call.has(Option.DRAFT) || cases.isEmpty()) {
      return Drafting.run(call, all, untested, !named.isEmpty(), purse);
    }
    Agent agent = call.machine().host().agent(workspace, skills);
    cases.forEach(
        each -> vet(agent, each.query(), "in " + call.display(Cases.fileOf(each.skill()))));
    Forecast forecast = forecast(call, purse);
    if (!Spending.agree(
        call,
        agent,
        purse,
        cases.size() * runs,
        "(" + Words.count(cases.size(), "case") + ", " + runs + " each)")) {
      return new TestPrinter(call, forecast, purse).dryRun();
    }
    List<Trial> trials = Trial.of(cases, runs, agent, purse);
    new TestPrinter(call, forecast, purse).cases(cases, trials, untested);
    if (Spending.complain(call, trials.stream().flatMap(trial -> trial.failure().stream()))) {
      return COULD_NOT_RUN;
    }
    return IntStream.range(0, cases.size())
            .allMatch(
                i -> trials.get(i).outcome(cases.get(i).shouldTrigger()) == Trial.Outcome.PASS)
        ? FINE
        : FOUND_ERRORS;
  }

  private static int ask(
      Invocation call, List<Entry> skills, String request, int runs, Purse purse) {
    Agent agent = call.machine().host().agent(call.workspace(), skills);
    vet(agent, request, "after --ask");
    TestPrinter printer = new TestPrinter(call, forecast(call, purse), purse);
    if (!Spending.agree(call, agent, purse, runs, "with this request")) {
      return printer.dryRun();
    }
    Trial trial = Trial.of(request, runs, agent, purse);
    printer.request(request, trial);
    return Spending.complain(call, trial.failure().stream()) ? COULD_NOT_RUN : FINE;
  }

  private static void vet(Agent agent, String request, String where) {
    (request.isBlank() ? Optional.of("it is empty") : agent.whyNoRequest(request))
        .ifPresent(
            why -> {
              throw new Refusal(
                  "cannot test '"
                      + Words.shorten(Words.oneLine(request), 40)
                      + "' "
                      + where
                      + ": "
                      + why,
                  "put it as a person would ask");
            });
  }

  /** Of every scope, since all compete for the listing. */
  private static Forecast forecast(Invocation call, Purse purse) {
    return Forecast.of(
        new View(call.machine().host(), call.workspace(), call.type(), Set.of()),
        new BudgetLimit.Terms(
            Settings.BudgetTerms.NONE, purse.allowance().model(), !call.has(Option.NO_USAGE)));
  }
}
