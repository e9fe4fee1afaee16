package mdm.prune;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.reference.Graph;
import mdm.reference.resolve.Resolver;

/**
 * Entries that leave for the archive.
 *
 * @param places where each goes
 * @param citations for each, the citations by files that stay
 */
public record Departure(
    Plan plan, Map<Entry, Path> places, Map<Entry, List<Graph.Edge>> citations) {
  /** {@code reasons} says why each goes. */
  public static Departure of(Workspace workspace, Map<Entry, String> reasons, Graph graph) {
    FileTree tree = workspace.tree();
    Plan plan = Archive.plan(workspace, List.copyOf(reasons.keySet()));
    Set<Path> leaving =
        reasons.keySet().stream().map(entry -> tree.real(entry.root())).collect(Collectors.toSet());
    Map<Entry, Path> places = new LinkedHashMap<>();
    Map<Entry, List<Graph.Edge>> citations = new LinkedHashMap<>();
    reasons.forEach(
        (entry, reason) -> {
          places.put(entry, new Archive(workspace, entry.file()).add(plan, entry, reason));
          citations.put(
              entry,
              graph.to(tree.real(entry.root())).stream()
                  .filter(
                      edge ->
                          edge.from() == null || !leaving.contains(tree.real(edge.from().root())))
                  .toList());
        });
    return new Departure(plan, places, citations);
  }

  public static Departure of(View view, List<String> names, String reason) {
    Workspace workspace = view.workspace();
    List<Entry> entries = view.entries();
    Map<Entry, String> reasons = new LinkedHashMap<>();
    names.forEach(
        name -> reasons.put(Names.requireExactly(workspace, entries, view.type(), name), reason));
    return of(workspace, reasons, Graph.of(workspace, Resolver.among(workspace, entries)));
  }
}
