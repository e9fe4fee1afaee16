package mdm.term;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import mdm.io.Environment;

/** The user's own web browser. */
public final class Browser {
  private static final long PATIENCE_SECONDS = 2;

  private Browser() {}

  /** Returns whether it started. A browser that stays open is left running. */
  public static boolean open(Environment environment, Path page) {
    String program =
        environment
            .get("BROWSER")
            .orElse(System.getProperty("os.name", "").startsWith("Mac") ? "open" : "xdg-open");
    ProcessBuilder builder =
        environment
            .process(List.of("/bin/sh", "-c", program + " \"$@\"", "mdm", page.toString()))
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD);

    try {
      Process process = builder.start();
      return !process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() == 0;
    } catch (IOException e) {
      return false;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
