package mdm.cli.command.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.check.Selection;
import mdm.check.judge.Dossier;
import mdm.check.judge.Judge;
import mdm.check.judge.Judgement;
import mdm.check.rule.JudgedRule;
import mdm.check.score.Scorecard;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.cli.command.Spending;
import mdm.host.agent.Agent;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.io.Words;

/**
 * The part of review that asks a model.
 *
 * @param summary what was judged and at what cost; empty without --judge
 */
record Judging(
    List<Judgement> judgements, List<Reply.Failure> failures, double cost, String summary) {
  static Judging run(Invocation call, Selection selection) {
    if (!call.has(Option.JUDGE)) {
      Stream.of(Option.AGENT_MODEL, Option.MAX_COST, Option.TIMEOUT, Option.JOBS)
          .forEach(option -> call.arguments().refuse(option, "needs --judge"));
      return new Judging(List.of(), List.of(), 0, "");
    }
    Purse purse = Spending.purse(call);
    Judge judge = new Judge(call.workspace().environment(), purse);
    List<Judgement> judgements = new ArrayList<>();
    List<Dossier> unread = new ArrayList<>();
    Dossier.of(selection)
        .forEach(
            dossier ->
                judge.recall(dossier).ifPresentOrElse(judgements::add, () -> unread.add(dossier)));
    int recalled = judgements.size();
    List<Reply.Failure> failures = new ArrayList<>();
    if (!unread.isEmpty()) {
      Agent agent = call.machine().host().agent(call.workspace(), List.of());
      if (Spending.agree(call, agent, purse, unread.size(), "to judge the text")) {
        for (Reply<Judgement> reply : judge.ask(agent, unread)) {
          Optional.ofNullable(reply.value()).ifPresent(judgements::add);
          Optional.ofNullable(reply.failure()).ifPresent(failures::add);
        }
      }
    }
    int dropped = judgements.stream().mapToInt(Judgement::dropped).sum();
    int omitted = judgements.stream().mapToInt(judgement -> judgement.dossier().omitted()).sum();
    return new Judging(
        judgements,
        failures,
        purse.spent(),
        "A model judged "
            + judgements.size()
            + " of "
            + (recalled + unread.size())
            + " ("
            + Spending.receipt(purse)
            + (recalled > 0 ? "; " + recalled + " unchanged since it last did" : "")
            + ")."
            + (dropped > 0
                ? " Dropped " + Words.count(dropped, "finding") + " whose quote is not in the file."
                : "")
            + (omitted > 0
                ? " It was not shown " + Words.count(omitted, "long reference") + "."
                : ""));
  }

  List<JudgedRule.Remark> remarks() {
    return judgements.stream().flatMap(judgement -> judgement.remarks().stream()).toList();
  }

  List<Scorecard.Score> scoresOf(Path file) {
    return judgements.stream()
        .filter(judgement -> judgement.dossier().main().path().equals(file))
        .flatMap(judgement -> judgement.scores().stream())
        .toList();
  }
}
