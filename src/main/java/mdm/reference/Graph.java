package mdm.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.io.Parallel;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import org.jspecify.annotations.Nullable;

/** Who cites what: every citation of a library that resolves. */
public final class Graph {
  /**
   * One citation.
   *
   * @param from null for a file outside the library, such as CLAUDE.md
   * @param target a real path
   * @param to the entry that holds the target, if any does
   */
  public record Edge(
      @Nullable Entry from,
      Path file,
      int line,
      Citation.Kind kind,
      String written,
      Path target,
      @Nullable Entry to) {}

  private final List<Edge> edges;
  private final Map<Entry, List<Edge>> outgoing = new HashMap<>();
  private final Map<Entry, List<Edge>> incoming = new HashMap<>();

  private Graph(List<Edge> edges) {
    this.edges = edges;
    for (Edge edge : edges) {
      if (edge.from() != null) {
        outgoing.computeIfAbsent(edge.from(), unused -> new ArrayList<>()).add(edge);
      }
      if (edge.to() != null && !edge.to().equals(edge.from())) {
        incoming.computeIfAbsent(edge.to(), unused -> new ArrayList<>()).add(edge);
      }
    }
  }

  public static Graph of(Workspace workspace, Resolver resolver) {
    return of(workspace, resolver, resolver::sites);
  }

  /** For a caller that has read the files already. */
  public static Graph of(
      Workspace workspace, Resolver resolver, Function<Entry, List<Site>> sites) {
    List<Edge> edges = new ArrayList<>();
    Parallel.map(
            resolver.entries(),
            entry ->
                sites.apply(entry).stream()
                    .flatMap(site -> edgesOf(resolver, site).stream())
                    .toList())
        .forEach(edges::addAll);
    Neighbours.of(workspace, resolver).forEach(site -> edges.addAll(edgesOf(resolver, site)));
    return new Graph(edges);
  }

  public static List<Edge> edgesOf(Resolver resolver, Site site) {
    List<Edge> edges = new ArrayList<>();
    for (Citation citation : Neighbours.citations(site, false)) {
      // A short word in a code span is far more often a command than the skill of that name.
      if (citation.kind() == Citation.Kind.MENTION && !citation.path().matches(".*[._-].*")) {
        continue;
      }
      resolver
          .resolve(site, citation)
          .map(Place::target)
          .filter(target -> !target.equals(site.file()) && !site.home().roots().contains(target))
          .ifPresent(target -> edges.add(edge(resolver, site, citation, target)));
    }
    return edges;
  }

  /** The citations that would lead to a real path, or below it, if it still existed. */
  public static List<Edge> toMissing(Workspace workspace, Resolver resolver, Path real) {
    List<Edge> edges = new ArrayList<>();
    for (Site site :
        Stream.concat(
                resolver.entries().stream().flatMap(entry -> resolver.sites(entry).stream()),
                Neighbours.of(workspace, resolver).stream())
            .toList()) {
      for (Citation citation : Citation.in(site.document())) {
        if (!citation.namesSkill() && resolver.resolve(site, citation).isEmpty()) {
          resolver.readings(site, citation).stream()
              .map(reading -> resolver.place(reading).target())
              .filter(target -> target.startsWith(real))
              .findFirst()
              .ifPresent(target -> edges.add(edge(resolver, site, citation, target)));
        }
      }
    }
    return edges;
  }

  private static Edge edge(Resolver resolver, Site site, Citation citation, Path target) {
    Document document = site.document();
    return new Edge(
        site.owner(),
        document.path(),
        document.lines().lineOf(citation.span().start()),
        citation.kind(),
        citation.span().of(document.text()),
        target,
        resolver.ownerOf(target).orElse(null));
  }

  public List<Edge> edges() {
    return edges;
  }

  public List<Edge> from(Entry entry) {
    return outgoing.getOrDefault(entry, List.of());
  }

  /** Citations by others. */
  public List<Edge> to(Entry entry) {
    return incoming.getOrDefault(entry, List.of());
  }

  /** Citations of a real path or of anything below it. */
  public List<Edge> to(Path real) {
    return edges.stream().filter(edge -> edge.target().startsWith(real)).toList();
  }
}
