package mdm.cli.command.rename;

import java.util.function.Function;
import mdm.author.Renamer;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.term.Console;

/** rename: an entry, and everything that cites it. */
public final class RenameCommand implements Command {
  private static final int MENTIONS_SHOWN = 20;

  @Override
  public Syntax syntax() {
    return new Syntax("rename", "OLD NEW", "text json", Option.SCOPE, Option.DRY_RUN);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Renamer.Rename rename =
        Renamer.plan(call.view(), call.arguments().words().get(0), call.arguments().words().get(1));
    Entry entry = rename.entry();
    boolean written = call.propose(rename.plan());
    Console console = call.console();
    Function<Renamer.Mention, String> file =
        mention ->
            call.display(
                written
                    ? rename.plan().afterMoves(call.workspace().tree().real(mention.file()))
                    : mention.file());
    if (call.arguments().json()) {
      console.json(
          call.outcome()
              .put("from", call.display(entry.root()))
              .put("path", call.display(rename.root()))
              .put("references", rename.references())
              .putAll(
                  "mentions",
                  rename.mentions(),
                  mention ->
                      Json.object()
                          .put("file", file.apply(mention))
                          .put("line", mention.line())
                          .put("text", mention.text())));
      return FINE;
    }
    if (written) {
      console.line(
          "Renamed "
              + call.display(entry.root())
              + " to "
              + call.display(rename.root())
              + ", and updated "
              + Words.count(rename.references(), "reference")
              + " in "
              + Words.count(rename.files(), "file")
              + ".");
    }
    if (!rename.mentions().isEmpty()) {
      console.line("Left alone, since they may mean something else:");
    }
    int shown = call.has(Option.VERBOSE) ? Integer.MAX_VALUE : MENTIONS_SHOWN;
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
    return FINE;
  }
}
