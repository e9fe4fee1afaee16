package mdm.cli.command.hosts;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;

/** disable: switches skills off in the hosts' own settings. */
public final class DisableCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("disable", "NAME...", "text json", Option.SCOPE, Option.HOST, Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    return Switching.run(call, true);
  }
}
