package mdm.cli.command.share;

import java.util.stream.Stream;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.Refusal;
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
    if (Stream.of(Option.OURS, Option.THEIRS, Option.MARKERS, Option.CHECK)
            .filter(call::has)
            .count()
        > 1) {
      throw new Refusal(
          "--ours, --theirs, --markers and --check exclude each other", "give one of them");
    }
    try (Delivery delivery = Arrivals.open(call)) {
      new Updater(delivery).update(call.arguments().words(), call.has(Option.CHECK), choice(call));
      return new Arrivals(call, delivery).finish();
    }
  }

  private static Choice choice(Invocation call) {
    if (call.has(Option.OURS)) {
      return Choice.OURS;
    }
    if (call.has(Option.THEIRS)) {
      return Choice.THEIRS;
    }
    return call.has(Option.MARKERS) ? Choice.MARKERS : Choice.NONE;
  }
}
