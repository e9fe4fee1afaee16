package mdm.cli.command.refs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.library.pages.Pages;
import mdm.reference.Graph;
import mdm.reference.judge.Auditor;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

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
    Resolver resolver = Resolver.withOtherLibraries(workspace, entries);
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
      printer.print(call.display(path), List.of(), citing(call, resolver, path), List.of());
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
    if (entry == null) {
      showPath(call, printer, resolver, path);
      return;
    }
    Graph graph = Graph.of(workspace, resolver);
    printer.print(
        entry.name(),
        graph.from(entry),
        graph.to(entry),
        broken(call, resolver, resolver.sites(entry)));
  }

  /** A page, such as CLAUDE.md, also has citations of its own. */
  private static void showPath(Invocation call, RefsPrinter printer, Resolver resolver, Path path) {
    FileTree tree = resolver.tree();
    Path real = tree.real(path);
    List<Site> pages = new ArrayList<>();
    if (tree.isFile(real) && Pages.isPage(PathText.name(real))) {
      pages.add(resolver.siteOf(Document.read(tree, real, Limits.SKILL_BYTES)));
    }
    List<Graph.Edge> cites =
        pages.stream().flatMap(page -> Graph.edgesOf(resolver, page).stream()).toList();
    printer.print(
        call.display(path), cites, citing(call, resolver, path), broken(call, resolver, pages));
  }

  private static List<Graph.Edge> citing(Invocation call, Resolver resolver, Path path) {
    try (Histories histories = call.histories()) {
      return Graph.toPath(call.workspace(), resolver, histories, resolver.tree().real(path));
    }
  }

  private static List<Stale> broken(Invocation call, Resolver resolver, List<Site> pages) {
    try (Histories histories = call.histories()) {
      Auditor auditor = new Auditor(call.workspace(), resolver, histories, pages::stream);
      return pages.stream().flatMap(site -> auditor.audit(site).stream()).toList();
    }
  }
}
