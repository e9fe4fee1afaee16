package mdm.cli.command;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import mdm.cli.args.Arguments;
import mdm.cli.args.Option;
import mdm.host.agent.Agent;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.io.Refusal;
import mdm.io.Words;

/** What the commands that start the user's agent have in common. */
public final class Spending {
  private static final double CEILING_DOLLARS = 5;
  private static final int PATIENCE_SECONDS = 180;
  private static final int JOBS = 4;

  private Spending() {}

  public static Purse purse(Invocation call) {
    Arguments arguments = call.arguments();
    return new Purse(
        new Purse.Allowance(
            arguments.value(Option.AGENT_MODEL).orElse(null),
            Duration.ofSeconds(arguments.whole(Option.TIMEOUT, 3600, PATIENCE_SECONDS)),
            arguments.number(Option.MAX_COST, 10_000).orElse(CEILING_DOLLARS),
            arguments.whole(Option.JOBS, 32, JOBS)),
        call.console());
  }

  /** Says what is about to be spent, and returns whether to go on. A dry run does not. */
  public static boolean agree(Invocation call, Agent agent, Purse purse, int runs, String purpose) {
    String plan =
        Words.count(runs, "run")
            + " of "
            + agent.name()
            + " "
            + purpose
            + ", on your account, for at most about "
            + Purse.dollars(purse.allowance().ceiling());
    if (call.has(Option.DRY_RUN)) {
      call.console().note("Dry run: would make " + plan + ".");
      return false;
    }
    if (!call.has(Option.YES) && !call.canPrompt()) {
      throw new Refusal("this makes " + plan, "agree with --yes; --max-cost sets the ceiling");
    }
    call.console().note("This makes " + plan + ".");
    if (call.canPrompt() && !call.prompter().confirm(call.console(), "Go ahead?", false)) {
      throw new Refusal("cancelled; nothing was spent", "run the command again to start over");
    }
    return true;
  }

  public static String receipt(Purse purse) {
    return Words.count(purse.made(), "run") + ", " + Purse.dollars(purse.spent());
  }

  /** Prints each failure once, and returns whether there was any. */
  public static boolean complain(Invocation call, Stream<Reply.Failure> failures) {
    List<Reply.Failure> distinct = failures.distinct().toList();
    distinct.forEach(
        failure -> call.console().error(failure.problem(), List.of(), failure.remedy()));
    return !distinct.isEmpty();
  }
}
