package mdm.cli.command.hosts;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.switches.Outcome;
import mdm.host.switches.Switches;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;

/** What disable and enable share. */
public final class Switching {
  private Switching() {}

  static int run(Invocation call, boolean off) {
    if (!call.type().isSkill()) {
      throw new Refusal("only skills can be switched", "leave out '" + call.type().name() + "'");
    }
    List<Entry> entries = call.view().entries();
    Switches switches = new Switches(call.machine().host(), call.workspace(), off);
    call.arguments()
        .words()
        .forEach(
            name ->
                switches.turn(
                    Names.requireExactly(call.workspace(), entries, call.type(), name),
                    call.arguments().values(Option.HOST)));
    boolean written = call.propose(switches.plan());
    List<Outcome> outcomes = switches.outcomes();
    if (call.arguments().json()) {
      call.console().json(call.outcome().putAll("switches", outcomes, one -> json(call, one)));
    } else {
      outcomes.stream()
          .filter(one -> written || !one.reached())
          .forEach(one -> call.console().line(describe(call, one, off)));
    }
    return outcomes.stream().anyMatch(one -> isFailure(call, one, outcomes))
        ? Command.FOUND_ERRORS
        : Command.FINE;
  }

  /** A host with no switch is passed over, unless it was asked for or no other has one either. */
  private static boolean isFailure(Invocation call, Outcome one, List<Outcome> all) {
    boolean isPassedOver =
        one.file() == null
            && one.state().isOn()
            && !call.has(Option.HOST)
            && all.stream().anyMatch(other -> other.skill().equals(one.skill()) && other.reached());
    return !one.reached() && !isPassedOver;
  }

  private static Json json(Invocation call, Outcome one) {
    return Json.object()
        .put("name", one.skill())
        .put("host", one.host())
        .put("file", one.file() == null ? null : call.display(one.file()))
        .put("changed", one.changed())
        .put("note", one.note().isEmpty() ? null : one.note())
        .put("reached", one.reached())
        .put("state", Words.id(one.state().kind()))
        .put("decided_by", one.state().source().isEmpty() ? null : one.state().source());
  }

  public static String describe(Invocation call, Outcome one, boolean off) {
    String subject = one.skill() + " in " + one.host() + ": ";
    if (one.file() == null) {
      return subject + one.note() + (one.state().isOff() ? ", and " + one.state().reason() : "");
    }
    String note = one.note().isEmpty() ? "" : "; " + one.note();
    return subject + verdict(one, off ? "off" : "on", call.display(one.file())) + note;
  }

  private static String verdict(Outcome one, String wanted, String file) {
    if (!one.reached()) {
      return "not " + wanted + (one.changed() ? ", though " + file + " was changed" : "");
    }
    if (one.changed()) {
      return "now " + wanted + ", by " + file;
    }
    return "already " + wanted + (one.state().isOff() ? ", by " + one.state().source() : "");
  }
}
