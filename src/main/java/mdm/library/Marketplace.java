package mdm.library;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;

/**
 * The plugins that a marketplace's manifest lists, in its order. Nothing else interprets that file.
 */
public record Marketplace(Path folder, List<Marketplace.Plugin> plugins) {
  private static final Pattern BARE_NAME = Pattern.compile("[^./\\\\:][^/\\\\:]*");

  /** One entry of the manifest. {@code entry} is all of it, as written. */
  public record Plugin(String name, Source source, Json entry) {
    public Optional<Local> local() {
      return source instanceof Local local ? Optional.of(local) : Optional.empty();
    }

    /** The paths under {@code skills}, which count from the plugin's root. */
    public List<String> listed() {
      return entry.strings("skills");
    }
  }

  /** Where a plugin's files come from. */
  public sealed interface Source permits Local, Remote, Unknown {}

  /**
   * A folder of the marketplace's own repository, which may not exist.
   *
   * @param parts the folders that its skills lie in or under
   */
  public record Local(Path root, List<Path> parts) implements Source {}

  /**
   * Another git repository. The text is the manifest's, so vet it before git sees it.
   *
   * @param url an address, or GitHub's {@code owner/repo}
   * @param ref the commit if one is given, or else the branch or tag; empty for the default branch
   * @param path the plugin's folder there, without "./"; empty for the top
   */
  public record Remote(String url, String ref, String path) implements Source {}

  /** A package of some registry, or a source that the host would refuse. */
  public record Unknown() implements Source {}

  /** The marketplace of this folder. It is empty if there is no manifest that can be read. */
  public static Marketplace at(FileTree tree, Path folder, Conventions host) {
    try {
      return read(tree, folder, host);
    } catch (IOException unreadable) {
      return new Marketplace(folder, List.of());
    }
  }

  /** The same, but says why the manifest cannot be read. */
  public static Marketplace read(FileTree tree, Path folder, Conventions host) throws IOException {
    return of(tree, folder, TextFile.readJson(tree, folder.resolve(host.marketplaceManifest())));
  }

  /** What this manifest would mean in this folder. */
  public static Marketplace of(FileTree tree, Path folder, Json manifest) {
    Optional<String> pluginRoot = manifest.child("metadata").string("pluginRoot");
    List<Plugin> plugins = new ArrayList<>();
    for (Json entry : manifest.children("plugins")) {
      Source source = sourceOf(tree, folder, pluginRoot, entry);
      String unnamed = source instanceof Local local ? PathText.name(local.root()) : "";
      plugins.add(new Plugin(entry.string("name").orElse(unnamed), source, entry));
    }
    return new Marketplace(folder, List.copyOf(plugins));
  }

  private static Source sourceOf(
      FileTree tree, Path folder, Optional<String> pluginRoot, Json entry) {
    Optional<String> written = entry.string("source");
    if (written.isEmpty()) {
      return remote(entry.child("source"));
    }
    try {
      return rootOf(tree, folder, pluginRoot, written.get())
          .<Source>map(root -> new Local(root, parts(folder, root, entry)))
          .orElseGet(Unknown::new);
    } catch (InvalidPathException notAPath) {
      return new Unknown();
    }
  }

  private static Optional<Path> rootOf(
      FileTree tree, Path folder, Optional<String> pluginRoot, String source) {
    Optional<Path> underPluginRoot =
        pluginRoot.map(path -> folder.resolve(path).resolve(source).normalize());
    if (BARE_NAME.matcher(source).matches()) {
      return underPluginRoot;
    }
    if (!source.startsWith(".")) {
      return Optional.empty();
    }
    // The host counts "./" from the top, yet authors often mean it to follow pluginRoot.
    Path root = folder.resolve(source).normalize();
    return Optional.of(
        tree.exists(root) ? root : underPluginRoot.filter(tree::exists).orElse(root));
  }

