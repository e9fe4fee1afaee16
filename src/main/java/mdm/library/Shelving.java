package mdm.library;

import java.nio.file.Path;
import java.util.List;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/** Chooses the folder for a new skill: where this project keeps the others. */
public final class Shelving {
  private Shelving() {}

  public static Path forNew(Workspace workspace, @Nullable String plugin) {
    FileTree tree = workspace.tree();
    Path library = workspace.library();
    if (plugin == null && Lookalikes.isShelf(tree, library)) {
      return library;
    }
    Homes homes = new Homes(workspace);
    List<Homes.Home> known =
        workspace.skills().stream()
            .filter(skill -> !skill.folder().equals(library))
            .map(homes::of)
            .distinct()
            .toList();
    if (plugin != null) {
      return ofPlugin(known, plugin);
    }
    List<Path> shelves = known.stream().map(Homes.Home::skills).distinct().toList();
    if (shelves.isEmpty()) {
      return tree.holds(library, DocType.SKILL_FILE)
          ? workspace.root().resolve(workspace.host().library())
          : library;
    }
    Path cwd = workspace.environment().cwd();
    List<Path> near =
        shelves.stream()
            .filter(shelf -> shelves.size() == 1 || cwd.startsWith(PathText.parent(shelf)))
            .toList();
    if (near.size() == 1) {
      return near.get(0);
    }
    List<String> plugins = pluginNames(known);
    throw new Refusal(
        "this project keeps skills in "
            + shelves.size()
            + " folders, and mdm cannot tell which is meant",
        plugins.isEmpty()
            ? "choose one with --dir: "
                + Words.some(shelves.stream().map(workspace::display).toList(), 5)
            : "choose a plugin with --plugin: " + Words.some(plugins, 8));
  }

  private static Path ofPlugin(List<Homes.Home> known, String name) {
    List<String> plugins = pluginNames(known);
    return known.stream()
        .filter(home -> home.plugin() != null && home.pluginName().equals(name))
        .map(Homes.Home::skills)
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "no plugin with skills is named '" + name + "'",
                    Words.suggest(
                        name, plugins, "for a plugin's first skill, give --dir PLUGIN/skills")));
  }

  private static List<String> pluginNames(List<Homes.Home> known) {
    return known.stream()
        .map(Homes.Home::pluginName)
        .filter(name -> !name.isEmpty())
        .distinct()
        .sorted()
        .toList();
  }
}
