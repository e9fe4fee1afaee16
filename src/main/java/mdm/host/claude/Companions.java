package mdm.host.claude;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.host.Budget;
import mdm.host.claude.text.Shown;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/** The commands and workflows that share a listing with some skills, and are in no catalogue. */
final class Companions {
  private Companions() {}

  static List<Budget.Other> of(ClaudeCatalogue catalogue, List<Entry> entries) {
    Workspace workspace = catalogue.workspace();
    Map<Path, String> prefixes = new LinkedHashMap<>();
    Map<Path, Entry> homes = new LinkedHashMap<>();
    entries.forEach(entry -> homes.putIfAbsent(PathText.parent(entry.root()), entry));
    if (catalogue.isMachineWide()) {
      Workspace.chain(workspace.environment(), workspace.tree(), workspace.environment().cwd())
          .forEach(folder -> prefixes.put(folder.resolve(Folders.OWN), ""));
      prefixes.put(Folders.personal(workspace.environment()), "");
    }
    homes.forEach(
        (folder, entry) -> {
          Path plugin = catalogue.pluginRoot(entry).orElse(null);
          if (plugin != null) {
            prefixes.put(plugin, catalogue.plugin(entry) + ":");
          } else if (!catalogue.isMachineWide() && folder.endsWith(workspace.host().library())) {
            prefixes.put(PathText.parent(folder), "");
          }
        });
    Set<Path> known =
        catalogue.entries().stream()
            .filter(entry -> !entry.isSkill())
            .map(Entry::file)
            .collect(Collectors.toSet());
    int most = catalogue.settings().entryChars();
    List<Budget.Other> found = new ArrayList<>();
    prefixes.forEach(
        (owner, prefix) -> {
          Json manifest =
              prefix.isEmpty()
                  ? Json.object()
                  : SettingsFiles.read(workspace, owner.resolve(workspace.host().pluginManifest()));
          Plugins.places(workspace, owner, manifest, "workflows")
              .forEach(place -> found.addAll(Workflows.in(workspace.tree(), place, prefix, most)));
          Origin origin =
              new Origin(
                  prefix.isEmpty() ? Scope.PROJECT : Scope.PLUGIN,
                  Origin.Kind.COMMAND,
                  prefix.replace(":", ""));
          for (Path place : Plugins.places(workspace, owner, manifest, "commands")) {
            for (Entry command : Scopes.commands(workspace.tree(), place, origin)) {
              if (!known.contains(command.file()) && catalogue.whyHidden(command).isEmpty()) {
                found.add(
                    new Budget.Other(
                        catalogue.command(command),
                        Budget.Other.Kind.COMMAND,
                        Shown.width(Shown.cut(catalogue.text(command), most)),
                        false));
              }
            }
          }
        });
    return found;
  }
}
