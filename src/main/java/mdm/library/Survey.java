package mdm.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.PathText;

/** Finds where a marketplace, a plugin or a collection keeps its skills. */
final class Survey {
  /** Enough for plugins/GROUP/NAME/skills, and little enough for a large repository. */
  private static final int DEPTH = 4;

  private static final Set<String> FOR_READERS =
      Set.of("docs", "doc", "i18n", "translations", "website", "site");

  private final Conventions host;
  private final FileTree tree;
  private final Path root;
  private final Ignores ignores;
  private final List<Path> own = new ArrayList<>();
  private final List<Path> copies = new ArrayList<>();

  private Survey(Conventions host, FileTree tree, Path root) {
    this.host = host;
    this.tree = tree;
    this.root = root;
    ignores = new Ignores(tree, tree.repositoryOf(root).orElse(root));
  }

  /**
   * Folders of skills, and skills that lie in none. Copies for another host or for readers count
   * only if there is nothing else.
   */
  static List<Path> of(Conventions host, FileTree tree, Path root) {
    if (tree.holds(root, DocType.SKILL_FILE)) {
      return List.of(root);
    }
    Survey survey = new Survey(host, tree, root);
    survey.visit(root, 1);
    return survey.own.isEmpty() ? survey.copies : survey.own;
  }

  private void visit(Path folder, int depth) {
    for (String name : tree.list(folder)) {
      Path inner = folder.resolve(name);
      if (name.startsWith(".")) {
        Path skills = inner.resolve("skills");
        if (holdsSkills(tree, skills) && !ignores.covers(skills)) {
          (name.equals(host.folder()) || name.equals(Workspace.SHARED_FOLDER) ? own : copies)
              .add(skills);
        }
      } else if (!looksLikeAFile(name)
          && tree.isFolder(inner)
          && (!tree.isLink(inner) || name.equals("skills"))) {
        visitFolder(inner, depth);
      }
    }
  }

  private void visitFolder(Path folder, int depth) {
    boolean shelf = Lookalikes.isShelf(tree, folder);
    if ((!shelf && depth == DEPTH && !tree.holds(folder, DocType.SKILL_FILE))
        || !ignores.isOwnFolder(folder)
        || Discovery.isOutOfBounds(host, tree, folder)) {
      return;
    }
    if (tree.holds(folder, DocType.SKILL_FILE)) {
      if (Lookalikes.whyNoSkill(host, tree, root, folder.resolve(DocType.SKILL_FILE)).isEmpty()) {
        add(folder);
      }
    } else if (shelf) {
      if (holdsSkills(tree, folder)) {
        add(folder);
      }
    } else if (Lookalikes.whyNoLibrary(host, tree, folder).isEmpty()) {
      visit(folder, depth + 1);
    }
  }

  /** Asking the disk about every source file would make a listing slow. */
  private static boolean looksLikeAFile(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 && name.length() - dot <= ".json".length();
  }

  static boolean holdsSkills(FileTree tree, Path folder) {
    return holdsSkills(tree, folder, DEPTH);
  }

  private static boolean holdsSkills(FileTree tree, Path folder, int depthLeft) {
    for (String name : tree.list(folder)) {
      if (name.equalsIgnoreCase(DocType.SKILL_FILE)
          || (depthLeft > 0 && holdsSkills(tree, folder.resolve(name), depthLeft - 1))) {
        return true;
      }
    }
    return false;
  }

  /** The lowest folder that has all of them in or under it. */
  static Path around(FileTree tree, Path root, List<Path> shelves) {
    Path first = shelves.get(0);
    Path common =
        tree.holds(first, DocType.SKILL_FILE) && !first.equals(root)
            ? PathText.parent(first)
            : first;
    for (Path shelf : shelves) {
      while (!shelf.startsWith(common)) {
        common = PathText.parent(common);
      }
    }
    return common;
  }

  private void add(Path folder) {
    (FOR_READERS.contains(root.relativize(folder).getName(0).toString())
                && !root.equals(PathText.parent(folder))
            ? copies
            : own)
        .add(folder);
  }
}
