package mdm.cli.command.share;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.io.Words;
import mdm.share.Standing;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Says how the skills stand after add, update or sync. */
final class StandingPrinter {
  private static final int LABEL_WIDTH = 10;
  private static final int SHORT_COMMIT = 8;

  private final Console console;
  private final boolean verbose;

  StandingPrinter(Invocation call) {
    console = call.console();
    verbose = call.has(Option.VERBOSE);
  }

  void print(List<Standing> standings) {
    List<Standing> notable = standings.stream().filter(one -> verbose || !isUpToDate(one)).toList();
    printRows(notable);
    int rest = standings.size() - notable.size();
    if (standings.isEmpty()) {
      console.line("No skills came from git here. Install some with: mdm add SOURCE");
    } else if (rest > 0) {
      console.line(Words.count(rest, notable.isEmpty() ? "skill" : "other skill") + " up to date.");
    }
  }

  private static boolean isUpToDate(Standing one) {
    return one.state() == Standing.State.CLEAN && one.action().isEmpty() && one.details().isEmpty();
  }

  void printRows(List<Standing> standings) {
    int widest = Columns.widest(standings, Standing::name);
    for (Standing one : standings) {
      String commit = one.entry().commit();
      String version =
          one.entry().source()
              + (commit.isEmpty() ? "" : " at " + commit.substring(0, SHORT_COMMIT));
      String edits = one.edited().isEmpty() ? "" : "  your edits: " + Words.some(one.edited(), 4);
      console.line(label(one) + Columns.pad(one.name(), widest + 2) + Ink.DIM.on(version) + edits);
      one.details().forEach(line -> console.line("  " + line));
    }
  }

  private static String label(Standing one) {
    if (one.state() == Standing.State.CLEAN && !one.action().isEmpty()) {
      return Ink.GREEN.on(Columns.pad(one.action(), LABEL_WIDTH));
    }
    return (one.isSettled() ? Ink.YELLOW : Ink.RED)
        .on(Columns.pad(Words.id(one.state()), LABEL_WIDTH));
  }
}
