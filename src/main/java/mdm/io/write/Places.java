package mdm.io.write;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import mdm.io.PathText;

/** A set of paths, each of which stands for everything below it too. */
final class Places {
  private final Set<Path> tops = new HashSet<>();

  void add(Path top) {
    tops.add(top);
  }

  boolean cover(Path path) {
    return !tops.isEmpty() && PathText.upwards(path).stream().anyMatch(tops::contains);
  }
}
