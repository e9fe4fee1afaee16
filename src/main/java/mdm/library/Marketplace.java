package mdm.library;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.document.text.TextFile;
import mdm.io.Json;
import mdm.io.PathText;

/** The plugins that a marketplace's manifest keeps in its own repository. */
record Marketplace(List<Marketplace.Plugin> plugins) {
  /** {@code parts} are the folders that its skills lie in or under. */
  record Plugin(String name, Path root, List<Path> parts) {}

  /** Empty if the manifest cannot be read. */
  static Marketplace at(Workspace workspace, Path folder) {
    List<Plugin> plugins = new ArrayList<>();
    try {
      Json manifest =
          TextFile.readJson(
              workspace.tree(), folder.resolve(workspace.host().marketplaceManifest()));
      for (Json plugin : manifest.children("plugins")) {
        String source = plugin.string("source").orElse("");
        if (source.startsWith(".")) {
          Path root = folder.resolve(source).normalize();
          List<Path> listed =
              plugin.strings("skills").stream()
                  .map(path -> root.resolve(path).normalize())
                  .toList();
          plugins.add(
              new Plugin(
                  plugin.string("name").orElse(PathText.name(root)),
                  root,
                  listed.isEmpty() ? List.of(root) : listed));
        }
      }
    } catch (IOException | InvalidPathException unreadable) {
      plugins.clear();
    }
    return new Marketplace(plugins);
  }

  /** The one that names the skill most closely. */
  Optional<Plugin> pluginOf(Path skill) {
    return PathText.upwards(skill).stream()
        .flatMap(folder -> plugins.stream().filter(plugin -> plugin.parts().contains(folder)))
        .findFirst();
  }
}
