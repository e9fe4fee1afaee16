package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.util.ArrayList;
import java.util.List;

/** Text that ships inside the jar, beside the class that reads it. */
public final class Resources {
  private Resources() {}

  public static String text(Class<?> owner, String name) {
    try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** From the jar's manifest, or from the module that the self-contained release makes of it. */
  public static String version() {
    ModuleDescriptor module = Resources.class.getModule().getDescriptor();
    return requireNonNullElse(
        module != null
            ? module.rawVersion().orElse(null)
            : Resources.class.getPackage().getImplementationVersion(),
        "(development build)");
  }

  /** The .txt file that has the name of the class. */
  public static String beside(Class<?> owner) {
    return text(owner, owner.getSimpleName() + ".txt");
  }

  /** That file as a table whose columns are parted by " | "; a '#' starts a comment line. */
  public static List<List<String>> table(Class<?> owner) {
    List<List<String>> rows = new ArrayList<>();
    for (String line : beside(owner).split("\n")) {
      if (!line.isBlank() && !line.startsWith("#")) {
        List<String> cells = new ArrayList<>();
        for (String cell : line.split("\\|", -1)) {
          cells.add(cell.strip());
        }
        rows.add(cells);
      }
    }
    return rows;
  }
}
