package mdm.term;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import mdm.io.Parallel;

/** A spinner on the terminal, which appears only once work has taken a second. */
final class Progress {
  private static final long PATIENCE_MILLIS = 1000;
  private static final long FRAME_MILLIS = 100;
  private static final String FRAMES = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";

  private final OutputStream terminal;
  private String activity = "";
  private boolean running;
  private boolean visible;

  Progress(OutputStream terminal) {
    this.terminal = terminal;
  }

  synchronized void show(String what) {
    activity = what;
    if (!running) {
      running = true;
      Parallel.start(this::spin);
    }
  }

  private void spin() {
    try {
      Thread.sleep(PATIENCE_MILLIS);
      for (int frame = 0; draw(frame); frame++) {
        Thread.sleep(FRAME_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized boolean draw(int frame) {
    running = !activity.isEmpty();
    if (running) {
      StringBuilder line =
          new StringBuilder("\r\033[K" + FRAMES.charAt(frame % FRAMES.length()) + " ");
      Ink.render(Columns.fit(activity, 60), false, line);
      write(line.toString());
      visible = true;
    }
    return running;
  }

  synchronized void clear() {
    activity = "";
    if (visible) {
      write("\r\033[K");
    }
    visible = false;
  }

  private void write(String text) {
    try {
      terminal.write(text.getBytes(UTF_8));
    } catch (IOException e) {
      activity = "";
    }
  }
}
