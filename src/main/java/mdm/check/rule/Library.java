package mdm.check.rule;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import mdm.host.Catalogue;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Lookalikes;
import mdm.library.Workspace;

/**
 * The skills among which names clash and the budget is shared.
 *
 * @param checked those that findings may be reported on
 * @param whole whether all of the library is checked, and not some names
 * @param machineWide whether the catalogue holds every scope
 * @param hosts the ids of those that the command line names
 */
public record Library(
    Catalogue catalogue,
    Set<Entry> checked,
    Profile profile,
    boolean whole,
    boolean machineWide,
    List<String> hosts) {
  /** Whether the question is how all of the library fares in the host, and not in an upload. */
  public boolean isJudgedAsLoaded() {
    return whole && !profile.isStrict();
  }

  /** Everything that lies directly in a folder called skills, where a host expects only skills. */
  public List<Path> shelved() {
    Workspace workspace = catalogue.workspace();
    Set<Path> shelves = new LinkedHashSet<>(workspace.shelves());
    checked.stream()
        .filter(Entry::isSkill)
        .map(skill -> PathText.parent(skill.folder()))
        .sorted()
        .forEach(shelves::add);
    return shelves.stream()
        .filter(
            shelf ->
                PathText.name(shelf).equals("skills")
                    && Lookalikes.isShelf(workspace.tree(), shelf))
        .flatMap(
            shelf ->
                workspace.tree().list(shelf).stream()
                    .filter(name -> !name.startsWith("."))
                    .map(shelf::resolve))
        .filter(path -> !workspace.excludes(path))
        .toList();
  }
}
