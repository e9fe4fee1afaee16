package mdm.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import mdm.io.Json;
import mdm.io.Plan;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.prune.Archive;
import mdm.prune.Window;
import mdm.reference.Graph;

/** archive and restore. */
final class ArchiveCommands {
  private ArchiveCommands() {}

  static int archive(Session session) {
    Workspace workspace = session.workspace();
    List<Entry> entries = session.entries();
    Map<Entry, String> reasons = new LinkedHashMap<>();
    session
        .arguments()
        .words()
        .forEach(
            name ->
                reasons.put(
                    Names.requireExactly(workspace, entries, session.type(), name),
                    session.arguments().value(Option.REASON).orElse("")));
    boolean json = session.arguments().json();
    Map<Entry, Path> places =
        carryOut(
            session,
            Archive.plan(workspace, List.copyOf(reasons.keySet())),
            reasons,
            Graph.of(workspace, session.resolver(entries)),
            json ? line -> {} : session.console()::line);
    if (json) {
      session
          .console()
          .json(
              session
                  .outcome()
                  .putAll(
                      "archived",
                      places.entrySet(),
                      place ->
                          Json.object()
                              .put("name", place.getKey().name())
                              .put("path", session.display(place.getValue()))));
    }
    return Mdm.FINE;
  }

  /** Archives the entries along with whatever the plan holds, and returns where each went. */
  static Map<Entry, Path> carryOut(
      Session session, Plan plan, Map<Entry, String> reasons, Graph graph, Consumer<String> say) {
    Map<Entry, Path> places = new LinkedHashMap<>();
    Map<Path, Entry> leaving =
        reasons.keySet().stream()
            .collect(
                Collectors.toMap(
                    entry -> session.workspace().tree().real(entry.root()), entry -> entry));
    reasons.forEach(
        (entry, reason) ->
            places.put(
                entry, new Archive(session.workspace(), entry.file()).add(plan, entry, reason)));
    leaving.forEach(
        (real, entry) -> {
          List<String> citers =
              graph.to(real).stream()
                  .filter(
                      edge ->
                          edge.from() == null
                              || !leaving.containsKey(
                                  session.workspace().tree().real(edge.from().root())))
                  .map(edge -> session.display(edge.file()) + ":" + edge.line())
                  .distinct()
                  .toList();
          if (!citers.isEmpty()) {
            session.console().warn("'" + entry.name() + "' is cited by " + Words.some(citers, 10));
          }
        });
    if (session.apply(plan)) {
      places.forEach(
          (entry, place) ->
              say.accept("Archived " + entry.name() + " in " + session.display(place)));
      if (!places.isEmpty()) {
        session.console().note("Undo with: mdm restore NAME");
      }
    }
    return places;
  }

  static int restore(Session session) {
    Archive archive = new Archive(session.workspace(), session.folder());
    Console console = session.console();
    boolean listing = session.arguments().words().isEmpty();
    List<Archive.Item> items =
        listing
            ? archive.items()
            : session.arguments().words().stream().map(archive::find).distinct().toList();
    boolean written = !listing && session.apply(archive.restore(items));
    if (session.arguments().json()) {
      console.json(
          session
              .outcome()
              .putAll(
                  listing ? "archived" : "restored",
                  items,
                  item ->
                      Json.object()
                          .put("name", item.name())
                          .put("id", item.id())
                          .put("date", Window.day(item.time()).toString())
                          .put("reason", item.reason())
                          .put("path", session.display(archive.placeOf(item)))));
    } else if (written) {
      items.forEach(item -> console.line("Restored " + session.display(archive.placeOf(item))));
    } else if (listing) {
      int names = Columns.widest(items, Archive.Item::name) + 2;
      int ids = Columns.widest(items, Archive.Item::id) + 2;
      items.forEach(
          item ->
              console.fitted(
                  (Columns.pad(Ink.BOLD.on(item.name()), names)
                          + Columns.pad(item.id(), ids)
                          + Words.oneLine(item.reason()))
                      .stripTrailing()));
      if (items.isEmpty()) {
        console.note("The archive " + session.display(archive.folder()) + " is empty.");
      }
    }
    return Mdm.FINE;
  }
}
