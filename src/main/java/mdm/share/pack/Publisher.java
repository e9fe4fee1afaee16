package mdm.share.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mdm.document.text.JsonText;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Workspace;

/** Writes or refreshes a marketplace's manifest. What a person wrote in it stays. */
public final class Publisher {
  private static final Pattern RESERVED =
      Pattern.compile("agent-skills|github|npm|inline|synced|claude.*|anthropic.*|");

  private final Workspace workspace;
  private final Path root;

  public Publisher(Workspace workspace) {
    this.workspace = workspace;
    root = workspace.root();
  }

  public Path file() {
    return root.resolve(workspace.host().marketplaceManifest());
  }

  /**
   * {@code project} is the repository's name, with its owner if that is known. There is no version,
   * since one left unchanged hides every later commit.
   */
  public Plan plan(List<Entry> skills, String project) {
    FileTree tree = workspace.tree();
    String base =
        Words.lower(PathText.name(project)).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
    String name =
        RESERVED.matcher(base).matches()
            ? "team-" + (base.isEmpty() ? "skills" : base.replaceAll("claude|anthropic", "agent"))
            : base;
    Homes homes = new Homes(workspace);
    Map<Path, String> plugins = new TreeMap<>();
    List<String> loose = new ArrayList<>();
    for (Entry skill : skills) {
      Homes.Home home = homes.of(skill);
      if (!tree.real(skill.folder()).startsWith(tree.real(root))) {
        throw new Refusal(
            workspace.display(skill.folder())
                + " lies outside the project, so it would not be installed",
            "copy it in with: mdm copy");
      }
      if (home.plugin() != null
          && (!root.equals(home.plugin())
              || tree.isFile(root.resolve(workspace.host().pluginManifest())))) {
        plugins.put(home.plugin(), home.pluginName());
      } else {
        loose.add(path(tree.real(skill.folder())));
      }
    }
    try {
      TextFile before =
          tree.isTaken(file())
              ? TextFile.read(tree, file(), Limits.JSON_BYTES)
              : TextFile.of(
                  Json.object()
                      .put("name", name)
                      .putObject("owner", Json.object().put("name", project.split("/", -1)[0]))
                      .put("description", "The skills of " + project)
                      .putStrings("plugins", List.of())
                      .pretty());
      String text = before.text();
      for (Map.Entry<Path, String> plugin : plugins.entrySet()) {
        if (indexOf(text, plugin.getKey()) < 0) {
          text =
              added(
                  text,
                  Json.object()
                      .put("name", plugin.getValue())
                      .put("source", path(tree.real(plugin.getKey()))));
        }
      }
      text = loose.isEmpty() || plugins.containsKey(root) ? text : withLoose(text, name, loose);
      return workspace
          .plan()
          .write(
              file(), before.with(tree.isTaken(file()) ? text : Json.parse(text).pretty()).bytes());
    } catch (IOException e) {
      throw new Refusal(
          "cannot refresh " + workspace.display(file()) + ": " + Refusal.reason(e),
          "mend it, or delete it to start anew",
          e);
    }
  }

  /**
   * Each entry at the root loses the skills that are gone, and the first gains those that none
   * lists.
   */
  private String withLoose(String manifest, String name, List<String> loose) throws IOException {
    int first = indexOf(manifest, root);
    if (first < 0) {
      return added(
          manifest,
          Json.object()
              .put("name", name)
              .put("source", "./")
              .put("description", "The skills of " + name)
              .putStrings("skills", loose));
    }
    String text = manifest;
    List<Json> entries = Json.parse(manifest).children("plugins");
    List<Path> listed = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      for (String path :
          isAt(entries.get(i), root) ? entries.get(i).strings("skills") : List.<String>of()) {
        listed.add(workspace.tree().real(root.resolve(path).normalize()));
        text =
            workspace.tree().exists(root.resolve(path))
                ? text
                : new JsonText(text).without(List.of("plugins", "#" + i, "skills", path));
      }
    }
    for (String path : loose) {
      text =
          listed.stream()
                  .anyMatch(workspace.tree().real(root).resolve(path).normalize()::startsWith)
              ? text
              : new JsonText(text)
                  .withItem(List.of("plugins", "#" + first, "skills"), JsonText.quoted(path));
    }
    return text;
  }

  private static String added(String manifest, Json entry) throws IOException {
    return new JsonText(manifest)
        .withItem(List.of("plugins"), entry.pretty().replaceAll("\\n\\s*", " ").strip());
  }

  private int indexOf(String manifest, Path plugin) throws IOException {
    List<Json> entries = Json.parse(manifest).children("plugins");
    return IntStream.range(0, entries.size())
        .filter(i -> isAt(entries.get(i), plugin))
        .findFirst()
        .orElse(-1);
  }

  private boolean isAt(Json entry, Path plugin) {
    return entry
        .string("source")
        .map(source -> root.resolve(source).normalize())
        .equals(Optional.of(plugin));
  }

  private String path(Path real) {
    return real.equals(workspace.tree().real(root))
        ? "./"
        : "./" + PathText.relative(workspace.tree().real(root), real);
  }
}
