package mdm.cli.command.list;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.library.Entry;

/** list: a table for a person, and one name a line for a program. */
public final class ListCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("list", "[PATTERN]", "text json", Option.SCOPE);
  }

  @Override
  public int run(Invocation call) {
    if (call.arguments().json()) {
      return new DescribeCommand().run(call);
    }
    if (call.console().isTerminal()) {
      new Table(call).print(Matches.of(call));
      return FINE;
    }
    for (Entry entry : Matches.of(call)) {
      call.console().line(entry.name());
    }
    return FINE;
  }
}
