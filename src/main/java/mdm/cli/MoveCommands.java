package mdm.cli;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.author.Copier;
import mdm.author.Renamer;
import mdm.host.Catalogue;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.reference.Graph;
import org.jspecify.annotations.Nullable;

/** copy and rename. */
final class MoveCommands {
  private static final int MENTIONS_SHOWN = 20;

  private MoveCommands() {}

  static int copy(Session session) {
    Arguments arguments = session.arguments();
    DocType type = session.type();
    Scope to =
        arguments.value(Option.TO).map(scope -> Words.constant(Scope.class, scope)).orElse(null);
    if (to == null) {
      arguments.refuse(Option.LINK, "needs --to personal or --to project");
    }
    if (type.folder() != null) {
      arguments.refuse(Option.TO, "is for skills and rules files");
    }
    if (to == null && arguments.word(1).isEmpty()) {
      throw new Refusal(
          "copy needs a new name or --to", "for example: mdm copy deploy deploy-staging");
    }
    List<Entry> entries = session.entries();
    Entry source = source(session, entries, to);
    String name = Names.forNew(type, arguments.word(1).orElse(source.name()));
    if (session.has(Option.LINK) && !name.equals(source.name())) {
      throw new Refusal(
          "a link cannot take another name, since the file says its own",
          "leave out the new name, or --link");
    }
    Workspace workspace = session.workspace();
    Path folder =
        to == Scope.PROJECT && workspace.chosen() != null
            ? Workspace.open(workspace.environment(), null, session.console()).projectLibrary()
            : to != null
                ? session.folderOf(to)
                : source.origin().isReadOnly() || source.origin().isCommand()
                    ? workspace.folderOf(type)
                    : PathText.parent(source.root());
    Copier.Copy copy =
        Copier.plan(
            workspace,
            session.resolver(Stream.concat(Stream.of(source), entries.stream()).toList()),
            source,
            folder,
            name,
            session.has(Option.LINK));
    boolean written = session.apply(copy.plan());
    copy.stranded()
        .forEach(
            edge ->
                session
                    .console()
                    .warn(
                        session.display(edge.file())
                            + ":"
                            + edge.line()
                            + " cites '"
                            + edge.written()
                            + "', which will not resolve from "
                            + (to == Scope.PERSONAL
                                ? "the personal scope"
                                : session.display(folder))));
    if (to != null
        && name.equals(source.name())
        && source.isSkill()
        && source.origin().prefix().isEmpty()
        && source.origin().scope() != to
        && !session.has(Option.LINK)
        && workspace.chosen() == null) {
      session
          .console()
          .note(
              "Both are now named '"
                  + name
                  + "', and the "
                  + Collections.min(List.of(to, source.origin().scope())).id()
                  + " one wins; see mdm conflicts.");
    }
    if (arguments.json()) {
      session
          .console()
          .json(
              session
                  .outcome()
                  .put("from", session.display(source.root()))
                  .put("path", session.display(copy.root()))
                  .putStrings(
                      "unresolved", copy.stranded().stream().map(Graph.Edge::written).toList()));
    } else if (written) {
      session
          .console()
          .line(
              (session.has(Option.LINK) ? "Linked " : "Copied ")
                  + session.display(source.root())
                  + " to "
                  + session.display(copy.root()));
    }
    return Mdm.FINE;
  }

  /** A copy between scopes may start from any scope but the one that it goes to. */
  private static Entry source(Session session, List<Entry> entries, @Nullable Scope to) {
    Workspace workspace = session.workspace();
    String typed = session.arguments().words().get(0);
    if (to == null
        || !session.type().isSkill()
        || !session.scopes().isEmpty()
        || workspace.chosen() != null) {
      return Names.require(workspace, entries, session.type(), typed);
    }
    return Names.findExactly(workspace, entries, session.type(), typed)
        .filter(entry -> entry.origin().scope() != to)
        .or(
            () ->
                Names.findExactly(
                    workspace,
                    Catalogue.ofAllScopes(workspace).entries().stream()
                        .filter(
                            entry -> entry.origin().scope() != to || entry.origin().isReadOnly())
                        .toList(),
                    session.type(),
                    typed))
        .orElseGet(() -> Names.require(workspace, entries, session.type(), typed));
  }

  static int rename(Session session) {
    List<Entry> entries = session.entries();
    Entry entry =
        Names.requireExactly(
            session.workspace(), entries, session.type(), session.arguments().words().get(0));
    if (entry.origin().isCommand()) {
      throw new Refusal(
          "'" + entry.name() + "' is a command file, not a skill",
          "rename " + session.display(entry.file()) + " with mv");
    }
    Renamer.Rename rename =
        Renamer.plan(
            session.workspace(),
            session.resolver(entries),
            entry,
            Names.forNew(session.type(), session.arguments().words().get(1)));
    boolean written = session.apply(rename.plan());
    Console console = session.console();
    Function<Renamer.Mention, String> file =
        mention ->
            session.display(
                written
                    ? rename.plan().afterMoves(session.workspace().tree().real(mention.file()))
                    : mention.file());
    if (session.arguments().json()) {
      console.json(
          session
              .outcome()
              .put("from", session.display(entry.root()))
              .put("path", session.display(rename.root()))
              .put("references", rename.references())
              .putAll(
                  "mentions",
                  rename.mentions(),
                  mention ->
                      Json.object()
                          .put("file", file.apply(mention))
                          .put("line", mention.line())
                          .put("text", mention.text())));
      return Mdm.FINE;
    }
    if (written) {
      console.line(
          "Renamed "
              + session.display(entry.root())
              + " to "
              + session.display(rename.root())
              + ", and updated "
              + Words.count(rename.references(), "reference")
              + " in "
              + Words.count(rename.files(), "file")
              + ".");
    }
    if (!rename.mentions().isEmpty()) {
      console.line("Left alone, since they may mean something else:");
    }
    int shown = session.has(Option.VERBOSE) ? Integer.MAX_VALUE : MENTIONS_SHOWN;
    rename.mentions().stream()
        .limit(shown)
        .forEach(
            mention ->
                console.fitted(
                    "  "
                        + file.apply(mention)
                        + ":"
                        + mention.line()
                        + ": "
                        + Words.shorten(mention.text(), 160)));
    if (rename.mentions().size() > shown) {
      console.line("  and " + (rename.mentions().size() - shown) + " more, which --verbose lists");
    }
    return Mdm.FINE;
  }
}
