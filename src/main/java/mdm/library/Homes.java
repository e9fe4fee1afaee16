package mdm.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
    /** Entries with the same namespace can clash; others cannot. */
    public Path namespace() {
      return plugin != null ? plugin : skills;
    }
  }

  private final Workspace workspace;
  private final FileTree tree;
  private final Map<Path, Home> known = new ConcurrentHashMap<>();

  public Homes(Workspace workspace) {
    this.workspace = workspace;
    tree = workspace.tree();
  }

  public Home of(Entry entry) {
    boolean ownPlugin =
        entry.hasFolder() && tree.holds(entry.folder(), workspace.host().manifestFolder());
    if (entry.hasFolder() && tree.isLink(entry.folder())) {
      // A linked skill was written for the place that it comes from.
      Home here = of(PathText.parent(entry.root()));
      Set<Path> roots = new LinkedHashSet<>(of(PathText.parent(tree.real(entry.folder()))).roots());
      roots.addAll(here.roots());
      return new Home(here.skills(), List.copyOf(roots), here.plugin(), here.pluginName());
    }
    return of(ownPlugin ? entry.folder() : PathText.parent(entry.root()));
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
            .orElse(folder.startsWith(workspace.library()) ? workspace.library() : folder);
    Set<Path> roots = new LinkedHashSet<>();
    Path plugin = null;
    boolean hostFolder = false;
    for (Path at : chain) {
      String name = PathText.name(at);
      if (!hostFolder && (name.equals(workspace.host().folder()) || name.equals(".agents"))) {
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
      PathText.upwards(start).stream()
          .filter(at -> tree.exists(at.resolve(".git")))
          .map(tree::real)
          .forEach(roots::add);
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
}
