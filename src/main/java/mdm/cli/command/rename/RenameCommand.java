package mdm.cli.command.rename;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import mdm.author.Renamer;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;
import mdm.host.switches.Renaming;
import mdm.io.Limits;
import mdm.io.Words;
import mdm.output.Mentions;
import mdm.reference.sweep.Mention;
import mdm.reference.sweep.SwitchText;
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
    Renaming.Followed switches =
        Renaming.follow(
            call.machine().host(), call.workspace(), rename.entry(), rename.root(), rename.plan());
    boolean written = call.propose(switches.plan());
    List<Mention> mentions =
        rename.mentions().stream().filter(mention -> !isMended(mention, rename, switches)).toList();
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
                  .put("references", rename.references())
                  .putStrings("switches", switches.files().stream().map(call::display).toList()),
              mentions,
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
      switches
          .files()
          .forEach(file -> console.line("Carried its switch along in " + call.display(file) + "."));
    }
    Mentions.print(mentions, shown, call.has(Option.VERBOSE), console::fitted);
    return FINE;
  }

  /** Whether the line is one of rewritten settings, and has the old name at most in a switch. */
  private static boolean isMended(
      Mention mention, Renamer.Rename rename, Renaming.Followed switches) {
    Path file = mention.file();
    boolean isRewritten =
        switches.plan().touches(file) && switches.plan().afterMoves(file).equals(file);
    boolean isSettings = switches.files().contains(file) || SwitchText.isSettings(file);
    if (mention.line() == 0 || !isRewritten || !isSettings) {
      return false;
    }
    Document after = Document.read(switches.plan().preview(), file, Limits.JSON_BYTES);
    String part = "[\\p{L}\\p{M}\\p{N}_-]";
    return Pattern.compile(
            "(?<!" + part + ")" + Pattern.quote(rename.entry().name()) + "(?!" + part + ")")
        .matcher(after.text())
        .results()
        .filter(found -> after.lines().lineOf(found.start()) == mention.line())
        .allMatch(found -> SwitchText.isSwitch(after, new Span(found.start(), found.end())));
  }
}
