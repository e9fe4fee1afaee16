package mdm.cli.command.hosts;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;

/** enable: takes back what disable did. */
public final class EnableCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("enable", "NAME...", "text json", Option.SCOPE, Option.HOST, Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    return Switching.run(call, false);
  }
}
