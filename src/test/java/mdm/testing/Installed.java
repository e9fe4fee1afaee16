package mdm.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;

/** A scratch project with the release on its PATH. It is installed once, outside the checkout. */
public class Installed extends Scratch {
  private static Path prefix;

  @BeforeAll
  protected static synchronized void install() throws IOException {
    if (prefix == null) {
      Scratch scratch = Scratch.in(Files.createTempDirectory("mdm"));
      Runtime.getRuntime().addShutdownHook(new Thread(scratch::erase));
      scratch.variables.put("JAVA_HOME", System.getProperty("java.home"));
      unpack(scratch);
      scratch.exec("release/install.sh", "--prefix", "../a prefix").ok();
      scratch.remove("release");
      prefix = scratch.path("../a prefix");
    }
  }

  public static void unpack(Scratch scratch) {
    scratch.exec("mkdir", "release").ok();
    scratch
        .exec(
            "tar",
            "-xzf",
            System.getProperty("mdm.tarball"),
            "-C",
            "release",
            "--strip-components",
            "1")
        .ok();
  }

  public static Path prefix() {
    return prefix;
  }

  @BeforeEach
  protected void putItOnThePath() {
    variables.put("PATH", prefix.resolve("bin") + ":" + variables.get("PATH"));
    variables.put("JAVA_HOME", System.getProperty("java.home"));
  }

  public Run sh(String script) {
    return exec("sh", "-c", script);
  }

  /** Waits for something that another process does. The limit only ends a test that has failed. */
  public static void await(BooleanSupplier condition, Supplier<String> failure) {
    Instant limit = Instant.now().plusSeconds(Long.getLong("patience", 60));
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).withFailMessage(failure).isBefore(limit);
      io(
          () -> {
            Thread.sleep(5);
            return null;
          });
    }
  }
}
