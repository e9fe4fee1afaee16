package mdm.git;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mdm.git.checkout.GitProgram;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Hashes;
import mdm.io.PathText;
import mdm.io.cache.Codec;
import mdm.io.cache.Recall;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.util.FS;

/** The files in git's index. */
public final class Tracked {
  private Tracked() {}

  /** Paths from the root; none if the index is of a kind that JGit cannot read. */
  public static Set<String> files(Path root) {
    return byJGit(root).orElse(Set.of());
  }

  /** The same, but asks the user's git about an index that is split, sparse or of SHA-256 ids. */
  public static Set<String> files(Path root, Environment environment) {
    return byJGit(root).orElseGet(() -> byGit(environment.in(root)));
  }

  private static Set<String> byGit(Environment environment) {
    return GitProgram.lines(environment, "ls-files", "-z").orElse(List.of()).stream()
        .flatMap(line -> Stream.of(line.split("\0")))
        .collect(Collectors.toSet());
  }

  private static Optional<Set<String>> byJGit(Path root) {
    try (Repository repository = Repositories.open(root, true)) {
      DirCache index = repository.readDirCache();
      return Optional.of(
          IntStream.range(0, index.getEntryCount())
              .mapToObj(i -> index.getEntry(i).getPathString())
              .collect(Collectors.toSet()));
    } catch (IOException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The files of this name. Opening no repository, it is quick enough for every check. */
  public static List<Path> named(FileTree tree, Path root, String name) {
    Path index = tree.gitFolder(root).resolve("index");
    try {
      return Recall.of(Hashes.of(index) + name, Codec.TEXTS, () -> Index.named(index, name))
          .stream()
          .map(root::resolve)
          .toList();
    } catch (IOException noIndex) {
      return List.of();
    }
  }

  /** Apart, so that JGit is loaded only if the index has changed. */
  private static final class Index {
    static List<String> named(Path file, String name) {
      try {
        DirCache index = DirCache.read(file.toFile(), FS.DETECTED);
        return IntStream.range(0, index.getEntryCount())
            .mapToObj(i -> index.getEntry(i).getPathString())
            .filter(path -> path.endsWith(name) && PathText.name(path).equals(name))
            .toList();
      } catch (IOException | IllegalArgumentException sparseOrSplit) {
        return List.of();
      }
    }
  }
}
