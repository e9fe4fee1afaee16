package mdm.io.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.io.FileTree;

/**
 * Where a command works, and so where it may recover an interrupted run. All paths are real.
 *
 * @param root the repository's root; outside one, the project's
 * @param libraries folders of skills that the command works on, which may lie elsewhere
 */
public record Project(FileTree tree, Path root, List<Path> libraries) {
  boolean holds(Path path) {
    return libraries.stream().anyMatch(path::startsWith)
        || tree.repositoryOf(path).equals(Optional.of(root));
  }
}
