package mdm.reference.judge;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.JsonPlaces;
import mdm.document.text.Span;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Conventions;
import mdm.library.Marketplace;
import mdm.library.Workspace;
import mdm.reference.resolve.Resolver;

/** Finds the entries of manifests, and the hooks that run a skill's script, that lead nowhere. */
public final class Manifests {
  private static final List<String> LISTS = List.of("skills", "commands", "agents");
  private static final Pattern HOOKED =
      Pattern.compile(
          "CLAUDE_(?:PLUGIN_ROOT|PROJECT_DIR)[}\\\\\"]*+/((?:[\\w.-]++/)*?skills/[\\w./-]++)");

  private final Resolver resolver;
  private final Histories histories;
  private final FileTree tree;
  private final Document document;
  private final List<Stale> found = new ArrayList<>();

  private Manifests(Resolver resolver, Histories histories, Document document) {
    this.resolver = resolver;
    this.histories = histories;
    this.document = document;
    tree = resolver.tree();
  }

  /** Those of the project, and of each plugin that has a skill. */
  public static List<Path> files(Workspace workspace, Resolver resolver) {
    Conventions host = workspace.host();
    Set<Path> files =
        new TreeSet<>(
            List.of(
                workspace.root().resolve(host.marketplaceManifest()),
                workspace
                    .root()
                    .resolve(host.settingsFiles().get(host.settingsFiles().size() - 1))));
    Stream.concat(Stream.of(workspace.root()), resolver.pluginRoots().stream())
        .forEach(
            plugin ->
                files.addAll(
                    List.of(
                        plugin.resolve(host.pluginManifest()),
                        plugin.resolve("hooks/hooks.json"))));
    return files.stream().filter(workspace.tree()::isFile).toList();
  }

  public static List<Stale> audit(Resolver resolver, Histories histories, Document document) {
    Manifests audit = new Manifests(resolver, histories, document);
    Path base = resolver.tree().real(PathText.parent(PathText.parent(document.path())));
    Matcher hooked = HOOKED.matcher(document.text());
    while (hooked.find()) {
      audit.judge(base, new Span(hooked.start(1), hooked.end(1)));
    }
    if (PathText.parent(document.path()).endsWith(resolver.host().manifestFolder())) {
      try {
        audit.manifest(base, Json.parse(document.text()));
      } catch (IOException malformed) {
        // That is a finding of manifest-invalid.
      }
    }
    return audit.found;
  }

  private void manifest(Path base, Json manifest) {
    listed(base, manifest, 0);
    List<Marketplace.Plugin> plugins = Marketplace.of(tree, base, manifest).plugins();
    int at = 0;
    for (int i = 0; i < plugins.size(); i++) {
      Marketplace.Plugin plugin = plugins.get(i);
      at = Math.max(at, document.text().indexOf('"' + plugin.name() + '"', at));
      if (plugin.source() instanceof Marketplace.Local local) {
        if (resolver.walk(base, PathText.relative(base, local.root()), false).isPresent()) {
          listed(local.root(), plugin.entry(), at);
        } else {
          missingSource(base, plugin, local, i);
        }
      }
    }
  }

  private void missingSource(
      Path base, Marketplace.Plugin plugin, Marketplace.Local local, int index) {
    String source = plugin.entry().string("source").orElseThrow();
    // A bare name is often the plugin's name too, so the search starts at the value itself.
    JsonPlaces.of(document.text(), List.of("plugins", "#" + index, "source"))
        .ifPresent(
            value ->
                judge(
                    source.startsWith(".") ? base : PathText.parent(local.root()),
                    source,
                    value.start()));
  }

  private void listed(Path base, Json owner, int from) {
    LISTS.forEach(
        key ->
            owner.strings(key).stream()
                .filter(path -> path.startsWith("./"))
                .forEach(path -> judge(base, path, from)));
  }

  private void judge(Path base, String path, int from) {
    int after = document.text().indexOf('"' + path + '"', from);
    int start = (after >= 0 ? after : document.text().indexOf('"' + path + '"')) + 1;
    if (start > 0) {
      judge(base, new Span(start, start + path.length()));
    }
  }

  private void judge(Path base, Span span) {
    String path = span.of(document.text());
    Path target = tree.real(base.resolve(path).normalize());
    if (path.contains("*")
        || resolver.walk(base, path, false).isPresent()
        || histories.isIgnored(target.resolve("any"))
        || histories.isNotCheckedOut(target)) {
      return;
    }
    Path citer = tree.real(document.path());
    Fate fate =
        histories.fate(target, citer).or(() -> histories.fateOfFolder(target, citer)).orElse(null);
    if (fate == null) {
      found.add(
          Stale.of(Stale.Kind.BROKEN_LINK, true, span, path, "'" + path + "' does not exist"));
      return;
    }
    Path now = fate.now();
    Stale stale =
        Stale.of(
                now == null ? Stale.Kind.DELETED : Stale.Kind.MOVED,
                true,
                span,
                path,
                "'" + path + "' was " + (now == null ? "removed " : "moved ") + fate.when())
            .by(fate.commit());
    String text =
        now == null || !now.startsWith(base)
            ? ""
            : (path.startsWith("./") ? "./" : "")
                + PathText.relative(base, now)
                + (path.endsWith("/") ? "/" : "");
    found.add(
        text.matches("[\\w./-]+")
            ? stale.suggesting(
                text,
                List.of(new Edit(span, text)),
                fate.certain() && !document.text().contains('"' + text + '"'))
            : stale);
  }
}
