package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Another program at work for mdm. It has a time limit, and does not outlive mdm. */
public final class Child implements AutoCloseable {
  private static final Duration GRACE = Duration.ofSeconds(3);
  private static final int LONGEST_COMPLAINT = 1 << 20;
  private static final Set<Child> RUNNING = new HashSet<>();
  private static boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(Child::killAll));
  }

  private final Process process;
  private final BufferedReader output;
  private final Thread listener;
  private volatile String complaints = "";
  private volatile boolean timedOut;

  private Child(Process process, byte[] input, Duration limit) {
    this.process = process;
    output = process.inputReader(UTF_8);
    listener = Parallel.start(this::listen);
    Parallel.start(() -> feed(input));
    Parallel.start(() -> watch(limit));
  }

  public static Child start(ProcessBuilder builder, byte[] input, Duration limit)
      throws IOException {
    synchronized (RUNNING) {
      if (exiting) {
        throw new IOException("interrupted");
      }
      Child child = new Child(builder.start(), input, limit);
      RUNNING.add(child);
      return child;
    }
  }

  private static void killAll() {
    synchronized (RUNNING) {
      exiting = true;
      RUNNING.forEach(Child::kill);
    }
  }

  private void feed(byte[] input) {
    try (OutputStream in = process.getOutputStream()) {
      in.write(input);
    } catch (IOException ignored) {
      // It ended without reading, and its status says why.
    }
  }

  private void listen() {
    try (InputStream err = process.getErrorStream()) {
      complaints = new String(err.readNBytes(LONGEST_COMPLAINT), UTF_8);
      err.transferTo(OutputStream.nullOutputStream());
    } catch (IOException ignored) {
      // It was killed.
    }
  }

  private void watch(Duration limit) {
    if (!endsWithin(limit)) {
      timedOut = true;
      interrupt();
    }
  }

  private boolean endsWithin(Duration time) {
    try {
      return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** As Ctrl-C would, so that it can still say its last word. If it lingers, it is killed. */
  public void interrupt() {
    Parallel.start(
        () -> {
          try {
            // Java has no way to send this signal.
            new ProcessBuilder("/bin/sh", "-c", "kill -INT " + process.pid()).start();
          } catch (IOException noShell) {
            kill();
          }
          if (!endsWithin(GRACE)) {
            kill();
          }
        });
  }

  private void kill() {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.toHandle().destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** The next line of its output, or null at the end. */
  public @Nullable String readLine() throws IOException {
    return output.readLine();
  }

  /** Waits for its end. */
  public int status() throws IOException {
    try {
      int status = process.waitFor();
      listener.join(GRACE.toMillis());
      return status;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  /** What it wrote to stderr. Call {@link #status} first. */
  public String complaints() {
    return complaints;
  }

  public boolean timedOut() {
    return timedOut;
  }

  @Override
  public void close() throws IOException {
    if (process.isAlive()) {
      kill();
    }
    synchronized (RUNNING) {
      RUNNING.remove(this);
    }
    output.close();
  }
}
