package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mdm.io.FileTree;
import mdm.io.PathText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.FS;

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

  /** The files of this name. Opening no repository, it is quick enough for every check. */
  public static List<Path> named(FileTree tree, Path root, String name) {
    List<Path> files = new ArrayList<>();
    try {
      DirCache index = DirCache.read(tree.gitFolder(root).resolve("index").toFile(), FS.DETECTED);
      for (int i = 0; i < index.getEntryCount(); i++) {
        String path = index.getEntry(i).getPathString();
        if (path.endsWith(name) && PathText.name(path).equals(name)) {
          files.add(root.resolve(path));
        }
      }
    } catch (IOException | IllegalArgumentException sparseOrSplit) {
      return List.of();
    }
    return files;
  }
}
