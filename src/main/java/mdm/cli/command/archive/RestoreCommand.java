package mdm.cli.command.archive;

import java.util.List;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.View;
import mdm.io.Json;
import mdm.io.Words;
import mdm.prune.Archive;
import mdm.prune.Window;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** restore: brings entries back, or lists the archive. */
public final class RestoreCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("restore", "[NAME...]", "text json", Option.SCOPE, Option.DRY_RUN);
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return new Archive(view.workspace(), view.folder()).items().stream().map(Archive.Item::name);
  }

  @Override
  public int run(Invocation call) {
    Archive archive = archiveOf(call);
    Console console = call.console();
    boolean listing = call.arguments().words().isEmpty();
    List<Archive.Item> items =
        listing
            ? archive.items()
            : call.arguments().words().stream().map(archive::find).distinct().toList();
    boolean written = !listing && call.propose(archive.restore(items));
    if (call.arguments().json()) {
      console.json(
          call.outcome()
              .putAll(
                  listing ? "archived" : "restored",
                  items,
                  item ->
                      Json.object()
                          .put("name", item.name())
                          .put("id", item.id())
                          .put("date", Window.day(item.time()).toString())
                          .put("reason", item.reason())
                          .put("path", call.display(archive.placeOf(item)))));
    } else if (written) {
      items.forEach(item -> console.line("Restored " + call.display(archive.placeOf(item))));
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
        console.note("The archive " + call.display(archive.folder()) + " is empty.");
      }
    }
    return FINE;
  }

  /**
   * A project whose last skill was archived has no library in a clone, and still has its archive.
   */
  private static Archive archiveOf(Invocation call) {
    Archive ofProject = new Archive(call.workspace(), call.projectView().folder());
    return call.workspace().tree().isFolder(ofProject.folder())
        ? ofProject
        : new Archive(call.workspace(), call.view().folder());
  }
}
