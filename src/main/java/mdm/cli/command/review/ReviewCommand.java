package mdm.cli.command.review;

import java.util.List;
import mdm.check.Cause;
import mdm.check.Checker;
import mdm.check.Tally;
import mdm.check.rule.Fix;
import mdm.check.rule.JudgedRule;
import mdm.check.rule.Severity;
import mdm.check.score.Scorecard;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Spending;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.io.Json;
import mdm.io.Words;
import mdm.output.FindingFormat;
import mdm.output.JsonFormat;
import mdm.output.Levels;
import mdm.output.Printout;
import mdm.term.Console;
import mdm.term.Ink;

/** review: advice by priority, and scorecards. */
public final class ReviewCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "review",
        "[NAME|PATH...]",
        "text concise json github sarif markdown",
        Option.SCOPE,
        Option.PROFILE,
        Option.SCORECARD,
        Option.STRICT,
        Option.SELECT,
        Option.IGNORE,
        Option.SINCE_REF,
        Option.NO_GIT,
        Option.NO_CACHE,
        Option.NO_BASELINE,
        Option.JUDGE,
        Option.AGENT_MODEL,
        Option.MAX_COST,
        Option.TIMEOUT,
        Option.JOBS);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    try (Histories histories = call.histories()) {
      Checker checker =
          new Checker(call.request(call.projectView(), call.arguments().words()), histories);
      Checker.Result counted = checker.review();
      Judging judging = Judging.run(call, counted.selection());
      Checker.Result result = checker.with(counted, judging.remarks());
      ScorecardPrinter cards =
          new ScorecardPrinter(
              call,
              call.has(Option.SCORECARD)
                  ? Scorecard.of(result.selection(), judging::scoresOf, checker.past().orElse(null))
                  : List.of());
      if (call.arguments().json()) {
        Json json = json(result);
        call.console()
            .json(
                cards.addTo(
                    call.has(Option.JUDGE) ? json.putDecimal("cost_usd", judging.cost()) : json));
      } else {
        print(call, result, cards, judging);
      }
      return Spending.complain(call, judging.failures().stream())
          ? COULD_NOT_RUN
          : result.tally().fails(call.has(Option.STRICT)) ? FOUND_ERRORS : FINE;
    }
  }

  private static Json json(Checker.Result result) {
    Json json =
        JsonFormat.of(
            result,
            (finding, keys) -> {
              keys.put("priority", finding.severity().priority())
                  .put("quote", finding.excerpt().quote())
                  .put("model_judged", finding.rule() instanceof JudgedRule);
              return finding.rule() instanceof JudgedRule
                      && finding.fix() instanceof Fix.Splice splice
                  ? keys.put("replacement", splice.edits().get(0).replacement())
                  : keys;
            });
    return result.baselined() > 0 ? json.put("baselined", result.baselined()) : json;
  }

  private static void print(
      Invocation call, Checker.Result result, ScorecardPrinter cards, Judging judging) {
    Console console = call.console();
    FindingFormat format = FindingFormat.named(call.arguments().format());
    format.print(
        new Printout(
            call.workspace(), result.findings(), Severity::priority, call.has(Option.VERBOSE)),
        console);
    cards.print(format);
    if (!judging.summary().isEmpty()) {
      format.remark(console, judging.summary());
    }
    List<Cause> causes = Cause.of(result.findings());
    Tally tally = Tally.of(causes.stream().map(Cause::first).toList());
    format.remark(
        console,
        "Reviewed "
            + result.selection().describe()
            + ": "
            + (causes.isEmpty()
                ? Ink.GREEN.on(cards.advises() ? "no findings" : "nothing to advise")
                : tally.errors() + " P0, " + tally.warnings() + " P1, " + tally.advice() + " P2")
            + (result.findings().size() > causes.size()
                ? ", in " + Words.count(result.findings().size(), "place")
                : "")
            + Levels.baselined(result)
            + ".");
  }
}
