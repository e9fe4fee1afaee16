package mdm.cli;

import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;

/** shell: a prompt over the same commands. */
public final class ShellCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("shell", "", "text");
  }

  @Override
  public int run(Invocation call) {
    return Shell.run(call);
  }
}
