package mdm.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.git.Tracked;
import mdm.git.checkout.Submodules;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Lookalikes;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Skipped;
import mdm.library.Workspace;

/**
 * Works out what a check of the whole library left out, so that its silence claims no more than it
 * should.
 */
final class Omissions {
  private Omissions() {}

  static List<Skipped> of(Selection selection) {
    Workspace workspace = selection.workspace();
    FileTree tree = workspace.tree();
    Discovery.Found found =
        Discovery.search(workspace, workspace.shelves(), DocType.SKILL, Origin.of(Scope.PROJECT));
    Map<Path, Skipped> skipped = new TreeMap<>();
    found.skipped().forEach(item -> skipped.put(item.path(), item));
    found.entries().stream()
        .map(Entry::file)
        .filter(workspace::excludes)
        .forEach(file -> skipped.put(file, new Skipped(file, "excluded in " + Settings.FILE)));
    for (Path shelf : workspace.shelves()) {
      for (Path folder : Submodules.within(tree, tree.real(shelf))) {
        if (tree.list(folder).isEmpty()) {
          skipped.put(
              folder,
              new Skipped(
                  folder, "a submodule that was never fetched; run: git submodule update --init"));
        }
      }
    }
    Set<Path> covered =
        Stream.concat(found.entries().stream(), selection.surroundings().skills().stream())
            .map(entry -> tree.real(entry.root()))
            .collect(Collectors.toSet());
    for (Path file : tracked(workspace)) {
      if (tree.isFile(file)
          && PathText.upwards(tree.real(file)).stream().noneMatch(covered::contains)
          && !isPutAway(file)) {
        skipped.putIfAbsent(
            file,
            new Skipped(
                file,
                workspace.excludes(file)
                    ? "excluded in " + Settings.FILE
                    : Lookalikes.whyNoSkill(workspace.host(), tree, workspace.root(), file)
                        .orElse("outside the library; add --dir . to check all")));
      }
    }
    passedOver(selection)
        .forEach(
            file ->
                skipped.put(
                    file,
                    new Skipped(file, "in a sample or a vendored copy; name it to check it")));
    return List.copyOf(skipped.values());
  }

  private static List<Path> passedOver(Selection selection) {
    Workspace workspace = selection.workspace();
    if (!workspace.settings().instructions()) {
      return List.of();
    }
    return selection.resolver().pages().passedOver().stream()
        .filter(file -> !isPutAway(file) && !workspace.excludes(file))
        .filter(file -> selection.resolver().ownerOf(file).isEmpty())
        .filter(file -> !selection.surroundings().pages().contains(workspace.tree().real(file)))
        .toList();
  }

  private static boolean isPutAway(Path file) {
    return PathText.upwards(file).stream()
        .map(PathText::name)
        .anyMatch(
            name ->
                name.equals(Discovery.ARCHIVE)
                    || FileTree.isMachineFolder(name)
                    || FileTree.isLitter(name));
  }

  /** Whoever names the library has decided what lies outside it. */
  private static List<Path> tracked(Workspace workspace) {
    FileTree tree = workspace.tree();
    return workspace.chosen() != null || workspace.settings().library() != null
        ? List.of()
        : tree.repositoryOf(workspace.root()).stream()
            .flatMap(root -> Tracked.named(tree, root, DocType.SKILL_FILE).stream())
            .filter(file -> file.startsWith(workspace.root()))
            .toList();
  }
}
