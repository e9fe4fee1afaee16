package mdm.cli.command.share;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.share.Delivery;
import mdm.share.Updater;

/** sync: installs what the lock names. */
public final class SyncCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("sync", "", "text json", Option.CHECK, Option.SCOPE, Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    try (Delivery delivery = Arrivals.open(call)) {
      new Updater(delivery).sync(call.has(Option.CHECK));
      return new Arrivals(call, delivery).finish();
    }
  }
}
