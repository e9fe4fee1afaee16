package mdm.host.claude;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Marketplace;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * The skills and commands of enabled plugins, found by their install records and never by scanning.
 */
final class Plugins {
  /** Ends the id of a plugin that lies among the skills. Any other must be switched on. */
  static final String IN_SKILLS_FOLDER = "@skills-dir";

  private final Workspace workspace;
  private final SettingsFiles settings;
  private final FileTree tree;
  private final Path folder;

  Plugins(Workspace workspace, SettingsFiles settings) {
    this.workspace = workspace;
    this.settings = settings;
    tree = workspace.tree();
    folder = Folders.plugins(workspace.environment());
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    Json plugins =
        SettingsFiles.read(workspace, folder.resolve("installed_plugins.json")).child("plugins");
    for (String id : plugins.keys()) {
      plugins.children(id).stream()
          .filter(this::appliesHere)
          .min(Comparator.comparing(record -> record.string("projectPath").isEmpty()))
          .flatMap(record -> record.string("installPath"))
          .ifPresent(
              path -> entries.addAll(load(id, workspace.environment().resolve(folder, path))));
    }
    return entries;
  }

  private boolean appliesHere(Json record) {
    return record
        .string("projectPath")
        .map(
            path ->
                tree.real(workspace.environment().cwd())
                    .startsWith(tree.real(workspace.environment().resolve(path))))
        .orElse(true);
  }

  /** The plugin's entries, or none if it is switched off. The id is {@code name@marketplace}. */
  List<Entry> load(String id, Path root) {
    int at = id.lastIndexOf('@');
    String listedName = at < 0 ? id : id.substring(0, at);
    Marketplace marketplace =
        at < 0 ? new Marketplace(root, List.of()) : marketplace(id.substring(at + 1));
    Optional<Marketplace.Plugin> listing = marketplace.named(listedName);
    Json manifest = SettingsFiles.read(workspace, root.resolve(".claude-plugin/plugin.json"));
    if (!settings
        .pluginEnabled(id)
        .orElse(id.endsWith(IN_SKILLS_FOLDER) && manifest.flag("defaultEnabled").orElse(true))) {
      return List.of();
    }
    if (!tree.isFolder(root)) {
      workspace
          .notices()
          .warn(
              "plugin " + id + " is recorded at " + root + ", which does not exist; reinstall it");
      return List.of();
    }
    String name = manifest.string("name").orElse(listedName);
    List<String> places =
        new ArrayList<>(listing.map(Marketplace.Plugin::listed).orElse(List.of()));
    if (listing.filter(marketplace::listsAllOf).isEmpty()) {
      // Among the skills, the plugin's own SKILL.md is a skill like any other.
      places.addAll(id.endsWith(IN_SKILLS_FOLDER) ? List.of("skills") : List.of("skills", "."));
    }
    places.addAll(manifest.strings("skills"));

    List<Entry> entries = new ArrayList<>();
    Origin origin = new Origin(Scope.PLUGIN, Origin.Kind.SKILL, name);
    for (Path place : inside(workspace, root, places)) {
      if (tree.holds(place, DocType.SKILL_FILE)) {
        entries.add(
            new Entry(
                DocType.SKILL,
                PathText.name(place),
                place.resolve(DocType.SKILL_FILE),
                origin,
                tree));
      } else if (!place.equals(root)
          || manifest.strings("skills").stream()
              .anyMatch(path -> root.resolve(path).normalize().equals(root))) {
        Discovery.find(workspace, place, DocType.SKILL, origin).stream()
            .filter(entry -> PathText.parent(entry.folder()).equals(place))
            .forEach(entries::add);
      }
    }
    for (Path place : places(workspace, root, manifest, "commands")) {
      entries.addAll(
          Scopes.commands(tree, place, new Origin(Scope.PLUGIN, Origin.Kind.COMMAND, name)));
    }
    return entries;
  }

  /** The manifest's key takes the place of the folder of the same name. */
  static List<Path> places(Workspace workspace, Path root, Json manifest, String key) {
    return inside(
        workspace, root, manifest.strings(key).isEmpty() ? List.of(key) : manifest.strings(key));
  }

  private static List<Path> inside(Workspace workspace, Path root, List<String> paths) {
    return paths.stream()
        .map(path -> workspace.environment().resolve(root, path))
        .filter(path -> path.startsWith(root))
        .distinct()
        .toList();
  }

  private Marketplace marketplace(String name) {
    Path location =
        workspace
            .environment()
            .resolve(
                folder,
                SettingsFiles.read(workspace, folder.resolve("known_marketplaces.json"))
                    .child(name)
                    .string("installLocation")
                    .orElse("marketplaces/" + name));
    Path manifest = location.resolve(workspace.host().marketplaceManifest());
    return Marketplace.of(tree, location, SettingsFiles.read(workspace, manifest));
  }
}
