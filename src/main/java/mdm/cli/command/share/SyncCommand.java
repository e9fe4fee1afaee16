package mdm.cli.command.share;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.Refusal;
import mdm.share.Choice;
import mdm.share.Delivery;
import mdm.share.Updater;

/** sync: installs what the lock names. */
public final class SyncCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "sync",
        "[NAME...]",
        "text json",
        Option.CHECK,
        Option.RESET,
        Option.OURS,
        Option.THEIRS,
        Option.MARKERS,
        Option.SCOPE,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    List<String> names = call.arguments().words();
    Choice choice = Arrivals.choice(call);
    if (call.has(Option.RESET) && names.isEmpty()) {
      throw new Refusal(
          "--reset needs the name of a skill", "for example: mdm sync --reset deploy");
    }
    try (Delivery delivery = Arrivals.open(call)) {
      if (call.has(Option.RESET)) {
        new Updater(delivery).reset(names);
      } else {
        new Updater(delivery).sync(names, call.has(Option.CHECK), choice);
      }
      return new Arrivals(call, delivery).finish();
    }
  }
}
