package mdm.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;
import mdm.io.Refusal;
import mdm.io.Words;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** Questions on the terminal. Ctrl-C and Ctrl-D cancel the command. */
public final class Prompter {
  private final Terminal terminal;

  public Prompter() {
    try {
      // The exec provider needs no native library, which would have to be unpacked to disk.
      terminal =
          TerminalBuilder.builder()
              .system(true)
              .provider("exec")
              .dumb(true)
              .encoding(UTF_8)
              .build();
    } catch (IOException e) {
      throw new Refusal(
          "cannot use the terminal: " + Refusal.reason(e),
          "give the answers as options, with --yes",
          e);
    }
  }

  public Terminal terminal() {
    return terminal;
  }

  public LineReaderBuilder reader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.INSERT_TAB, false);
  }

  public static Refusal cancelled() {
    return new Refusal("cancelled; nothing was written", "run the command again to start over");
  }

  /** Asks until {@code check} takes the answer, and returns what that makes of it. */
  public String ask(
      Console console,
      String question,
      String fallback,
      List<String> choices,
      UnaryOperator<String> check) {
    LineReader reader =
        reader()
            .parser(new DefaultParser().escapeChars(null).quoteChars(new char[0]))
            .completer(new StringsCompleter(choices))
            .build();
    StringBuilder prompt = new StringBuilder();
    for (String line :
        Columns.flow(
            question + (fallback.isEmpty() ? "" : " [" + fallback + "]") + ":",
            console.width() - 1)) {
      Ink.render(line, false, prompt.append(prompt.isEmpty() ? "" : "\n"));
    }
    prompt.append(' ');
    while (true) {
      console.flush();
      String answer;
      try {
        answer = reader.readLine(prompt.toString().replace("%", "%%")).strip();
      } catch (UserInterruptException | EndOfFileException e) {
        throw cancelled();
      }
      try {
        return check.apply(answer.isEmpty() ? fallback : answer);
      } catch (Refusal refusal) {
        console.note(Ink.YELLOW.on(refusal.problem()) + "; " + refusal.remedy());
      }
    }
  }

  public boolean confirm(Console console, String question, boolean fallback) {
    return ask(
            console,
            question,
            fallback ? "yes" : "no",
            List.of("yes", "no"),
            answer -> Words.yesOrNo(null, answer))
        .equals("yes");
  }

  public void close() {
    try {
      terminal.close();
    } catch (IOException ignored) {
      // The terminal is gone, and its settings with it.
    }
  }
}
