package mdm.library.pages;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import mdm.document.FileKinds;
import mdm.document.text.TextFile;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Resources;
import mdm.library.Conventions;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Marketplace;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/** Finds a project's instruction files and further libraries. Pages.txt lists the places. */
public final class Pages {
  private static final List<List<String>> PLACES = Resources.table(Pages.class);
  private static final List<String> PARTS_OF_A_PLUGIN = List.of("commands", "agents", "rules");

  private final Workspace workspace;
  private final FileTree tree;
  private final Lazy<ProjectPaths> paths;
  private final Lazy<List<Path>> workingFolders = new Lazy<>(this::findWorkingFolders);
  private final Lazy<List<Entry>> otherSkills = new Lazy<>(this::findOtherSkills);

  private final Lazy<List<Path>> plugins = new Lazy<>(this::findPlugins);
  private final Lazy<List<Path>> ofHosts = new Lazy<>(() -> pagesIn(places("pages")));

  public Pages(Workspace workspace) {
    this.workspace = workspace;
    tree = workspace.tree();
    paths = new Lazy<>(() -> new ProjectPaths(workspace));
  }

  public ProjectPaths paths() {
    return paths.get();
  }

  /** The folders in which someone may start a host, and which hold one of its places. */
  private List<Path> findWorkingFolders() {
    Set<String> firstNames = new HashSet<>();
    PLACES.forEach(place -> firstNames.add(place.get(1).split("/", 2)[0]));
    Path root = tree.real(workspace.root());
    return paths().folders().stream()
        .filter(folder -> tree.list(folder).stream().anyMatch(firstNames::contains))
        .filter(folder -> folder.startsWith(root) && isProjectsOwn(root, folder))
        .toList();
  }

  private boolean isProjectsOwn(Path root, Path folder) {
    for (Path at = folder; !at.equals(root); at = PathText.parent(at)) {
      String name = PathText.name(at);
      boolean isAnothers = FileKinds.isSampleFolder(name) || FileKinds.isVendoredFolder(name);
      if (isAnothers || name.equals(Discovery.ARCHIVE) || tree.holds(at, DocType.SKILL_FILE)) {
        return false;
      }
    }
    return true;
  }

  private List<Path> places(String kind) {
    List<Path> found = new ArrayList<>();
    for (Path folder : workingFolders.get()) {
      for (List<String> place : PLACES) {
        boolean isListed = tree.holds(folder, place.get(1).split("/", 2)[0]);
        if (place.get(0).equals(kind) && isListed && tree.exists(folder.resolve(place.get(1)))) {
          found.add(folder.resolve(place.get(1)));
        }
      }
    }
    return found;
  }

  /** The instruction files that are taken for another project's, by the folder that they lie in. */
  public List<Path> passedOver() {
    Path root = tree.real(workspace.root());
    return PLACES.stream()
        .filter(place -> place.get(0).equals("page"))
        .map(place -> PathText.name(place.get(1)))
        .distinct()
        .flatMap(name -> paths().named(name).stream())
        .filter(file -> file.startsWith(root) && !isProjectsOwn(root, PathText.parent(file)))
        .toList();
  }

  /** The folders of the plugins that the project publishes, with or without skills. */
  public List<Path> plugins() {
    return plugins.get();
  }

  /** The files and folders that a plugin's manifest gives under these keys. */
  private List<Path> declaredBy(Path plugin, String... keys) {
    try {
      Json manifest = TextFile.readJson(tree, plugin.resolve(workspace.host().pluginManifest()));
      return Stream.of(keys)
          .flatMap(key -> manifest.strings(key).stream())
          .flatMap(path -> Marketplace.resolve(plugin, path).stream())
          .filter(place -> !place.equals(plugin))
          .toList();
    } catch (IOException missingOrMalformed) {
      return List.of();
    }
  }

