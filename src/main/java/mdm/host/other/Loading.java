package mdm.host.other;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/** Which skills one of the other hosts loads, when it is started where each is at home. */
public final class Loading {

  private final OtherHost host;
  private final Workspace workspace;
  private final FileTree tree;
  private final Set<Path> holdersOfSkills = new HashSet<>();
  private final Map<Start, Map<Path, Entry>> found = new HashMap<>();
  private final Map<Start, Map<String, List<Entry>>> byName = new HashMap<>();

  public Loading(OtherHost host, Workspace workspace) {
    this.host = host;
    this.workspace = workspace;
    tree = workspace.tree();
  }

  public OtherHost host() {
    return host;
  }

  /** By the real path of each SKILL.md, in the host's order. */
  private Map<Path, Entry> found(Start start) {
    return found.computeIfAbsent(
        start,
        unused -> {
          Map<Path, Entry> skills = new LinkedHashMap<>();
          Set<Path> visited = new HashSet<>();
          host.folders(workspace, start)
              .forEach(folder -> visit(folder, 0, start.scope(), visited, skills));
          return skills;
        });
  }

  private void visit(
      Path folder, int depth, Scope scope, Set<Path> visited, Map<Path, Entry> skills) {
    Path file = folder.resolve(DocType.SKILL_FILE);
    boolean isSkill = depth > 0 && tree.holds(folder, DocType.SKILL_FILE);
    if (isSkill && !(host == OtherHost.CODEX && tree.isLink(file))) {
      skills.putIfAbsent(
          tree.real(file),
          new Entry(DocType.SKILL, PathText.name(folder), file, Origin.of(scope), tree));
      holdersOfSkills.addAll(PathText.upwards(PathText.parent(tree.real(folder))));
    }
    if (depth < host.depth()
        && (!isSkill || host.entersSkills())
        && visited.add(tree.real(folder))) {
      tree.list(folder).stream()
          .filter(
              name ->
                  !FileTree.isMachineFolder(name)
                      && (host == OtherHost.OPENCODE || !name.startsWith(".")))
          .map(folder::resolve)
          .filter(tree::isFolder)
          .forEach(inner -> visit(inner, depth + 1, scope, visited, skills));
    }
  }

  private Start startOf(Entry skill) {
    return Start.of(workspace, skill);
  }

  /** All that it can load under the skill's name in the skill's scope, in the host's order. */
  public List<Entry> namesakes(Entry skill) {
    return named(new Headers(skill).name(), startOf(skill));
  }

  private List<Entry> named(String name, Start where) {
    return byName
        .computeIfAbsent(
            where,
            start ->
                found(start).values().stream()
                    .filter(other -> headerMiss(other).isEmpty())
                    .collect(Collectors.groupingBy(other -> new Headers(other).name())))
        .getOrDefault(name, List.of());
  }

  /** Whether it gets a skill of that name from another library, and so loses nothing. */
  public boolean hasOwnCopy(Entry skill) {
    // Claude Code answers to the folder's name too.
    return Stream.of(new Headers(skill).name(), skill.name())
        .flatMap(name -> named(name, startOf(skill)).stream())
        .anyMatch(other -> isInAnotherLibrary(other, skill));
  }

  private boolean isInAnotherLibrary(Entry other, Entry skill) {
    return !Copies.shareALibrary(tree, other, skill);
  }

  /** The skill if the host looks where it lies, or else the copies of its text that it finds. */
  public List<Entry> foundAs(Entry skill) {
    if (found(startOf(skill)).containsKey(tree.real(skill.file()))) {
      return List.of(skill);
    }
    return namesakes(skill).stream().filter(other -> isCopy(other, skill)).toList();
  }

  private static boolean isCopy(Entry other, Entry skill) {
    return other.document().text().equals(skill.document().text());
  }

  /** Whether it looks where the skill lies, or a copy of it. */
  public boolean reaches(Entry skill) {
    return !foundAs(skill).isEmpty();
  }

