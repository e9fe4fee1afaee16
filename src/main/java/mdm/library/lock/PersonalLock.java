package mdm.library.lock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/** Keeps the personal library to one lock, though links can make it a project's library too. */
final class PersonalLock {
  private final Workspace workspace;
  private final FileTree tree;
  private final Path library;
  private final Path file;

  PersonalLock(Workspace workspace) {
    this.workspace = workspace;
    tree = workspace.tree();
    library = tree.real(workspace.personalLibrary());
    file = workspace.personalLibrary().resolveSibling(Lock.FILE);
  }

  /** So it is in the library and in its dotfiles, unless these have a lock of their own. */
  boolean servesTheProject() {
    Path root = tree.real(workspace.root());
    boolean isSameLibrary =
        root.equals(PathText.parent(library))
            || root.startsWith(library)
            || tree.real(workspace.projectLibrary()).equals(library);
    return isSameLibrary && !isAnotherLock(root.resolve(Lock.FILE));
  }

  /** Refuses where changing this lock would leave two for the personal library. */
  void requireNoRivalOf(Lock lock) {
    boolean isProjectsOnlyLock = lock.scope() == Scope.PROJECT && !tree.isTaken(file);
    if (tree.real(lock.library()).equals(library) && !isProjectsOnlyLock) {
      refuse(others().findFirst());
    }
  }

  /** Moving the skill changes one lock, and would leave the other untrue. */
  void requireNoOtherLockOf(Entry skill) {
    if (!skill.isSkill() || !tree.real(PathText.parent(skill.root())).equals(library)) {
      return;
    }
    boolean usesProjectsLock = skill.origin().scope() == Scope.PROJECT && !servesTheProject();
    if (!usesProjectsLock) {
      refuse(others().filter(other -> lists(other, skill.name())).findFirst());
    } else if (lists(file, skill.name())) {
      refuse(others().findFirst());
    }
  }

  /** The places where a run in the home folder or in dotfiles may have begun a lock. */
  private Stream<Path> others() {
    Stream<Path> aroundTheLibrary = PathText.upwards(library).stream().limit(3);
    return Stream.concat(Stream.of(workspace.environment().home()), aroundTheLibrary)
        .map(folder -> folder.resolve(Lock.FILE))
        .filter(this::isAnotherLock);
  }

  private boolean isAnotherLock(Path other) {
    return tree.isTaken(other) && !tree.real(other).equals(tree.real(file));
  }

  private boolean lists(Path lock, String name) {
    try {
      return TextFile.readJson(tree, lock).child("skills").keys().contains(name);
    } catch (IOException missingOrBroken) {
      return false;
    }
  }

  private void refuse(Optional<Path> second) {
    if (second.isEmpty()) {
      return;
    }
    throw new Refusal(
        workspace.display(second.get()) + " is a second lock for your personal skills",
        tree.isTaken(file)
            ? "move its entries into " + workspace.display(file) + ", and delete it"
            : "move it to " + workspace.display(file) + ", or put a link to it there");
  }
}
