package mdm.author;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdm.document.Edit;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Plan;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.Graph;
import mdm.reference.Relocation;
import mdm.reference.Resolver;
import mdm.reference.Site;

/** Plans a copy of an entry: every byte and mode, except its name and the paths to itself. */
public final class Copier {
  /** {@code stranded} are the citations that will not resolve from the new place. */
  public record Copy(Plan plan, Path root, List<Graph.Edge> stranded) {}

  private final FileTree tree;
  private final Plan plan;
  private final Map<Path, byte[]> edited = new HashMap<>();
  private final Relocation relocation;

  private Copier(FileTree tree, Plan plan, Relocation relocation) {
    this.tree = tree;
    this.plan = plan;
    this.relocation = relocation;
  }

  /** With {@code link}, a symbolic link stands in for the copy. */
  public static Copy plan(
      Workspace workspace, Resolver resolver, Entry entry, Path folder, String name, boolean link) {
    FileTree tree = workspace.tree();
    DocType type = entry.type();
    Path file = type.newFile(folder, name);
    Creator.requireFree(workspace, type, file);
    Path root =
        entry.hasFolder() || (type.hasFolder() && !link && entry.origin().isCommand())
            ? PathText.parent(file)
            : type.hasFolder() ? folder.resolve(name + ".md") : file;
    Path from = tree.real(entry.root());
    if (tree.real(root).startsWith(from)) {
      throw new Refusal(
          "cannot copy " + workspace.display(entry.root()) + " into itself",
          "give the folder that holds the skills with --dir");
    }
    Path to =
        tree.real(
            entry.hasFolder() || !type.hasFolder() || !entry.origin().isCommand() ? root : file);
    Relocation relocation = new Relocation(resolver, entry, from, to, name);
    Copier copier = new Copier(tree, new Plan(folder), relocation);

    boolean sameTier = PathText.parent(from).equals(PathText.parent(to));
    boolean inProject =
        root.startsWith(workspace.root()) && !root.startsWith(workspace.personalLibrary());
    List<Graph.Edge> stranded = new ArrayList<>();
    for (Site site : resolver.sites(entry)) {
      List<Edit> edits = new ArrayList<>(relocation.edits(site, false));
      if (site.document().path().equals(entry.file()) && !name.equals(entry.name())) {
        edits.addAll(NameField.edits(site.document(), name));
      }
      if (!edits.isEmpty()) {
        copier.edited.put(site.document().path(), site.document().edited(edits));
      }
      if (!sameTier && !PathText.parent(entry.root()).equals(folder)) {
        stranded.addAll(
            relocation.stranded(site, inProject && from.startsWith(tree.real(workspace.root()))));
      }
    }
    try {
      if (link) {
        boolean together = inProject && from.startsWith(tree.real(workspace.root()));
        copier.plan.link(root, together ? tree.real(folder).relativize(from) : from);
      } else {
        copier.copy(entry.root(), to, entry.file(), true);
      }
    } catch (IOException e) {
      throw Refusal.of("cannot copy " + workspace.display(entry.root()), e);
    }
    return new Copy(
        copier.plan,
        root,
        link
            ? stranded.stream().filter(edge -> !edge.written().startsWith("../")).toList()
            : stranded);
  }

  private void copy(Path source, Path target, Path main, boolean top) throws IOException {
    // A linked main file is copied as text, or the new name would go into the original.
    if (tree.isLink(source) && !top && !source.equals(main)) {
      Path written = Files.readSymbolicLink(source);
      Path real = relocation.moved(tree.real(source));
      boolean holds =
          !tree.exists(source)
              || PathText.parent(target).resolve(written).normalize().equals(real)
              || tree.real(PathText.parent(target).resolve(written).normalize()).equals(real);
      plan.link(target, holds ? written : PathText.parent(target).relativize(real));
    } else if (tree.isFolder(source)) {
      plan.makeFolder(target, Files.getPosixFilePermissions(source));
      for (String name : tree.list(source)) {
        copy(source.resolve(name), target.resolve(name), main, false);
      }
      if (!Files.isReadable(source)) {
        throw new IOException(source + " cannot be read");
      }
    } else {
      Set<PosixFilePermission> mode = new HashSet<>(Files.getPosixFilePermissions(source));
      if (relocation.entry().origin().isReadOnly()) {
        mode.add(PosixFilePermission.OWNER_WRITE);
      }
      try {
        plan.create(
            target,
            edited.containsKey(source)
                ? requireNonNull(edited.get(source))
                : tree.read(source, Limits.DOCUMENT_BYTES),
            mode);
      } catch (IOException e) {
        throw new IOException(PathText.name(source) + ": " + Refusal.reason(e), e);
      }
    }
  }
}
