package mdm.cli.command.hosts;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.other.Switches;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Names;

/** What disable and enable share. */
final class Switching {
  private Switching() {}

  static int run(Invocation call, boolean off) {
    if (!call.type().isSkill()) {
      throw new Refusal("only skills can be switched", "leave out '" + call.type().name() + "'");
    }
    List<Entry> entries = call.view().entries();
    Switches switches = new Switches(call.workspace(), off);
    call.arguments()
        .words()
        .forEach(
            name ->
                switches.turn(
                    Names.requireExactly(call.workspace(), entries, call.type(), name),
                    call.arguments().values(Option.HOST)));
    boolean written = call.propose(switches.plan());
    if (call.arguments().json()) {
      call.console()
          .json(
              call.outcome()
                  .putAll(
                      "switches",
                      switches.done(),
                      one ->
                          Json.object()
                              .put("name", one.skill())
                              .put("host", one.host())
                              .put("file", one.file() == null ? null : call.display(one.file()))
                              .put("changed", one.changed())
                              .put("note", one.note().isEmpty() ? null : one.note())));
    } else if (written) {
      switches.done().forEach(one -> call.console().line(describe(call, one, off)));
    }
    return Command.FINE;
  }

  private static String describe(Invocation call, Switches.Done one, boolean off) {
    return one.skill()
        + " in "
        + one.host()
        + ": "
        + (one.file() == null
            ? one.note()
            : (one.changed() ? "now " : "already ")
                + (off ? "off" : "on")
                + ", by "
                + call.display(one.file()));
  }
}
