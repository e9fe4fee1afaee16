package mdm.term;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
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

  /** Output that waits for a write to succeed. */
  public record Chunk(boolean result, String text) {}

  private final Streams streams;
  private final Environment environment;
  private final StringBuilder pending = new StringBuilder();
  private final Set<String> warned = new HashSet<>();
  private final Progress progress;
  private String colour = "auto";
  private UnaryOperator<String> locator = hint -> hint;
  private boolean prose = true;
  private boolean capturing;
  private boolean closed;
  private @Nullable List<Chunk> held;

  public Console(Streams streams, Environment environment) {
    this.streams = streams;
    this.environment = environment;
    progress = new Progress(streams.err());
  }

  /** auto, always or never. */
  public void colour(String when) {
    colour = when;
  }

  /** Whether results are being read by a person, as they appear. */
  public boolean isTerminal() {
    return streams.outTerminal() && !capturing;
  }

  public boolean canPrompt() {
    return streams.inTerminal() && isTerminal();
  }

  public int width() {
    return !isTerminal() ? UNBOUNDED : streams.columns() >= 20 ? streams.columns() : 80;
  }

  private boolean coloured(boolean terminal) {
    return colour.equals("always")
        || (colour.equals("auto")
            && terminal
            && environment.get("NO_COLOR").isEmpty()
            && !environment.get("TERM").orElse("").equals("dumb"));
  }

  /** Results in a format for programs keep their lines, even on a terminal. */
  public void keepLinesWhole() {
    prose = false;
  }

  public void locateWith(UnaryOperator<String> hints) {
    locator = hints;
  }

  @Override
  public String located(String hint) {
    return locator.apply(hint);
  }

  /** On a terminal, a long line is broken between words. */
  public synchronized void line(String text) {
    if (prose && isTerminal()) {
      Columns.flow(text, width()).forEach(this::verbatim);
    } else {
      verbatim(text);
    }
  }

  /** A line that must stay whole: a path, or a file's own text. */
  public synchronized void verbatim(String text) {
    Ink.render(text, coloured(isTerminal()), pending);
    raw("\n");
  }

  public void blank() {
    line("");
  }

  /** One line, cut to the terminal's width. */
  public void fitted(String text) {
    line(isTerminal() ? Columns.fit(text, width()) : text);
  }

  /** A paragraph, wrapped to the terminal's width under its lead. */
  public void wrapped(String lead, String text) {
    (isTerminal() ? Columns.wrap(lead, text, width()) : List.of(lead + text)).forEach(this::line);
  }

  public void json(Json json) {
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
  public synchronized void raw(String text) {
    pending.append(text);
    if (pending.length() > BUFFER) {
      flush();
    }
  }

  /** Keeps the results for a file. */
  public void capture() {
    capturing = true;
  }

  public synchronized byte[] captured() {
    byte[] bytes = pending.toString().getBytes(UTF_8);
    pending.setLength(0);
    return bytes;
  }

  /** Keeps back everything from here on: it tells of changes that are not made yet. */
  public synchronized void hold() {
    if (held == null) {
      flush();
      held = new ArrayList<>();
    }
  }

  /** Ends the holding, and returns what was kept back. */
  public synchronized List<Chunk> release() {
    flush();
    List<Chunk> chunks = requireNonNullElse(held, List.of());
    held = null;
    return chunks;
  }

  public synchronized void replay(List<Chunk> chunks) {
    chunks.forEach(this::emit);
  }

  public synchronized void flush() {
    progress.clear();
    if (!capturing && !pending.isEmpty()) {
      String text = pending.toString();
      pending.setLength(0);
      emit(new Chunk(true, text));
    }
  }

  private void emit(Chunk chunk) {
    progress.clear();
    if (held != null) {
      held.add(chunk);
    } else if (chunk.result()) {
      writeResult(chunk.text().getBytes(UTF_8));
    } else {
      writeRemark(chunk.text().getBytes(UTF_8));
    }
  }

  private void writeResult(byte[] bytes) {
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

  /** A remark beside the result. No name in it can start a line of its own. */
  public synchronized void note(String text) {
    flush();
    StringBuilder rendered = new StringBuilder();
    for (String line :
        streams.errTerminal() && streams.columns() >= 20
            ? Columns.flow(text, streams.columns())
            : List.of(text)) {
      Ink.render(line, coloured(streams.errTerminal()), rendered);
      rendered.append('\n');
    }
    emit(new Chunk(false, rendered.toString()));
  }

  private void writeRemark(byte[] bytes) {
    try {
      streams.err().write(bytes);
      streams.err().flush();
    } catch (IOException ignored) {
      // There is nowhere left to say it.
    }
  }

  @Override
  public synchronized void warn(String message) {
    if (warned.add(message)) {
      note(Ink.YELLOW.on("warning") + ": " + located(message));
    }
  }

  @Override
  public void working(String activity) {
    if (streams.errTerminal()) {
      progress.show(activity);
    }
  }

  public synchronized void fail(String problem, String remedy, @Nullable Throwable cause) {
    fail(problem, List.of(), remedy, cause);
  }

  public synchronized void fail(
      String problem, List<String> details, String remedy, @Nullable Throwable cause) {
    pending.setLength(capturing || held != null ? 0 : pending.length());
    held = null;
    error(problem, details, remedy);
    if (cause != null) {
      StringWriter trace = new StringWriter();
      cause.printStackTrace(new PrintWriter(trace));
      trace.toString().lines().forEach(this::note);
    }
  }

  /** A failure beside results that still stand. */
  public synchronized void error(String problem, List<String> details, String remedy) {
    note(Ink.RED.on("error") + ": " + problem);
    details.forEach(detail -> note("  " + detail));
    note("  " + Ink.CYAN.on("help") + ": " + located(remedy));
  }
}
