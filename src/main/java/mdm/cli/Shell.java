package mdm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.library.Workspace;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.Parser;
import org.jline.reader.SyntaxError;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;

/** A prompt over the same commands. Each line reads the library afresh, so it sees every edit. */
final class Shell {
  private final Mdm mdm;
  private final Console console;
  private final List<String> inherited = new ArrayList<>();
  private final Parser parser = new DefaultParser().eofOnUnclosedQuote(true);
  private boolean finished;
  private int worst = Mdm.FINE;

  private Shell(Session session) {
    mdm = session.mdm();
    console = session.console();
    Stream.of(Option.CHANGE_DIR, Option.DIR, Option.COLOR)
        .forEach(
            option ->
                session
                    .arguments()
                    .values(option)
                    .forEach(value -> inherited.add(option.flag + "=" + value)));
  }

  static int run(Session session) {
    Shell shell = new Shell(session);
    if (!session.console().canPrompt()) {
      return shell.script();
    }
    shell.interact(session.workspace());
    return Mdm.FINE;
  }

  /** Without a terminal, runs the lines of standard input, and exits with the worst status. */
  private int script() {
    new BufferedReader(new InputStreamReader(mdm.streams.in(), UTF_8))
        .lines()
        .takeWhile(line -> !finished)
        .forEach(this::execute);
    return worst;
  }

  private void interact(Workspace workspace) {
    Prompter prompter = mdm.prompter();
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
                            mdm.environment,
                            mdm.templates,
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
            + Mdm.version()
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
      if (words.get(0).matches("she|shel|shell")) {
        console.note("This is the shell already.");
      } else {
        worst = Math.max(worst, mdm.runOne(withInherited(words)));
      }
    } catch (SyntaxError e) {
      console.fail("a quote is never closed", "close it, or escape it with a backslash", null);
      worst = Mdm.COULD_NOT_RUN;
    }
  }
}
