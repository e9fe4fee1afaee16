package mdm.share.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.text.TextFile;
import mdm.git.Histories;
import mdm.host.ManifestFaults;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Marketplace;
import mdm.library.Workspace;

/** What this copy of a marketplace's repository shows of the copies that others will install. */
record Checkout(Workspace workspace, Histories histories) {
  FileTree tree() {
    return workspace.tree();
  }

  /** The real folder of a local plugin. */
  Optional<Path> folderOf(Marketplace.Plugin entry) {
    return entry.local().map(local -> tree().real(local.root()));
  }

  /** What a build makes, or a sparse checkout leaves out, is only absent here. */
  boolean isGone(Path path) {
    Path real = tree().real(path);
    return (!tree().exists(real) || holdsOnlyLeftovers(real))
        && !histories.isIgnored(real.resolve("any"))
        && !histories.isNotCheckedOut(real);
  }

  /**
   * What git leaves of a folder that it removes or moves. An empty folder may be a submodule, and a
   * skill that git ignores is more than a leftover.
   */
  private boolean holdsOnlyLeftovers(Path folder) {
    List<String> names = tree().isFolder(folder) ? tree().list(folder) : List.of();
    return !names.isEmpty() && names.stream().map(folder::resolve).allMatch(this::isLeftover);
  }

  private boolean isLeftover(Path path) {
    String name = PathText.name(path);
    if (tree().isLink(path) || name.equals(".git") || name.equals(DocType.SKILL_FILE)) {
      return false;
    }
    if (!tree().isFolder(path)) {
      return isInNoClone(path);
    }
    return FileTree.isMachineFolder(name)
        ? histories.isIgnored(path.resolve("any"))
        : holdsOnlyLeftovers(path);
  }

  boolean isInNoClone(Path file) {
    Path real = tree().real(file);
    return histories.isIgnored(real)
        && histories.of(real).filter(history -> history.isTracked(real)).isEmpty();
  }

  Path manifestFile(Path plugin) {
    return plugin.resolve(workspace.host().pluginManifest());
  }

  boolean hasManifest(Path plugin) {
    return tree().isFile(manifestFile(plugin));
  }

  void reportFaultsOf(Path plugin, Remarks remarks) {
    if (hasManifest(plugin)) {
      remarks.faults(
          workspace.display(manifestFile(plugin)), ManifestFaults.ofPlugin(manifestOf(plugin)));
    }
  }

  /** Empty if the plugin has none. One that is broken is refused. */
  Json manifestOf(Path plugin) {
    try {
      return hasManifest(plugin) ? TextFile.readJson(tree(), manifestFile(plugin)) : Json.object();
    } catch (IOException e) {
      throw new Refusal(
          "cannot read " + workspace.display(manifestFile(plugin)) + ": " + Refusal.reason(e),
          "mend it, since the host cannot install the plugin either",
          e);
    }
  }
}
