package mdm.share.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import mdm.host.ManifestFaults;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Marketplace;
import mdm.library.Marketplace.Plugin;
import mdm.library.Workspace;

/** Gives a marketplace's manifest the skills that none of its entries offers. */
final class Additions {
  private final Checkout checkout;
  private final Workspace workspace;
  private final FileTree tree;
  private final ManifestDraft draft;
  private final Remarks remarks;
  private final Path root;
  private final String ownName;

  /** {@code ownName} is for the plugin that takes the skills which lie in none. */
  Additions(Checkout checkout, ManifestDraft draft, Remarks remarks, String ownName) {
    this.checkout = checkout;
    this.draft = draft;
    this.remarks = remarks;
    this.ownName = ownName;
    workspace = checkout.workspace();
    tree = workspace.tree();
    root = draft.marketplace().folder();
  }

  /** Unless the skills were {@code named}, a plugin's own manifest decides what is in it. */
  void offer(List<Entry> skills, boolean named) throws IOException {
    for (Map.Entry<Path, List<Entry>> group : missingByPlugin(skills).entrySet()) {
      Path plugin = group.getKey();
      if (plugin.equals(root) && !checkout.hasManifest(root) && entryAt(root).isEmpty()) {
        addOwnPlugin(group.getValue());
        continue;
      }
      OptionalInt index = entryFor(plugin);
      if (index.isPresent()) {
        complete(index.getAsInt(), plugin, group.getValue(), named);
      }
    }
  }

  private Map<Path, List<Entry>> missingByPlugin(List<Entry> skills) {
    Set<Path> offered = draft.marketplace().skills(tree, workspace.host());
    Homes homes = new Homes(workspace);
    Map<Path, List<Entry>> missing = new TreeMap<>();
    for (Entry skill : skills) {
      Path folder = folderOf(skill);
      String shown = workspace.display(skill.folder());
      if (!folder.startsWith(root)) {
        throw new Refusal(
            shown + " lies outside the project, so it would not be installed",
            "copy it in with: mdm copy");
      }
      if (offered.contains(folder)) {
        continue;
      }
      if (checkout.isInNoClone(skill.file())) {
        remarks.warn(shown + " is left out: git ignores it, so no clone would have it");
        continue;
      }
      Path plugin =
          Optional.ofNullable(homes.of(skill).plugin())
              .map(tree::real)
              .filter(home -> home.startsWith(root))
              .orElse(root);
      missing.computeIfAbsent(plugin, unused -> new ArrayList<>()).add(skill);
    }
    return missing;
  }

  private Path folderOf(Entry skill) {
    return tree.real(skill.folder());
  }

  private OptionalInt entryAt(Path plugin) {
    return draft.find(entry -> checkout.folderOf(entry).equals(Optional.of(plugin)));
  }

  private void addOwnPlugin(List<Entry> skills) throws IOException {
    String name = ownName;
    while (draft.marketplace().named(name).flatMap(Plugin::local).isPresent()) {
      name += "-skills";
    }
    if (draft.marketplace().named(name).isPresent()) {
      leaveElsewhere(name, root);
      return;
    }
    int index = add(name, root);
    draft.set(index, "description", "The skills of " + ownName);
    for (Entry skill : skills) {
      draft.list(index, ManifestDraft.path(root, folderOf(skill)));
    }
  }

  private int add(String name, Path plugin) throws IOException {
    draft.add(name, ManifestDraft.path(root, plugin));
    remarks.change("added the plugin '" + name + "'");
    return draft.size() - 1;
  }

  /** The plugin's entry, which is added or pointed at it if need be. Empty if it can have none. */
  private OptionalInt entryFor(Path plugin) throws IOException {
    if (entryAt(plugin).isPresent()) {
      return entryAt(plugin);
    }
    String name = checkout.manifestOf(plugin).string("name").orElse(PathText.name(plugin));
    OptionalInt rival = draft.find(entry -> entry.name().equals(name) || fetches(entry, plugin));
    if (rival.isEmpty() && !ManifestFaults.isId(name)) {
      remarks.problem(
          "%s cannot be added, since the host does not take '%s' as a name; give it one such as deploy-tools in %s"
              .formatted(
                  ManifestDraft.path(root, plugin),
                  name,
                  workspace.display(checkout.manifestFile(plugin))));
      return OptionalInt.empty();
    }
    if (rival.isEmpty()) {
      return OptionalInt.of(add(name, plugin));
    }
    Plugin other = draft.plugin(rival.getAsInt());
    if (checkout.folderOf(other).filter(checkout::isGone).isPresent()) {
      remarks.change(draft.point(rival.getAsInt(), plugin));
      return rival;
    }
    if (other.entry().string("source").isEmpty()) {
      leaveElsewhere(other.name(), plugin);
    } else {
      remarks.problem(
          "%s cannot be added, since another plugin is named '%s'; rename one, or correct its source"
              .formatted(ManifestDraft.path(root, plugin), name));
    }
    return OptionalInt.empty();
  }

  private boolean fetches(Plugin entry, Path plugin) {
    return entry.source() instanceof Marketplace.Remote remote
        && remote.path().equals(PathText.relative(root, plugin));
  }

  private void leaveElsewhere(String name, Path plugin) {
    remarks.warn(
        "'%s' installs from a repository or a package, so it stays as it is and %s is not added"
            .formatted(name, ManifestDraft.path(root, plugin)));
  }

  private void complete(int index, Path plugin, List<Entry> skills, boolean named)
      throws IOException {
    List<Entry> missing = notIn(index, skills);
    if (missing.isEmpty()) {
      return;
    }
    Plugin entry = draft.plugin(index);
    String leftOut =
        "the plugin '%s' leaves out %s"
            .formatted(
                entry.name(),
                String.join(
                    ", ",
                    missing.stream().map(skill -> workspace.display(skill.folder())).toList()));
    if (checkout.hasManifest(plugin) && !named) {
      remarks.warn(leftOut + "; to publish a skill, run: mdm pack --marketplace NAME");
    } else if (checkout.hasManifest(plugin) && !entry.entry().flag("strict").orElse(true)) {
      remarks.problem(
          leftOut + "; its entry is not strict, so only its plugin.json may list skills");
    } else {
      list(index, plugin, missing);
    }
  }

  private List<Entry> notIn(int index, List<Entry> skills) {
    Set<Path> offered = draft.marketplace().skillsOf(draft.plugin(index), tree, workspace.host());
    return skills.stream().filter(skill -> !offered.contains(folderOf(skill))).toList();
  }

  private void list(int index, Path plugin, List<Entry> skills) throws IOException {
    Plugin entry = draft.plugin(index);
    // At the top a list replaces the usual place, which must then be in it.
    Optional<String> usual = Marketplace.usualPlace(tree, plugin);
    if (plugin.equals(root) && entry.listed().isEmpty() && usual.isPresent()) {
      draft.list(index, usual.get());
    }
    for (Entry skill : skills) {
      if (!folderOf(skill).startsWith(plugin)) {
        remarks.problem(
            "%s lies outside the plugin '%s', which cannot list it; link to it from skills/ there"
                .formatted(workspace.display(folderOf(skill)), entry.name()));
        continue;
      }
      String path = ManifestDraft.path(plugin, folderOf(skill));
      draft.list(index, path);
      remarks.change("added " + path + " to '" + entry.name() + "'");
    }
  }
}
