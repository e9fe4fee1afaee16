package mdm.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/** Works out, once for each folder of skills, which project and plugin it belongs to. */
public final class Homes {
  /**
   * What surrounds an entry.
   *
   * @param skills the folder of skills that holds it
   * @param roots the project's folder and every repository around it, nearest first
   */
  public record Home(Path skills, List<Path> roots, @Nullable Path plugin, String pluginName) {
    /** Entries with the same namespace can clash; others cannot. Plugins may share a folder. */
    public Path namespace() {
      // A plugin loads its own skills/, and not those of the extensions or copies that lie in it.
      return plugin == null
              || (skills.endsWith("skills")
                  && skills.startsWith(plugin)
                  && !PathText.parent(skills).equals(plugin))
          ? skills
          : plugin.resolve(pluginName.replaceAll("[^\\w-]", "-"));
    }
  }

  private final Workspace workspace;
  private final FileTree tree;
  private final Map<Path, Home> known = new ConcurrentHashMap<>();
  private final Map<Entry, Home> ofEntries = new ConcurrentHashMap<>();
  private final Map<Path, Marketplace> marketplaces = new ConcurrentHashMap<>();

  public Homes(Workspace workspace) {
    this.workspace = workspace;
    tree = workspace.tree();
  }

  public Home of(Entry entry) {
    Home home = ofEntries.get(entry);
    if (home == null) {
      home = find(entry);
      ofEntries.put(entry, home);
    }
    return home;
  }

  private Home find(Entry entry) {
    boolean ownPlugin =
        entry.hasFolder() && tree.holds(entry.folder(), workspace.host().manifestFolder());
    if (entry.hasFolder() && tree.isLink(entry.folder())) {
      // A linked skill was written for the place that it comes from.
      Home here = of(PathText.parent(entry.root()));
      Set<Path> roots = new LinkedHashSet<>(of(PathText.parent(tree.real(entry.folder()))).roots());
      roots.addAll(here.roots());
      return new Home(here.skills(), List.copyOf(roots), here.plugin(), here.pluginName());
    }
    boolean ownProject =
        entry.hasFolder()
            && tree.holds(entry.folder(), ".git")
            && !Lookalikes.isShelf(tree, PathText.parent(entry.folder()));
    Home home = of(ownPlugin || ownProject ? entry.folder() : PathText.parent(entry.root()));
    return home.plugin() != null
            && tree.holds(home.plugin(), workspace.host().manifestFolder())
            && tree.isFile(home.plugin().resolve(workspace.host().pluginManifest()))
        ? home
        : listed(entry, home);
  }

  /** A plugin needs no manifest of its own if a marketplace says what is in it. */
  private Home listed(Entry entry, Home home) {
    for (Path at : PathText.upwards(entry.folder())) {
      if (isHostFolder(at)) {
        break;
      }
      if ((!at.equals(entry.folder()) || tree.holds(at, workspace.host().manifestFolder()))
          && tree.isFile(at.resolve(workspace.host().marketplaceManifest()))) {
        return marketplaces
            .computeIfAbsent(at, folder -> Marketplace.at(tree, folder, workspace.host()))
            .pluginOf(entry.folder())
            .flatMap(plugin -> within(home, plugin))
            .orElse(home);
      }
      if (tree.holds(at, ".git") || at.equals(workspace.root())) {
        break;
      }
    }
    return home;
  }

  private static Optional<Home> within(Home home, Marketplace.Plugin plugin) {
    return plugin
        .local()
        .map(local -> new Home(home.skills(), home.roots(), local.root(), plugin.name()));
  }

  private boolean isHostFolder(Path folder) {
    return PathText.name(folder).equals(workspace.host().folder())
        || PathText.name(folder).equals(Workspace.SHARED_FOLDER);
  }

  public Home of(Path folder) {
    return known.computeIfAbsent(folder, this::survey);
  }

  private Home survey(Path folder) {
    List<Path> chain = Workspace.chain(workspace.environment(), tree, folder);
    Path skills =
        chain.stream()
            .filter(path -> PathText.name(path).equals("skills") && isTopOfSkills(path))
            .findFirst()
            .orElseGet(() -> collection(folder, chain));
    Set<Path> roots = new LinkedHashSet<>();
    Path plugin = null;
    boolean hostFolder = false;
    for (Path at : chain) {
      if (!hostFolder && isHostFolder(at)) {
        hostFolder = true;
        roots.add(tree.real(PathText.parent(at)));
      }
      if (plugin == null && !hostFolder) {
        if (tree.isFile(at.resolve(workspace.host().pluginManifest()))) {
          plugin = at;
        } else if (tree.isFile(at.resolve(workspace.host().marketplaceManifest()))
            && skills.startsWith(at)
            && !skills.equals(at)) {
          plugin = PathText.parent(skills);
        }
      }
    }
    for (Path start : List.of(tree.real(folder), folder)) {
      for (Path at : PathText.upwards(start)) {
        if (tree.exists(at.resolve(".git"))) {
          roots.add(tree.real(at));
          // A linked work tree is the whole project, and any checkout around it is another copy.
          if (tree.isFile(tree.gitFolder(at).resolve("commondir"))) {
            break;
          }
        }
      }
    }
    if (roots.isEmpty()) {
      roots.add(
          tree.real(
              folder.startsWith(workspace.root()) ? workspace.root() : PathText.parent(skills)));
    }
    return new Home(skills, List.copyOf(roots), plugin, plugin == null ? "" : pluginName(plugin));
  }

  /** A skill may itself be called "skills". */
  private boolean isTopOfSkills(Path folder) {
    return !tree.isFile(folder.resolve(DocType.SKILL_FILE));
  }

  private String pluginName(Path plugin) {
    try {
      return TextFile.readJson(tree, plugin.resolve(workspace.host().pluginManifest()))
          .string("name")
          .orElse(PathText.name(plugin));
    } catch (IOException e) {
      return PathText.name(plugin);
    }
  }

  /** The folder of skills, where none is called just that. */
  private Path collection(Path folder, List<Path> chain) {
    Path library = workspace.library();
    boolean isOneShelf =
        folder.startsWith(library) && !workspace.surveyed() && !library.equals(workspace.root());
    return isOneShelf
        ? library
        : chain.stream()
            .filter(path -> Lookalikes.isShelf(tree, path) && isTopOfSkills(path))
            .findFirst()
            .orElse(folder);
  }
}
