package mdm.reference.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mdm.git.Tracked;
import mdm.git.checkout.Ignores;
import mdm.git.checkout.Sparse;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Discovery;
import mdm.library.Workspace;

/**
 * The files around a real path that could name it: all that git tracks or would track, and the
 * links in every host's folder of skills, which are often ignored.
 *
 * @param tops the repositories, or else the folder, that were searched
 */
public record ProjectFiles(List<Path> tops, List<Path> files, List<Path> links) {
  public static ProjectFiles around(Workspace workspace, Path real) {
    FileTree tree = workspace.tree();
    Path home = tree.real(workspace.environment().home());
    Path root = tree.real(workspace.root());
    List<Path> tops =
        Stream.of(PathText.parent(real), root)
            .flatMap(start -> tree.repositoryOf(start).stream())
            .filter(real::startsWith)
            .distinct()
            .toList();
    if (tops.isEmpty()) {
      tops =
          List.of(real.startsWith(root) && !home.startsWith(root) ? root : PathText.parent(real));
    }
    Set<Path> found = new TreeSet<>();
    for (Path top : tops) {
      // Most of what lies in a home folder is no part of a project.
      if (!home.startsWith(top)) {
        Ignores ignores = Ignores.onThisMachine(tree, top, workspace.environment());
        tree.filesUnder(top, ignores::isOwnFolder).stream()
            .filter(file -> !file.endsWith(".git") && (tree.isLink(file) || !ignores.covers(file)))
            .forEach(found::add);
      }
      if (tree.exists(top.resolve(".git"))) {
        Tracked.files(top).forEach(path -> found.add(top.resolve(path)));
        warnOfWhatIsLeftOut(workspace, top);
      }
    }
    Stream.of(Stream.of(home, root), tops.stream())
        .flatMap(folders -> folders)
        .flatMap(
            folder ->
                tree.list(folder).stream()
                    .filter(name -> name.startsWith("."))
                    .map(name -> folder.resolve(name).resolve("skills")))
        .forEach(library -> found.addAll(linksIn(tree, library)));
    Stream.of(workspace.library(), workspace.personalLibrary())
        .forEach(library -> found.addAll(linksIn(tree, library)));
    workspace.host().settingsFiles().forEach(name -> found.add(root.resolve(name)));
    found.removeIf(file -> PathText.of(file).contains("/" + Discovery.ARCHIVE + "/"));
    return new ProjectFiles(
        tops,
        found.stream().filter(file -> tree.isFile(file) && !tree.isLink(file)).toList(),
        found.stream().filter(tree::isLink).toList());
  }

  private static void warnOfWhatIsLeftOut(Workspace workspace, Path top) {
    if (new Sparse(workspace.tree(), top).isOn()) {
      workspace
          .notices()
          .warn(
              "this is a sparse checkout, so references and switches in the files that it leaves out are not searched; look for them with git grep --cached");
    }
  }

  /** Linked skills, and linked files of skills. */
  private static List<Path> linksIn(FileTree tree, Path library) {
    Path real = tree.real(library);
    return tree.list(real).stream()
        .map(real::resolve)
        .flatMap(
            skill ->
                tree.isLink(skill)
                    ? Stream.of(skill)
                    : tree.list(skill).stream().map(skill::resolve).filter(tree::isLink))
        .toList();
  }
}
