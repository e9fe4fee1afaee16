package mdm.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.git.Histories;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.judge.Auditor;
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

  /** Every form of mention of a real path or of what lies below it, whether or not it exists. */
  public static List<Edge> toPath(
      Workspace workspace, Resolver resolver, Histories histories, Path real) {
    Auditor auditor = new Auditor(workspace, resolver, histories, Stream::empty);
    List<Site> sites = new ArrayList<>();
    resolver.entries().forEach(entry -> sites.addAll(resolver.sites(entry)));
    sites.addAll(Neighbours.of(workspace, resolver));
    for (Path manifest : Neighbours.manifests(workspace, resolver)) {
      sites.add(resolver.neighbour(Document.read(workspace.tree(), manifest, Limits.SKILL_BYTES)));
    }
    Set<Edge> edges = new LinkedHashSet<>();
    for (Site site : sites) {
      edgesOf(resolver, site).stream()
          .filter(edge -> edge.target().startsWith(real))
          .forEach(edges::add);
      auditor
          .mentionsOf(site, real)
          .forEach((mention, file) -> edges.add(edge(resolver, site, mention, file)));
    }
    return List.copyOf(edges);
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
