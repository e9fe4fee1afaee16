package mdm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Machine;
import mdm.io.Resources;
import mdm.library.Workspace;
import mdm.term.Console;
import mdm.term.Ink;
import mdm.term.Prompter;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.Parser;
import org.jline.reader.SyntaxError;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;

/** Reads commands and runs them. Each line reads the library afresh, so it sees every edit. */
final class Shell {
  private final Machine machine;
  private final Console console;
  private final List<String> inherited = new ArrayList<>();
  private final Parser parser = new DefaultParser().eofOnUnclosedQuote(true);
  private boolean finished;
  private int worst = Command.FINE;

  private Shell(Invocation call) {
    machine = call.machine();
    console = call.console();
    for (Option option : List.of(Option.CHANGE_DIR, Option.DIR, Option.COLOR)) {
      call.arguments().values(option).forEach(value -> inherited.add(option.flag + "=" + value));
    }
  }

  static int run(Invocation call) {
    Shell shell = new Shell(call);
    if (!call.console().canPrompt()) {
      return shell.script();
    }
    shell.interact(call.workspace());
    return Command.FINE;
  }

  /** Without a terminal, runs the lines of standard input, and exits with the worst status. */
  private int script() {
    new BufferedReader(new InputStreamReader(machine.streams().in(), UTF_8))
        .lines()
        .takeWhile(line -> !finished)
        .forEach(this::execute);
    return worst;
  }

  private void interact(Workspace workspace) {
    Prompter prompter = machine.prompter().get();
    LineReader reader =
        prompter
            .reader()
            .parser(new DefaultParser())
            .variable(
                LineReader.HISTORY_FILE,
                workspace.environment().stateFolder().resolve("shell-history"))
            .completer(
                (unused, line, candidates) ->
                    Completion.candidates(
                            machine,
                            withInherited(
                                Stream.concat(
                                        line.words().stream().limit(line.wordIndex()),
                                        Stream.of(line.word()))
                                    .toList()))
                        .stream()
                        .filter(word -> word.chars().noneMatch(Ink::isUnsafe))
                        .forEach(word -> candidates.add(new Candidate(word))))
            .build();
    // Ctrl-C during a command, or in an editor, must not end the shell.
    prompter.terminal().handle(Terminal.Signal.INT, signal -> {});
    console.line(
        "mdm "
            + Resources.version()
            + " on "
            + workspace.display(workspace.library())
            + ". Tab completes, help lists the commands, exit leaves.");
    while (!finished) {
      console.flush();
      try {
        execute(reader.readLine("mdm> "));
      } catch (UserInterruptException ignored) {
        // Ctrl-C drops the line, as in any shell.
      } catch (EndOfFileException e) {
        finished = true;
      }
    }
  }

  private List<String> withInherited(List<String> words) {
    return Stream.concat(inherited.stream(), words.stream()).toList();
  }

  private void execute(String line) {
    String text = line.strip().replaceFirst("^mdm\\s+", "");
    finished = text.equals("exit") || text.equals("quit");
    if (finished || text.isEmpty() || text.startsWith("#")) {
      return;
    }
    try {
      List<String> words =
          parser.parse(text, text.length(), Parser.ParseContext.ACCEPT_LINE).words();
      if (text.matches("[^'\"]* (\\||>>?|&&) .*")) {
        console.fail(
            "this prompt has no pipes or redirections",
            "write to a file with -o FILE, or run the line in your own shell",
            null);
        worst = Command.COULD_NOT_RUN;
      } else if (words.get(0).matches("she|shel|shell")) {
        console.note("This is the shell already.");
      } else {
        worst = Math.max(worst, new Mdm(machine).runOne(withInherited(words)));
      }
    } catch (SyntaxError e) {
      console.fail("a quote is never closed", "close it, or escape it with a backslash", null);
      worst = Command.COULD_NOT_RUN;
    }
  }
}