  private List<Path> findPlugins() {
    Conventions host = workspace.host();
    Path root = tree.real(workspace.root());
    Set<Path> found = new TreeSet<>();
    for (Path manifests : paths().named(host.manifestFolder())) {
      Path folder = PathText.parent(manifests);
      if (!folder.startsWith(root)
          || !isProjectsOwn(root, folder)
          || isUnderTests(root.relativize(folder))) {
        continue;
      }
      if (tree.isFile(folder.resolve(host.pluginManifest()))) {
        found.add(folder);
      }
      Marketplace.at(tree, folder, host).plugins().stream()
          .flatMap(plugin -> plugin.local().stream())
          .forEach(local -> found.add(local.root()));
    }
    return List.copyOf(found);
  }

  /** Where hosts look for skills in a folder, whether or not anything is there now. */
  public static Stream<Path> librariesIn(Path folder) {
    return PLACES.stream()
        .filter(place -> place.get(0).equals("library"))
        .map(place -> folder.resolve(place.get(1)));
  }

  /** Those of the libraries beside the workspace's own. Whoever names a library means only it. */
  public List<Entry> otherSkills() {
    return otherSkills.get();
  }

  private List<Entry> findOtherSkills() {
    if (workspace.chosen() != null || workspace.settings().library() != null) {
      return List.of();
    }
    Path root = tree.real(workspace.root());
    Ignores ignores = new Ignores(tree, tree.repositoryOf(root).orElse(root));
    Set<Path> known = new HashSet<>();
    workspace.shelves().forEach(shelf -> known.add(tree.real(shelf)));
    List<Path> libraries =
        places("library").stream()
            .filter(library -> !isUnderTests(root.relativize(library)))
            .filter(library -> !ignores.covers(library) && known.add(tree.real(library)))
            .toList();
    if (libraries.isEmpty()) {
      return List.of();
    }
    Set<Path> own = new HashSet<>();
    workspace.skills().forEach(skill -> own.add(tree.real(skill.file())));
    return Discovery.search(workspace, libraries, DocType.SKILL, Origin.of(Scope.PROJECT))
        .entries()
        .stream()
        .filter(skill -> !own.contains(tree.real(skill.file())))
        .filter(skill -> tree.real(skill.file()).startsWith(root) && !ignores.covers(skill.root()))
        .toList();
  }

  private static boolean isUnderTests(Path relative) {
    return Stream.of(PathText.of(relative).split("/")).anyMatch(FileKinds::isTestFolder);
  }

  /**
   * The real paths of the instruction files of the project, and of what lies around these skills.
   */
  public List<Path> around(List<Entry> skills) {
    List<Path> files = new ArrayList<>(places("page"));
    files.addAll(ofHosts());
    List<Path> folders = new ArrayList<>();
    Homes homes = new Homes(workspace);
    for (Homes.Home home : skills.stream().map(homes::of).distinct().toList()) {
      Path plugin = home.plugin();
      boolean isPersonal = home.skills().equals(workspace.personalLibrary());
      if (plugin != null || isPersonal) {
        Path owner = requireNonNullElse(plugin, PathText.parent(home.skills()));
        PARTS_OF_A_PLUGIN.forEach(part -> folders.add(owner.resolve(part)));
        workspace.host().instructionFiles().forEach(name -> files.add(owner.resolve(name)));
      }
    }
    for (Path plugin : plugins()) {
      PARTS_OF_A_PLUGIN.forEach(part -> folders.add(plugin.resolve(part)));
      for (Path place : declaredBy(plugin, "commands", "agents")) {
        (isPage(PathText.name(place)) ? files : folders).add(place);
      }
    }
    files.addAll(pagesIn(folders));
    return files.stream().filter(tree::isFile).map(tree::real).distinct().sorted().toList();
  }

  /** The project's rules, agents and commands, for any host. */
  public List<Path> ofHosts() {
    return ofHosts.get();
  }

  private List<Path> pagesIn(List<Path> folders) {
    return folders.stream()
        .distinct()
        .flatMap(folder -> tree.filesUnder(folder).stream())
        .filter(file -> isPage(PathText.name(file)))
        .toList();
  }

  /** Whether the name is that of Markdown, as which Cursor's rules are written too. */
  public static boolean isPage(String name) {
    boolean isCursors = name.endsWith(".mdc") || name.equals(".cursorrules");
    return (PathText.isMarkdown(name) || isCursors) && !FileTree.isLitter(name);
  }
}
