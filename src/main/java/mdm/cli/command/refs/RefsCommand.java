package mdm.cli.command.refs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.reference.Graph;
import mdm.reference.judge.Auditor;
import mdm.reference.resolve.Resolver;

/** refs: who cites what. */
public final class RefsCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("refs", "[NAME|PATH]", "text json mermaid", Option.SCOPE, Option.NO_GIT);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    show(call, new RefsPrinter(call));
    return FINE;
  }

  private static void show(Invocation call, RefsPrinter printer) {
    Workspace workspace = call.workspace();
    List<Entry> entries = call.view().entries();
    Resolver resolver = Resolver.among(workspace, entries);
    String typed = call.arguments().word(0).orElse(null);
    if (typed == null) {
      printer.print(
          null,
          Graph.of(workspace, resolver).edges().stream()
              .filter(edge -> edge.to() == null || !edge.to().equals(edge.from()))
              .toList(),
          List.of(),
          List.of());
      return;
    }
    Path path = call.path(typed);
    Optional<Entry> named = Names.findExactly(workspace, entries, call.type(), typed);
    if (named.isEmpty() && typed.contains("/") && !workspace.tree().exists(path)) {
      call.console().warn(call.display(path) + " does not exist");
      printer.print(
          call.display(path),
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
                        : Names.require(workspace, entries, call.type(), typed));
    Graph graph = Graph.of(workspace, resolver);
    if (entry == null) {
      printer.print(
          call.display(path), List.of(), graph.to(workspace.tree().real(path)), List.of());
      return;
    }
    try (Histories histories = call.histories()) {
      Auditor auditor = new Auditor(resolver, histories);
      printer.print(
          entry.name(),
          graph.from(entry),
          graph.to(entry),
          resolver.sites(entry).stream().flatMap(site -> auditor.audit(site).stream()).toList());
    }
  }
}
