package mdm.reference.cite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.text.JsonPlaces;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Conventions;
import mdm.library.Marketplace;
import mdm.library.Workspace;
import mdm.reference.cite.Citation.Kind;

/** Finds the entries of manifests, and the scripts that hooks run. */
public final class ManifestCitations {
  private static final List<String> LISTS = List.of("skills", "commands", "agents");
  private static final String AFTER_THE_ROOT =
      "(?:CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR)(?::-[^}]*+)?|--show-toplevel\\))[}\\\\\"]*+/";
  private static final String AT_A_RELATIVE_PATH =
      "(?<=[\\s\"'])(?=(?:\\./)?[\\w.-]+/[\\w./-]+\\.)";
  private static final Pattern HOOKED =
      Pattern.compile("(?:" + AFTER_THE_ROOT + "|" + AT_A_RELATIVE_PATH + ")([\\w./-]++)(?![*$])");

  /** A path, and the folder that it counts from. */
  public record Cited(Path base, Citation citation) {}

  private final FileTree tree;
  private final String text;
  private final List<Cited> found = new ArrayList<>();

  private ManifestCitations(FileTree tree, String text) {
    this.tree = tree;
    this.text = text;
  }

  /** Those of the project, and of these plugins. */
  public static List<Path> files(Workspace workspace, Collection<Path> plugins) {
    Conventions host = workspace.host();
    Path root = workspace.tree().real(workspace.root());
    String sharedSettings = host.settingsFiles().get(host.settingsFiles().size() - 1);
    Set<Path> files =
        new TreeSet<>(
            List.of(root.resolve(host.marketplaceManifest()), root.resolve(sharedSettings)));
    for (Path plugin : Stream.concat(Stream.of(root), plugins.stream()).toList()) {
      files.addAll(
          List.of(plugin.resolve(host.pluginManifest()), plugin.resolve("hooks/hooks.json")));
    }
    return files.stream().filter(workspace.tree()::isFile).toList();
  }

  public static List<Cited> in(FileTree tree, Conventions host, Document document) {
    ManifestCitations finder = new ManifestCitations(tree, document.text());
    Path base = tree.real(PathText.parent(PathText.parent(document.path())));
    finder.hooks(base);
    if (PathText.parent(document.path()).endsWith(host.manifestFolder())) {
      try {
        finder.manifest(base, Json.parse(document.text()));
      } catch (IOException malformed) {
        // That is a finding of manifest-invalid.
      }
    }
    return finder.found;
  }

  /** A command also names what it writes, and may run from any folder. */
  private void hooks(Path base) {
    Matcher command =
        Pattern.compile("\"command\"\\s*:\\s*(\"(?:[^\"\\\\]++|\\\\.)*+)").matcher(text);
    while (command.find()) {
      Matcher path = HOOKED.matcher(text).region(command.start(1), command.end(1));
      while (path.find()) {
        boolean isAnchored = path.start() < path.start(1);
        boolean isRun = FileKinds.isScript(path.group(1)) || path.group(1).contains("skills/");
        boolean isOfThisProject =
            base.equals(tree.repositoryOf(base).orElse(base)) || !path.group().startsWith("--");
        Kind kind = isAnchored && isRun && isOfThisProject ? Kind.ENTRY : Kind.SAMPLE;
        found.add(
            new Cited(
                base, Citation.plain(kind, new Span(path.start(1), path.end(1)), path.group(1))));
      }
    }
  }

  private void manifest(Path base, Json manifest) {
    listed(base, manifest, 0);
    List<Marketplace.Plugin> plugins = Marketplace.of(tree, base, manifest).plugins();
    int at = 0;
    for (int i = 0; i < plugins.size(); i++) {
      Marketplace.Plugin plugin = plugins.get(i);
      at = Math.max(at, text.indexOf('"' + plugin.name() + '"', at));
      if (plugin.source() instanceof Marketplace.Local local) {
        source(base, plugin, local, i);
        if (tree.isFolder(local.root())) {
          listed(local.root(), plugin.entry(), at);
        }
      }
    }
  }

  private void source(Path base, Marketplace.Plugin plugin, Marketplace.Local local, int index) {
    String source = plugin.entry().string("source").orElseThrow();
    Path from = source.startsWith(".") ? base : PathText.parent(local.root());
    boolean isThere = tree.holds(PathText.parent(local.root()), PathText.name(local.root()));
    if (!isThere || !tree.exists(local.root())) {
      // A bare name is often the plugin's name too, so the search starts at the value itself.
      JsonPlaces.of(text, List.of("plugins", "#" + index, "source"))
          .ifPresent(value -> add(from, source, value.start()));
    }
  }

  private void listed(Path base, Json owner, int from) {
    LISTS.stream()
        .flatMap(key -> owner.strings(key).stream())
        .filter(path -> path.startsWith("./"))
        .forEach(path -> add(base, path, from));
  }

  private void add(Path base, String path, int from) {
    int after = text.indexOf('"' + path + '"', from);
    int start = (after >= 0 ? after : text.indexOf('"' + path + '"')) + 1;
    if (start > 0) {
      found.add(
          new Cited(
              base, Citation.plain(Kind.ENTRY, new Span(start, start + path.length()), path)));
    }
  }
}
