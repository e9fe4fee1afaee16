package mdm.cli.command.conflicts;

import java.util.List;
import java.util.function.Function;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.Catalogue;
import mdm.host.Conflict;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** conflicts: who wins each contested name. */
public final class ConflictsCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("conflicts", "", "text json", Option.SCOPE, Option.STRICT);
  }

  @Override
  public int run(Invocation call) {
    Catalogue catalogue = call.view().catalogue();
    List<Conflict> conflicts =
        catalogue.conflicts().stream()
            .filter(conflict -> conflict.parties().stream().anyMatch(call.view()::covers))
            .toList();
    long unreachable = conflicts.stream().filter(Conflict::unreachable).count();
    Console console = call.console();
    if (call.arguments().json()) {
      console.json(
          Json.versioned()
              .putAll(
                  "conflicts",
                  conflicts,
                  conflict ->
                      Json.object()
                          .put("name", conflict.name())
                          .put("kind", Words.id(conflict.kind()))
                          .putObject(
                              "winner",
                              conflict.winner() == null ? null : call.identity(conflict.winner()))
                          .putAll("losers", conflict.losers(), loser -> call.identity(loser))
                          .put("identical", conflict.identical())
                          .put("unreachable", conflict.unreachable())
                          .put("why", conflict.why())
                          .put("help", conflict.remedy())));
    } else {
      conflicts.forEach(conflict -> text(call, conflict));
      console.line(
          (conflicts.isEmpty()
                  ? Ink.GREEN.on("No conflicts")
                  : Words.count(conflicts.size(), "conflict"))
              + " among "
              + Words.count(catalogue.entries().size(), "skill")
              + (unreachable > 0
                  ? "; "
                      + Ink.RED.on(
                          unreachable
                              + " leave"
                              + (unreachable == 1 ? "s" : "")
                              + " a skill unreachable")
                  : "")
              + ".");
    }
    return unreachable > 0
            || (call.has(Option.STRICT)
                && conflicts.stream()
                    .anyMatch(
                        conflict ->
                            conflict.kind() == Conflict.Kind.CASE
                                || conflict.kind() == Conflict.Kind.DUPLICATE_NAME))
        ? FOUND_ERRORS
        : FINE;
  }

  private static void text(Invocation call, Conflict conflict) {
    Console console = call.console();
    Function<Entry, String> place =
        entry -> Columns.pad(entry.origin().describe(), 9) + " " + call.display(entry.file());
    console.wrapped(
        "",
        (conflict.unreachable() ? Ink.RED : Ink.YELLOW).on(conflict.name())
            + ": "
            + conflict.why());
    Entry winner = conflict.winner();
    if (winner != null) {
      console.line("  " + Ink.GREEN.on("wins ") + "  " + place.apply(winner));
    }
    conflict
        .losers()
        .forEach(
            loser ->
                console.line(
                    "  " + (winner == null ? "tied " : "loses") + "  " + place.apply(loser)));
    if (conflict.identical()) {
      console.line("  The copies are identical.");
    }
    console.line("  " + Ink.CYAN.on("help") + ": " + console.located(conflict.remedy()));
    console.blank();
  }
}
