package mdm.cli.command.list;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.PathText;
import mdm.library.Entry;

/** full_list: one absolute path a line. */
public final class FullListCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("full_list", "[PATTERN]", "text json", Option.SCOPE);
  }

  @Override
  public int run(Invocation call) {
    if (call.arguments().json()) {
      return new DescribeCommand().run(call);
    }
    for (Entry entry : Matches.of(call)) {
      call.console().verbatim(PathText.of(entry.file()));
    }
    return FINE;
  }
}