  /** A list adds to a plugin's skills/, unless the plugin is the whole marketplace. */
  private static List<Path> parts(Path folder, Path root, Json entry) {
    List<String> listed = entry.strings("skills");
    if (listed.isEmpty()) {
      return List.of(root);
    }
    return Stream.concat(listed.stream(), root.equals(folder) ? Stream.of() : Stream.of("skills"))
        .map(path -> root.resolve(path).normalize())
        .distinct()
        .toList();
  }

  private static Source remote(Json source) {
    Optional<String> url = source.string("repo").or(() -> source.string("url"));
    if (url.isEmpty() || source.string("source").filter("archive"::equals).isPresent()) {
      return new Unknown();
    }
    return new Remote(
        url.get(),
        source.string("sha").or(() -> source.string("ref")).orElse(""),
        source.string("path").orElse("").replaceAll("^\\.(/+|$)|/+$", ""));
  }

  public Optional<Plugin> named(String name) {
    return plugins.stream().filter(plugin -> plugin.name().equals(name)).findFirst();
  }

  /** Whether the entry's list takes the place of skills/, where otherwise it adds to that. */
  public boolean listsAllOf(Plugin plugin) {
    return !plugin.listed().isEmpty()
        && plugin.local().filter(local -> local.root().equals(folder)).isPresent();
  }

  /**
   * Whether its source is a path that was meant to follow pluginRoot, where the host won't look.
   */
  public boolean misplaces(Plugin plugin) {
    String written = plugin.entry().string("source").orElse("");
    return written.startsWith(".")
        && plugin
            .local()
            .filter(local -> !local.root().equals(folder.resolve(written).normalize()))
            .isPresent();
  }

  /** The real folders of the skills that someone gets who installs this plugin from here. */
  public Set<Path> skillsOf(Plugin plugin, FileTree tree, Conventions host) {
    if (!(plugin.source() instanceof Local local)) {
      return Set.of();
    }
    Path root = local.root();
    List<String> places = new ArrayList<>(plugin.listed());
    try {
      places.addAll(TextFile.readJson(tree, root.resolve(host.pluginManifest())).strings("skills"));
    } catch (IOException none) {
      // A plugin needs no manifest, and a broken one is a finding of its own.
    }
    if (!listsAllOf(plugin)) {
      usualPlace(tree, root).ifPresent(places::add);
    }
    return places.stream()
        .flatMap(place -> resolve(root, place).stream())
        .flatMap(place -> skillsAt(tree, place))
        .map(tree::real)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Where the host looks for a plugin's skills unasked, if anything is there. */
  public static Optional<String> usualPlace(FileTree tree, Path plugin) {
    if (tree.isFolder(plugin.resolve("skills"))) {
      return Optional.of("./skills");
    }
    return isSkill(tree, plugin) ? Optional.of("./") : Optional.empty();
  }

  /** The skills of all the local plugins together. */
  public Set<Path> skills(FileTree tree, Conventions host) {
    return plugins.stream()
        .flatMap(plugin -> skillsOf(plugin, tree, host).stream())
        .collect(Collectors.toSet());
  }

  /** Empty for text that cannot be a path. */
  public static Optional<Path> resolve(Path root, String written) {
    try {
      return Optional.of(root.resolve(written).normalize());
    } catch (InvalidPathException notAPath) {
      return Optional.empty();
    }
  }

  /** The host looks at the folder itself, or else one level down. */
  private static Stream<Path> skillsAt(FileTree tree, Path place) {
    return isSkill(tree, place)
        ? Stream.of(place)
        : tree.list(place).stream().map(place::resolve).filter(inner -> isSkill(tree, inner));
  }

  private static boolean isSkill(FileTree tree, Path folder) {
    return tree.isFile(folder.resolve(DocType.SKILL_FILE));
  }

  /** The local plugin that names the skill's folder most closely. */
  public Optional<Plugin> pluginOf(Path skill) {
    return PathText.upwards(skill).stream()
        .flatMap(folder -> plugins.stream().filter(plugin -> hasPart(plugin, folder)))
        .findFirst();
  }

  private static boolean hasPart(Plugin plugin, Path folder) {
    return plugin.source() instanceof Local local && local.parts().contains(folder);
  }
}
