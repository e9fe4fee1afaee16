package mdm.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.history.Histories;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.reference.Auditor;
import mdm.reference.Graph;
import mdm.reference.Graph.Edge;
import mdm.reference.Resolver;
import mdm.reference.Stale;
import org.jspecify.annotations.Nullable;

/** refs: who cites what. */
final class RefsCommand {
  private final Session session;
  private final Console console;

  private RefsCommand(Session session) {
    this.session = session;
    console = session.console();
  }

  static int run(Session session) {
    new RefsCommand(session).run();
    return Mdm.FINE;
  }

  private void run() {
    Workspace workspace = session.workspace();
    List<Entry> entries = session.entries();
    Resolver resolver = session.resolver(entries);
    String typed = session.arguments().word(0).orElse(null);
    if (typed == null) {
      print(
          null,
          Graph.of(workspace, resolver).edges().stream()
              .filter(edge -> edge.to() == null || !edge.to().equals(edge.from()))
              .toList(),
          List.of(),
          List.of());
      return;
    }
    Path path = session.path(typed);
    Optional<Entry> named = Names.findExactly(workspace, entries, session.type(), typed);
    if (named.isEmpty() && typed.contains("/") && !workspace.tree().exists(path)) {
      console.warn(session.display(path) + " does not exist");
      print(
          session.display(path),
          List.of(),
          Graph.toMissing(resolver, workspace.tree().real(path)),
          List.of());
      return;
    }
    Entry entry =
        named
            .or(
                () ->
                    workspace.tree().exists(path) && !typed.contains("/")
                        ? Optional.empty()
                        : Names.findExactly(workspace, resolver.entries(), DocType.RULES, typed))
            .orElseGet(
                () ->
                    workspace.tree().exists(path)
                        ? null
                        : Names.require(workspace, entries, session.type(), typed));
    Graph graph = Graph.of(workspace, resolver);
    if (entry == null) {
      print(session.display(path), List.of(), graph.to(workspace.tree().real(path)), List.of());
      return;
    }
    try (Histories histories = session.histories()) {
      Auditor auditor = new Auditor(resolver, histories);
      print(
          entry.name(),
          graph.from(entry),
          graph.to(entry),
          resolver.sites(entry).stream().flatMap(site -> auditor.audit(site).stream()).toList());
    }
  }

  private String source(Edge edge) {
    return edge.from() == null ? session.display(edge.file()) : label(edge.from());
  }

  private String target(Edge edge) {
    Entry to = edge.to();
    return to != null && session.workspace().tree().real(to.file()).equals(edge.target())
        ? label(to)
        : session.display(edge.target());
  }

  private static String label(Entry entry) {
    return PathText.name(entry.root());
  }

  private String place(Edge edge) {
    return session.display(edge.file()) + ":" + edge.line();
  }

  /** Without a subject, {@code cites} is the whole library's. */
  private void print(
      @Nullable String subject, List<Edge> cites, List<Edge> citedBy, List<Stale> broken) {
    if (session.arguments().json()) {
      Function<Edge, Json> json =
          edge ->
              Json.object()
                  .put("skill", edge.from() == null ? null : edge.from().name())
                  .put("file", session.display(edge.file()))
                  .put("line", edge.line())
                  .put("kind", Words.id(edge.kind()))
                  .put("target", edge.written())
                  .put("path", session.display(edge.target()))
                  .put("target_skill", edge.to() == null ? null : edge.to().name());
      console.json(
          Json.versioned()
              .put("name", subject)
              .putAll("cites", cites, json)
              .putAll("cited_by", citedBy, json)
              .putAll(
                  "broken",
                  broken,
                  stale ->
                      Json.object().put("target", stale.target()).put("message", stale.message())));
    } else if (session.arguments().format().equals("mermaid")) {
      mermaid(Stream.concat(cites.stream(), citedBy.stream()).toList());
    } else if (subject == null) {
      cites.stream()
          .collect(
              Collectors.groupingBy(
                  this::source,
                  LinkedHashMap::new,
                  Collectors.mapping(this::target, Collectors.toCollection(TreeSet::new))))
          .forEach(
              (source, targets) -> {
                console.line(Ink.BOLD.on(source));
                targets.forEach(target -> console.line("  -> " + target));
              });
      if (cites.isEmpty()) {
        console.line("No skill cites anything.");
      }
    } else {
      if (!cites.isEmpty() || !broken.isEmpty()) {
        list(subject + " cites:", cites, this::target);
      }
      broken.forEach(stale -> console.wrapped("  " + Ink.RED.on("broken") + ": ", stale.message()));
      list(
          citedBy.isEmpty() ? "Nothing cites " + subject + "." : subject + " is cited by:",
          citedBy,
          this::source);
    }
  }

  private void list(String title, List<Edge> edges, Function<Edge, String> name) {
    console.line(Ink.BOLD.on(title));
    int widest = Columns.widest(edges, name);
    edges.stream()
        .map(edge -> "  " + Columns.pad(name.apply(edge), widest + 2) + Ink.DIM.on(place(edge)))
        .distinct()
        .forEach(console::line);
  }

  private void mermaid(List<Edge> edges) {
    Map<String, String> ids = new LinkedHashMap<>();
    UnaryOperator<String> id = name -> ids.computeIfAbsent(name, unused -> "n" + ids.size());
    List<String> arrows =
        edges.stream()
            .map(edge -> "  " + id.apply(source(edge)) + " --> " + id.apply(target(edge)))
            .distinct()
            .toList();
    console.line("graph LR");
    ids.forEach(
        (name, node) ->
            console.line(
                "  "
                    + node
                    + "[\""
                    + name.codePoints()
                        .mapToObj(
                            c ->
                                Character.isLetterOrDigit(c) || "._-/ ".indexOf(c) >= 0
                                    ? Character.toString(c)
                                    : "#" + c + ";")
                        .collect(joining())
                    + "\"]"));
    arrows.forEach(console::line);
  }
}
