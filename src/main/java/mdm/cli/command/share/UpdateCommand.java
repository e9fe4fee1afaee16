package mdm.cli.command.share;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.share.Choice;
import mdm.share.Delivery;
import mdm.share.Updater;

/** update: moves installed skills to upstream's newest, merging. */
public final class UpdateCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "update",
        "[NAME...]",
        "text json",
        Option.CHECK,
        Option.OURS,
        Option.THEIRS,
        Option.MARKERS,
        Option.SCOPE,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    Choice choice = Arrivals.choice(call);
    try (Delivery delivery = Arrivals.open(call)) {
      new Updater(delivery).update(call.arguments().words(), call.has(Option.CHECK), choice);
      return new Arrivals(call, delivery).finish();
    }
  }
}
