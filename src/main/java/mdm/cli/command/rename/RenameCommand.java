package mdm.cli.command.rename;

import java.nio.file.Path;
import java.util.function.Function;
import mdm.author.Renamer;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.io.Words;
import mdm.output.Mentions;
import mdm.term.Console;

/** rename: an entry, and everything that cites it. */
public final class RenameCommand implements Command {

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
    boolean written = call.propose(rename.plan());
    Console console = call.console();
    String from = call.display(rename.entry().root());
    Function<Path, String> shown =
        file -> call.display(written ? rename.plan().afterMoves(file) : file);
    if (call.arguments().json()) {
      console.json(
          Mentions.add(
              call.outcome()
                  .put("from", from)
                  .put("path", call.display(rename.root()))
                  .put("references", rename.references()),
              rename.mentions(),
              shown));
      return FINE;
    }
    if (written) {
      console.line(
          "Renamed "
              + from
              + " to "
              + call.display(rename.root())
              + ", and updated "
              + Words.count(rename.references(), "reference")
              + " in "
              + Words.count(rename.files(), "file")
              + ".");
    }
    Mentions.print(rename.mentions(), shown, call.has(Option.VERBOSE), console::fitted);
    return FINE;
  }
}
