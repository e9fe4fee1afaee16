package mdm.cli.command.list;

import java.util.Set;
import java.util.TreeSet;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.Json;
import mdm.library.Entry;

/** topics: the parts of names before the first dot. */
public final class TopicsCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("topics", "[PATTERN]", "text json", Option.SCOPE);
  }

  @Override
  public int run(Invocation call) {
    Set<String> topics = new TreeSet<>();
    for (Entry entry : Matches.of(call)) {
      topics.add(entry.name().split("\\.", 2)[0]);
    }
    if (call.arguments().json()) {
      call.console().json(Json.versioned().putStrings("topics", topics));
    } else {
      topics.forEach(call.console()::line);
      if (call.console().isTerminal()
          && !topics.isEmpty()
          && Matches.of(call).stream().noneMatch(entry -> entry.name().contains("."))) {
        call.console().note("No name has a topic, as git.commit has, so each is its own.");
      }
    }
    return FINE;
  }
}
