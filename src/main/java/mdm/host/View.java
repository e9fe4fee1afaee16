package mdm.host;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Shelving;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * The entries that one command is about: those of a type, in the library or where a host looks.
 *
 * @param scopes empty for the library alone
 */
public record View(Host host, Workspace workspace, DocType type, Set<Scope> scopes) {
  /** The same view of other files. */
  public View on(FileTree tree) {
    return new View(host, workspace.on(tree), type, scopes);
  }

  /** The folder that holds the entries. */
  public Path folder() {
    return scopes.size() == 1 && type.folder() == null
        ? workspace.libraryOf(scopes.iterator().next())
        : workspace.folderOf(type);
  }

  public boolean covers(Entry entry) {
    return scopes.isEmpty() || scopes.contains(entry.origin().scope());
  }

  public List<Entry> entries() {
    workspace.requireLibrary();
    if (scopes.isEmpty() || type.folder() != null) {
      return workspace.entries(type);
    }
    if (type.isSkill()) {
      return entriesOf(everything());
    }
    return Stream.of(Scope.PERSONAL, Scope.PROJECT)
        .filter(scopes::contains)
        .flatMap(scope -> workspace.entriesUnder(workspace.libraryOf(scope), type).stream())
        .toList();
  }

  /** Those that lie in the scopes, by name. */
  public List<Entry> entriesOf(Catalogue catalogue) {
    return catalogue.entries().stream()
        .filter(this::covers)
        .sorted(Comparator.comparing(Entry::name))
        .toList();
  }

  public Catalogue everything() {
    return host.everything(workspace);
  }

  /** Every scope, unless --dir alone narrows it to one folder. */
  public Catalogue catalogue() {
    workspace.requireLibrary();
    return workspace.chosen() != null && scopes.isEmpty()
        ? host.onThisMachine(workspace, workspace.skills())
        : everything();
  }

  /** A path to a SKILL.md, or to its folder, means the same as the skill's name. */
  public Optional<Entry> skillAt(Path path) {
    FileTree tree = workspace.tree();
    Path file = path.endsWith(DocType.SKILL_FILE) ? path : path.resolve(DocType.SKILL_FILE);
    if (!tree.isFile(file)) {
      return Optional.empty();
    }
    return everything().entries().stream()
        .filter(entry -> tree.real(entry.file()).equals(tree.real(file)))
        .findFirst()
        .or(
            () ->
                Optional.of(
                    new Entry(
                        DocType.SKILL,
                        PathText.name(PathText.parent(file)),
                        file,
                        workspace.originOf(file),
                        tree)));
  }

  /**
   * As {@link #folder}, but among several plugins or folders of skills it picks the one that is
   * meant.
   */
  public Path folderForNew(@Nullable String plugin) {
    return type.isSkill() && (scopes.isEmpty() || plugin != null)
        ? Shelving.forNew(workspace, plugin)
        : folder();
  }
}
