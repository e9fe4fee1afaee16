package mdm.cli;

import java.util.List;
import java.util.function.Function;
import mdm.host.Catalogue;
import mdm.host.Conflict;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;

/** conflicts: who wins each contested name. */
final class ConflictsCommand {
  private ConflictsCommand() {}

  static int run(Session session) {
    Catalogue catalogue = session.hostView();
    List<Conflict> conflicts =
        catalogue.conflicts().stream()
            .filter(
                conflict ->
                    session.scopes().isEmpty()
                        || conflict.parties().stream()
                            .anyMatch(entry -> session.scopes().contains(entry.origin().scope())))
            .toList();
    long unreachable = conflicts.stream().filter(conflict -> conflict.kind().unreachable()).count();
    Console console = session.console();
    if (session.arguments().json()) {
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
                              conflict.winner() == null
                                  ? null
                                  : ListCommands.identity(session, conflict.winner()))
                          .putAll(
                              "losers",
                              conflict.losers(),
                              loser -> ListCommands.identity(session, loser))
                          .put("identical", conflict.identical())
                          .put("unreachable", conflict.kind().unreachable())
                          .put("why", conflict.why())
                          .put("help", conflict.remedy())));
    } else {
      conflicts.forEach(conflict -> text(session, conflict));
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
            || (session.has(Option.STRICT)
                && conflicts.stream().anyMatch(conflict -> conflict.kind() == Conflict.Kind.CASE))
        ? Mdm.FOUND_ERRORS
        : Mdm.FINE;
  }

  private static void text(Session session, Conflict conflict) {
    Console console = session.console();
    Function<Entry, String> place =
        entry -> Columns.pad(entry.origin().describe(), 9) + " " + session.display(entry.file());
    console.wrapped(
        "",
        (conflict.kind().unreachable() ? Ink.RED : Ink.YELLOW).on(conflict.name())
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
    console.line("  " + Ink.CYAN.on("help") + ": " + conflict.remedy());
    console.blank();
  }
}
