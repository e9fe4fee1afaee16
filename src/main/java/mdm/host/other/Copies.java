package mdm.host.other;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.LinkText;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * The skills of one name that a project keeps in several hosts' libraries.
 *
 * @param skills one from each library
 */
public record Copies(String name, List<Entry> skills) {
  public static final String REMEDY =
      "if they are meant to be alike, keep one and link the other's folder to it";

  /** Among these skills and those of the other libraries beside them. These come first in each. */
  public static List<Copies> around(Workspace workspace, List<Entry> skills) {
    Map<Start, List<Entry>> byStart =
        skills.stream()
            .collect(
                Collectors.groupingBy(
                    skill -> Start.of(workspace, skill), LinkedHashMap::new, Collectors.toList()));
    List<Copies> found = new ArrayList<>();
    byStart.forEach((start, own) -> found.addAll(at(workspace, start, own)));
    return found;
  }

  private static List<Copies> at(Workspace workspace, Start start, List<Entry> own) {
    FileTree tree = workspace.tree();
    List<Path> libraries = libraries(workspace, start);
    boolean isOnlyLibrary =
        libraries.stream()
            .allMatch(library -> own.stream().allMatch(skill -> liesIn(tree, skill, library)));
    if (isOnlyLibrary) {
      return List.of();
    }
    List<Entry> all = new ArrayList<>(own);
    Discovery.search(workspace, libraries, DocType.SKILL, Origin.of(start.scope()))
        .entries()
        .stream()
        .filter(skill -> !workspace.excludes(skill.file()))
        .forEach(all::add);
    all.removeIf(
        skill -> LinkText.targetIn(tree, skill.file(), skill.document().text()).isPresent());
    Map<String, List<Entry>> byName = new TreeMap<>();
    for (Entry skill : all) {
      List<Entry> namesakes =
          byName.computeIfAbsent(new Headers(skill).name(), unused -> new ArrayList<>());
      if (namesakes.stream().noneMatch(other -> shareALibrary(tree, other, skill))) {
        namesakes.add(skill);
      }
    }
    return byName.entrySet().stream()
        .filter(named -> named.getValue().size() > 1)
        .map(named -> new Copies(named.getKey(), named.getValue()))
        .toList();
  }

  /** A library that git ignores is one person's, and the answer must be the same for everyone. */
  private static List<Path> libraries(Workspace workspace, Start start) {
    FileTree tree = workspace.tree();
    Ignores ignores =
        new Ignores(tree, tree.repositoryOf(workspace.root()).orElse(workspace.root()));
    Set<Path> seen = new HashSet<>();
    return Stream.of(OtherHost.values())
        .flatMap(host -> host.folders(workspace, start).stream())
        .filter(folder -> folder.startsWith(start.folder()) && tree.isFolder(folder))
        .filter(folder -> seen.add(tree.real(folder)))
        .filter(folder -> start.scope() == Scope.PERSONAL || !ignores.covers(folder))
        .toList();
  }

  private static boolean liesIn(FileTree tree, Entry skill, Path library) {
    return skill.file().startsWith(library)
        || tree.real(skill.file()).startsWith(tree.real(library));
  }

  /** Two skills of one name in one library are rivals, and not copies. */
  static boolean shareALibrary(FileTree tree, Entry one, Entry other) {
    if (tree.real(one.file()).equals(tree.real(other.file()))) {
      return true;
    }
    Optional<Path> first = libraryOf(one);
    Optional<Path> second = libraryOf(other);
    if (first.isEmpty() && second.isEmpty()) {
      return true;
    }
    return first.filter(library -> liesIn(tree, other, library)).isPresent()
        || second.filter(library -> liesIn(tree, one, library)).isPresent();
  }

  /** The host's folder of skills that holds it, such as .claude/skills. A collection has none. */
  public static Optional<Path> libraryOf(Entry skill) {
    return PathText.upwards(skill.folder()).stream()
        .filter(
            folder ->
                folder.endsWith("skills") && PathText.name(PathText.parent(folder)).startsWith("."))
        .findFirst();
  }

  /** Those whose SKILL.md is not the first one's. Line endings depend on the checkout. */
  public List<Entry> differing() {
    List<String> first = lines(skills.get(0));
    return skills.stream().filter(skill -> !lines(skill).equals(first)).toList();
  }

  private static List<String> lines(Entry skill) {
    return skill.document().text().stripTrailing().lines().toList();
  }
}
