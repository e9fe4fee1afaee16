package mdm.cli.command.refs;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.cli.command.Invocation;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.reference.Graph.Edge;
import mdm.reference.judge.Stale;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;
import org.jspecify.annotations.Nullable;

/** Prints citations as text, JSON or a Mermaid graph. */
final class RefsPrinter {
  private final Invocation call;
  private final Console console;

  RefsPrinter(Invocation call) {
    this.call = call;
    console = call.console();
  }

  private String source(Edge edge) {
    return edge.from() == null ? call.display(edge.file()) : label(edge.from());
  }

  private String target(Edge edge) {
    Entry to = edge.to();
    return to != null && call.workspace().tree().real(to.file()).equals(edge.target())
        ? label(to)
        : call.display(edge.target());
  }

  private static String label(Entry entry) {
    return PathText.name(entry.root());
  }

  private String place(Edge edge) {
    return call.display(edge.file()) + ":" + edge.line();
  }

  /** Without a subject, {@code cites} is the whole library's. */
  void print(@Nullable String subject, List<Edge> cites, List<Edge> citedBy, List<Stale> broken) {
    if (call.arguments().json()) {
      Function<Edge, Json> json =
          edge ->
              Json.object()
                  .put("skill", edge.from() == null ? null : edge.from().name())
                  .put("file", call.display(edge.file()))
                  .put("line", edge.line())
                  .put("kind", Words.id(edge.kind()))
                  .put("target", edge.written())
                  .put("path", call.display(edge.target()))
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
    } else if (call.arguments().format().equals("mermaid")) {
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
