package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.Repository;

/** The files in git's index. */
public final class Tracked {
  private Tracked() {}

  /** Paths from the root; none if the index is of a kind that JGit cannot read. */
  public static Set<String> files(Path root) {
    try (Repository repository = Repositories.open(root, true)) {
      DirCache index = repository.readDirCache();
      return IntStream.range(0, index.getEntryCount())
          .mapToObj(i -> index.getEntry(i).getPathString())
          .collect(Collectors.toSet());
    } catch (IOException | IllegalArgumentException e) {
      return Set.of();
    }
  }
}
