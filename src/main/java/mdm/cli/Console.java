package mdm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.Notices;
import mdm.io.Refusal;
import org.jspecify.annotations.Nullable;

/** Owns the streams of one command: results go to stdout, and all else to stderr. */
public final class Console implements Notices {
  private static final int UNBOUNDED = 1 << 20;
  private static final int BUFFER = 1 << 16;

  /** The streams, which of them are terminals, and the terminal's width (0 if unknown). */
  public record Streams(
      InputStream in,
      OutputStream out,
      OutputStream err,
      boolean inTerminal,
      boolean outTerminal,
      boolean errTerminal,
      int columns) {}

  private final Streams streams;
  private final Environment environment;
  private final StringBuilder pending = new StringBuilder();
  private final Set<String> warned = new HashSet<>();
  private final Progress progress;
  private String colour = "auto";
  private boolean capturing;
  private boolean closed;

  Console(Streams streams, Environment environment) {
    this.streams = streams;
    this.environment = environment;
    progress = new Progress(streams.err());
  }

  void configure(Arguments arguments) {
    colour = arguments.value(Option.COLOR).orElse("auto");
  }

  /** Whether results are being read by a person, as they appear. */
  boolean isTerminal() {
    return streams.outTerminal() && !capturing;
  }

  boolean canPrompt() {
    return streams.inTerminal() && isTerminal();
  }

  int width() {
    return !isTerminal() ? UNBOUNDED : streams.columns() >= 20 ? streams.columns() : 80;
  }

  private boolean coloured(boolean terminal) {
    return colour.equals("always")
        || (colour.equals("auto")
            && terminal
            && environment.get("NO_COLOR").isEmpty()
            && !environment.get("TERM").orElse("").equals("dumb"));
  }

  synchronized void line(String text) {
    Ink.render(text, coloured(isTerminal()), pending);
    raw("\n");
  }

  void blank() {
    line("");
  }

  /** One line, cut to the terminal's width. */
  void fitted(String text) {
    line(isTerminal() ? Columns.fit(text, width()) : text);
  }

  /** A paragraph, wrapped to the terminal's width under its lead. */
  void wrapped(String lead, String text) {
    (isTerminal() ? Columns.wrap(lead, text, width()) : List.of(lead + text)).forEach(this::line);
  }

  void json(Json json) {
    String text = json.pretty();
    StringBuilder safe = new StringBuilder(text.length());
    text.chars()
        .forEach(
            c -> {
              if (c != '\n' && Ink.isUnsafe(c)) {
                safe.append("\\u").append(HexFormat.of().toHexDigits((char) c));
              } else {
                safe.append((char) c);
              }
            });
    raw(safe.toString());
  }

  /** Text that is already safe in its own format. */
  synchronized void raw(String text) {
    pending.append(text);
    if (pending.length() > BUFFER) {
      flush();
    }
  }

  /** Keeps the results for a file. */
  void capture() {
    capturing = true;
  }

  synchronized byte[] captured() {
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    return bytes;
  }

  synchronized void flush() {
    progress.clear();
    if (capturing || pending.isEmpty()) {
      return;
    }
    byte[] bytes = captured();
    try {
      if (!closed) {
        streams.out().write(bytes);
        streams.out().flush();
      }
    } catch (IOException e) {
      // A reader that has seen enough, such as head, is no failure.
      closed = true;
      if (!Refusal.reason(e).matches("(?i).*(broken pipe|closed).*")) {
        throw Refusal.of("cannot write the result", e);
      }
    }
  }

  /** A remark beside the result. */
  synchronized void note(String text) {
    flush();
    StringBuilder rendered = new StringBuilder();
    for (String line : text.split("\n", -1)) {
      Ink.render(line, coloured(streams.errTerminal()), rendered);
      rendered.append('\n');
    }
    try {
      streams.err().write(rendered.toString().getBytes(UTF_8));
      streams.err().flush();
    } catch (IOException ignored) {
      // There is nowhere left to say it.
    }
  }

  @Override
  public synchronized void warn(String message) {
    if (warned.add(message)) {
      note(Ink.YELLOW.on("warning") + ": " + message);
    }
  }

  @Override
  public void working(String activity) {
    if (streams.errTerminal()) {
      progress.show(activity);
    }
  }

  synchronized void fail(String problem, String remedy, @Nullable Throwable cause) {
    pending.setLength(capturing ? 0 : pending.length());
    note(Ink.RED.on("error") + ": " + problem + "\n  " + Ink.CYAN.on("help") + ": " + remedy);
    if (cause != null) {
      StringWriter trace = new StringWriter();
      cause.printStackTrace(new PrintWriter(trace));
      note(trace.toString().stripTrailing());
    }
  }
}
