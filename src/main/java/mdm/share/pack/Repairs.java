package mdm.share.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.library.Marketplace;
import mdm.library.Marketplace.Plugin;

/** Takes what is gone out of a marketplace's manifest, and names what would still not load. */
record Repairs(Checkout checkout, ManifestDraft draft, Remarks remarks) {
  /** An entry with any other key holds something that a person wrote. */
  private static final Set<String> DERIVED_KEYS = Set.of("name", "source", "skills");

  void make() throws IOException {
    // From the end, so that a removal shifts no entry that is still to come.
    for (int index = draft.size() - 1; index >= 0; index--) {
      Optional<Path> folder = checkout.folderOf(draft.plugin(index));
      if (folder.isPresent()) {
        repair(index, folder.get());
      }
    }
  }

  private void repair(int index, Path plugin) throws IOException {
    if (checkout.isGone(plugin)) {
      retire(index, "its folder " + checkout.workspace().display(plugin) + " is gone");
      return;
    }
    checkout.reportFaultsOf(plugin, remarks);
    if (draft.marketplace().misplaces(draft.plugin(index))) {
      remarks.change(draft.point(index, plugin));
    }
    prune(index, plugin);
  }

  private void retire(int index, String why) throws IOException {
    Plugin entry = draft.plugin(index);
    if (DERIVED_KEYS.containsAll(entry.entry().keys()) && draft.size() > 1) {
      draft.remove(index);
      remarks.change("removed the plugin '" + entry.name() + "', since " + why);
    } else {
      willNotLoad(entry, why);
    }
  }

  private void prune(int index, Path plugin) throws IOException {
    Plugin entry = draft.plugin(index);
    List<String> gone =
        entry.listed().stream()
            .filter(path -> Marketplace.resolve(plugin, path).filter(checkout::isGone).isPresent())
            .toList();
    if (!gone.isEmpty() && gone.equals(entry.listed())) {
      // Without its list, the entry would stand for other skills or for none.
      willNotLoad(entry, "every skill that it lists is gone");
      return;
    }
    for (String path : gone) {
      draft.unlist(index, path);
      remarks.change("removed " + path + " from '" + entry.name() + "', since it is gone");
    }
  }

  private void willNotLoad(Plugin entry, String why) {
    remarks.problem(
        "the plugin '%s' will not load, since %s; correct its entry, or remove it"
            .formatted(entry.name(), why));
  }
}
