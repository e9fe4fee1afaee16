package mdm.library.lock;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.git.Tracked;
import mdm.git.status.GitStatus;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Workspace;

/** Finds the folder of a skill in the project's lock, from any working directory. */
final class Locator {
  /** Enough for apps/group/web/.claude/skills, and one more level. */
  private static final int DEEPEST_RECORDS = 7;

  private final Workspace workspace;
  private final FileTree tree;
  private final Path root;
  private final GitStatus git;
  private final Lazy<Path> libraryAtRoot = new Lazy<>(this::findLibraryAtRoot);

  Locator(Workspace workspace) {
    this.workspace = workspace;
    tree = workspace.tree();
    root = workspace.root();
    git = new GitStatus(tree, workspace.environment());
  }

  /** Where the skill is, or would be installed. A copy elsewhere is never taken for it. */
  Path folderOf(String name, LockEntry entry) {
    return entry.library().isEmpty()
        ? inAnyLibrary(name, entry)
        : root.resolve(entry.library()).resolve(name);
  }

  /** An earlier release recorded no library, and installed in the one that it ran in. */
  private Path inAnyLibrary(String name, LockEntry entry) {
    Path usual = libraryAtRoot.get().resolve(name);
    Path shared = root.resolve(Workspace.SHARED_FOLDER).resolve("skills").resolve(name);
    Path here = workspace.projectLibrary().resolve(name);
    Path hosted = root.resolve(workspace.host().library()).resolve(name);
    Optional<Path> found = Stream.of(usual, shared, here).filter(tree::isTaken).findFirst();
    if (found.isPresent() || workspace.chosen() != null) {
      return found.orElse(here);
    }
    boolean cloneWouldLackIt = !isConfigured() && isIgnored(hosted) && !isIgnored(usual);
    return cloneWouldLackIt ? hosted : unedited(name, entry).orElse(usual);
  }

  private boolean isConfigured() {
    return workspace.settings().library() != null;
  }

  /** Every clone starts without such a skill, so its absence is no sign of a move. */
  private boolean isIgnored(Path folder) {
    return git.ignores(tree.real(folder).resolve(DocType.SKILL_FILE));
  }

  /** A namesake that has exactly the locked files. */
  private Optional<Path> unedited(String name, LockEntry entry) {
    return namesakes(name)
        .filter(
            folder ->
                SkillFolder.stamps(SkillFolder.read(tree, folder, entry.files().keySet()))
                    .equals(entry.files()))
        .findFirst();
  }

  /** The skills of that name in the project's library, and the tracked ones in its packages'. */
  private Stream<Path> namesakes(String name) {
    Path ending = Path.of(workspace.host().library(), name, DocType.SKILL_FILE);
    Stream<Path> tracked =
        tree.repositoryOf(root).stream()
            .flatMap(top -> Tracked.named(tree, top, DocType.SKILL_FILE).stream())
            .filter(main -> main.endsWith(ending) && main.startsWith(root));
    Path usual = libraryAtRoot.get().resolve(name).resolve(DocType.SKILL_FILE);
    return Stream.concat(Stream.of(usual), tracked).filter(tree::isFile).map(PathText::parent);
  }

  void requireNotMoved(Path folder) {
    Path library = PathText.parent(folder);
    boolean isMadeOnPurpose = tree.isFolder(folder) && tree.list(folder).isEmpty();
    if (isMadeOnPurpose || holdsASkill(library)) {
      return;
    }
    String name = PathText.name(folder);
    Stream<Path> namesakes = isIgnored(folder) ? Stream.empty() : namesakes(name);
    Optional<Path> other =
        Stream.concat(namesakes.map(PathText::parent), librariesWithARecordOf(name))
            .filter(found -> !found.equals(library))
            .findFirst();
    if (other.isPresent()) {
      throw new Refusal(
          "its library "
              + workspace.display(library)
              + " is gone or has no skills, and "
              + workspace.display(other.get())
              + " has a skill of its name",
          "if it moved there, set its \"library\" in "
              + Lock.FILE
              + " to "
              + PathText.relative(root, other.get())
              + "; if not, make "
              + workspace.display(folder)
              + " an empty folder");
    }
  }

  /** A pull that moves a library leaves behind what git ignores, so the folder alone is no sign. */
  private boolean holdsASkill(Path library) {
    return tree.list(library).stream()
        .anyMatch(name -> tree.holds(library.resolve(name), DocType.SKILL_FILE));
  }

  /** An ignored skill is not in git's index, but its record has moved with it. */
  private Stream<Path> librariesWithARecordOf(String name) {
    Predicate<Path> mayHoldRecords =
        folder ->
            !tree.isMachineMade(folder)
                && !tree.holds(folder, ".git")
                && root.relativize(folder).getNameCount() <= DEEPEST_RECORDS;
    return tree.filesUnder(root, mayHoldRecords).stream()
        .filter(found -> found.endsWith(InstallRecords.pathInLibrary(name)))
        .map(record -> PathText.parent(PathText.parent(record)))
        .filter(library -> tree.isFolder(library.resolve(name)));
  }

  private Path findLibraryAtRoot() {
    if (workspace.chosen() == null && workspace.environment().cwd().equals(root)) {
      return workspace.projectLibrary();
    }
    return Workspace.open(
            workspace.host(), workspace.environment().in(root), tree, null, warning -> {})
        .projectLibrary();
  }
}
