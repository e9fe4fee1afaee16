package mdm.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Marketplace;
import mdm.library.Workspace;

/** What makes the host reject the manifest of a plugin or a marketplace, for validate and pack. */
public final class ManifestFaults {
  private static final String NAME = "name";
  private static final String PLUGINS = "plugins";
  private static final String SOURCE = "source";
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]*");
  private static final String ID_REMEDY =
      "start it with a letter or a digit, and use only ASCII letters, digits, '.', '_' and '-'";
  private static final List<String> PARTS = List.of("skills", "commands", "agents", "hooks");

  /**
   * One reason.
   *
   * @param path the keys that lead to the value
   * @param subject what tells it from the others of its file
   */
  public record Fault(List<String> path, String subject, String problem, String remedy) {}

  private final List<Fault> faults = new ArrayList<>();

  private ManifestFaults() {}

  /** Whether a marketplace or one of its entries may have this name. */
  public static boolean isId(String name) {
    return ID.matcher(name).matches();
  }

  /** Whether "plugins" is a list of objects, without which no entry can be told by its place. */
  public static boolean hasListOfEntries(Json manifest) {
    String beyond = "#" + manifest.children(PLUGINS).size();
    return manifest.at(List.of(PLUGINS)).orElse("").startsWith("[")
        && manifest.at(List.of(PLUGINS, beyond)).isEmpty();
  }

  public static List<Fault> ofPlugin(Json manifest) {
    ManifestFaults found = new ManifestFaults();
    String name = manifest.string(NAME).orElse("");
    String example = "as in \"name\": \"deploy-tools\"";
    if (name.isEmpty()) {
      found.add(
          List.of(NAME),
          NAME,
          "it has no name, so the host will not install the plugin",
          "add one, " + example);
    } else if (name.contains(" ")) {
      found.add(
          List.of(NAME),
          NAME,
          "the host takes no plugin with a space in its name",
          "use hyphens, " + example);
    }
    found.checkPaths(manifest, List.of(), "the plugin");
    return found.faults;
  }

  public static List<Fault> ofMarketplace(Workspace workspace, Path folder, Json manifest) {
    ManifestFaults found = new ManifestFaults();
    found.checkName(manifest, List.of(), NAME, "the marketplace");
    if (manifest.child("owner").string(NAME).orElse("").isEmpty()) {
      found.add(
          List.of("owner"),
          "owner",
          "the host takes no marketplace without an owner's name",
          "add one, as in \"owner\": {\"name\": \"Ann\"}");
    }
    if (hasListOfEntries(manifest)) {
      found.checkEntries(workspace, Marketplace.of(workspace.tree(), folder, manifest));
    } else {
      found.add(
          List.of(PLUGINS),
          PLUGINS,
          "'plugins' is not a list of objects",
          "write it as \"plugins\": [{\"name\": ..., \"source\": ...}]");
    }
    return found.faults;
  }

  private void add(List<String> path, String subject, String problem, String remedy) {
    faults.add(new Fault(path, subject, problem, remedy));
  }

  private static List<String> below(List<String> path, String key) {
    return Stream.concat(path.stream(), Stream.of(key)).toList();
  }

  private void checkName(Json holder, List<String> path, String subject, String what) {
    String name = holder.string(NAME).orElse("");
    if (name.isEmpty()) {
      add(
          path,
          subject,
          what + " has no name, so the host cannot install from it",
          "add a \"name\"");
    } else if (!isId(name)) {
      add(below(path, NAME), subject, "the host does not take '" + name + "' as a name", ID_REMEDY);
    }
  }

  private void checkEntries(Workspace workspace, Marketplace marketplace) {
    Set<String> names = new HashSet<>();
    for (int index = 0; index < marketplace.plugins().size(); index++) {
      Marketplace.Plugin plugin = marketplace.plugins().get(index);
      List<String> path = List.of(PLUGINS, "#" + index);
      String name = plugin.name();
      checkName(plugin.entry(), path, "name " + name, "entry " + (index + 1));
      if (plugin.entry().string(NAME).isPresent() && !names.add(name)) {
        add(
            below(path, NAME),
            "twice " + name,
            "two plugins are named '" + name + "'",
            "remove one of the entries, or give it another name");
      }
      checkSource(marketplace, plugin, path);
      checkPaths(plugin.entry(), path, "'" + name + "'");
      checkStrictness(workspace, plugin, path);
    }
  }

  private void checkSource(Marketplace marketplace, Marketplace.Plugin plugin, List<String> path) {
    String subject = "source " + plugin.name();
    Optional<String> source = plugin.entry().string(SOURCE);
    if (source.isEmpty()) {
      if (plugin.entry().child(SOURCE).string(SOURCE).isEmpty()) {
        add(
            path,
            subject,
            "'" + plugin.name() + "' has no source that the host knows",
            "add one, as in \"source\": \"./plugins/deploy-tools\"");
      }
      return;
    }
    boolean isOddlyDotted = source.get().startsWith(".") && !isRelative(source.get());
    boolean climbs = List.of(source.get().split("/")).contains("..");
    if (plugin.local().isEmpty() || isOddlyDotted || climbs || marketplace.misplaces(plugin)) {
      add(
          below(path, SOURCE),
          subject,
          "the host cannot install '" + plugin.name() + "' from '" + source.get() + "'",
          sourceRemedy(marketplace, plugin));
    }
  }

  private static String sourceRemedy(Marketplace marketplace, Marketplace.Plugin plugin) {
    return plugin
        .local()
        .filter(local -> marketplace.misplaces(plugin))
        .map(local -> PathText.relative(marketplace.folder(), local.root()))
        .map(path -> "write './" + path + "', since only a bare name follows pluginRoot")
        .orElse(
            "write its path from the top of the marketplace, starting with './' and with no '..'");
  }

  private static boolean isRelative(String path) {
    return path.equals(".") || path.startsWith("./");
  }

  private void checkPaths(Json holder, List<String> path, String owner) {
    for (String key : PARTS) {
      holder.strings(key).stream()
          .filter(written -> !isRelative(written))
          .findFirst()
          .ifPresent(
              written ->
                  add(
                      below(path, key),
                      key + " " + owner,
                      "the host does not take '%s' in the %s of %s".formatted(written, key, owner),
                      "write each path from the top of the plugin, starting with './'"));
    }
  }

  private void checkStrictness(Workspace workspace, Marketplace.Plugin plugin, List<String> path) {
    boolean standsAlone = !plugin.entry().flag("strict").orElse(true);
    boolean listsParts = PARTS.stream().anyMatch(plugin.entry().keys()::contains);
    boolean hasManifest =
        plugin
            .local()
            .map(local -> local.root().resolve(workspace.host().pluginManifest()))
            .filter(workspace.tree()::isFile)
            .isPresent();
    if (standsAlone && listsParts && hasManifest) {
      add(
          below(path, "strict"),
          "strict " + plugin.name(),
          "'%s' will not load: its entry is not strict and lists its parts, and it has a plugin.json too"
              .formatted(plugin.name()),
          "remove \"strict\": false, or list the parts only in plugin.json");
    }
  }
}
