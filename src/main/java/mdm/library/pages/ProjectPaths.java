package mdm.library.pages;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.Workspace;

/** The files and folders of a project, but for what lies in folders that git ignores. */
public final class ProjectPaths {
  private final List<Path> files = new ArrayList<>();
  private final List<Path> folders = new ArrayList<>();
  private final Lazy<Map<String, List<Path>>> byName = new Lazy<>(this::groupByName);

  public ProjectPaths(Workspace workspace) {
    FileTree tree = workspace.tree();
    Path root = tree.real(workspace.root());
    Path top = tree.repositoryOf(root).orElse(root);
    // Most of what lies in a home folder is no part of a project.
    if (tree.real(workspace.environment().home()).startsWith(top)) {
      return;
    }
    Ignores ignores = new Ignores(tree, top);
    folders.add(top);
    files.addAll(
        tree.filesUnder(top, folder -> ignores.isOwnFolder(folder) && folders.add(folder)));
  }

  /** Links are among them. */
  public List<Path> files() {
    return files;
  }

  public List<Path> folders() {
    return folders;
  }

  /** Files and folders alike. */
  public List<Path> named(String name) {
    return byName.get().getOrDefault(name, List.of());
  }

  private Map<String, List<Path>> groupByName() {
    return Stream.concat(files.stream(), folders.stream())
        .collect(Collectors.groupingBy(PathText::name));
  }
}