  public Optional<Miss> headerMiss(Entry skill) {
    return new Headers(skill).missesIn(host).stream().findFirst();
  }

  public Optional<Miss> miss(Entry skill) {
    return reaches(skill)
        ? headerMiss(skill).or(() -> rival(skill))
        : Optional.of(placeMiss(skill));
  }

  private Miss placeMiss(Entry skill) {
    Optional<Path> folder =
        host.folders(workspace, startOf(skill)).stream()
            .filter(own -> tree.real(skill.folder()).startsWith(tree.real(own)))
            .findFirst();
    if (folder.isEmpty()) {
      return unlinked(skill);
    }
    return tree.isLink(skill.file())
        ? Miss.of(Miss.Kind.PLACE, "its SKILL.md is a link", "link the skill's folder instead")
        : Miss.of(
            Miss.Kind.PLACE,
            skill.file().endsWith(DocType.SKILL_FILE)
                ? "it lies too deep, inside another skill or in a hidden folder"
                : "its file is not named SKILL.md",
            "move it to NAME/SKILL.md in " + workspace.display(folder.get()));
  }

  private Miss unlinked(Entry skill) {
    String reason =
        namesakes(skill).stream()
            .findFirst()
            .map(this::loadsInstead)
            .orElse("it does not look in " + workspace.display(PathText.parent(skill.folder())));
    Path place = startOf(skill).sharedLibrary().resolve(skill.name());
    String firstStep =
        tree.isTaken(place) ? "move " + workspace.display(place) + " aside, then " : "";
    return Miss.of(
        Miss.Kind.UNLINKED, reason, firstStep + "link the library with: mdm hosts --link");
  }

  private String loadsInstead(Entry other) {
    return "it loads " + workspace.display(other.folder()) + " instead, whose text differs";
  }

  /** A copy of the same text stands in for the skill. */
  private Optional<Miss> rival(Entry skill) {
    if (!OtherHost.keepingOneOfAName().contains(host)) {
      return Optional.empty();
    }
    Entry winner = namesakes(skill).stream().findFirst().orElse(skill);
    if (isCopy(winner, skill)) {
      return Optional.empty();
    }
    if (isInAnotherLibrary(winner, skill)) {
      return Optional.of(Miss.of(Miss.Kind.NAME_TAKEN, loadsInstead(winner), Copies.REMEDY));
    }
    return Optional.of(
        Miss.of(
            Miss.Kind.NAME_TAKEN,
            "it loads one skill of a name, and "
                + workspace.display(winner.folder())
                + " has the same",
            "change 'name' in one of them"));
  }

  /** Whether the model may start a skill that its author meant only people to. */
  public boolean losesManualOnly(Entry skill) {
    return skill.document().fields().flag("disable-model-invocation", false)
        && !host.honoursManualOnly()
        && !(host == OtherHost.CODEX && CodexPolicy.isManual(tree, skill));
  }

  /** The skill's own files, such as a test's sample, that the host loads as further skills. */
  public List<Entry> straysIn(Entry skill) {
    Path folder = tree.real(skill.folder());
    Map<Path, Entry> loaded = found(startOf(skill));
    if (!holdersOfSkills.contains(folder)) {
      return List.of();
    }
    return skill.bundledFiles().stream()
        .map(file -> loaded.get(tree.real(file)))
        .filter(Objects::nonNull)
        .filter(
            stray ->
                tree.real(stray.file()).startsWith(folder)
                    && !tree.real(stray.folder()).equals(folder))
        .filter(stray -> headerMiss(stray).isEmpty())
        .distinct()
        .toList();
  }

  /** The project's skills that the model is told of. */
  List<Entry> listed() {
    return found(new Start(Scope.PROJECT, workspace.root())).values().stream()
        .filter(
            skill ->
                miss(skill).isEmpty()
                    && (host == OtherHost.CODEX
                        ? !CodexPolicy.isManual(tree, skill)
                        : !skill.document().fields().flag("disable-model-invocation", false)))
        .toList();
  }
}
