package mdm.author;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.NameField;
import mdm.library.Names;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.reference.Graph;
import mdm.reference.Proof;
import mdm.reference.Relocation;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import mdm.reference.sweep.Naming;
import mdm.reference.sweep.ProjectFiles;
import mdm.reference.sweep.Subject;
import mdm.reference.sweep.Sweep;
import org.jspecify.annotations.Nullable;

/** Plans a copy of an entry: every byte and mode, except its name and the paths to itself. */
public final class Copier {
  /**
   * What to copy, as it was typed.
   *
   * @param name null to keep the source's
   * @param to null to stay in the source's scope
   * @param link whether a symbolic link stands in for the copy
   */
  public record Order(String source, @Nullable String name, @Nullable Scope to, boolean link) {}

  /**
   * A planned copy.
   *
   * @param stranded the citations that will not resolve from the new place
   * @param winner the scope that gets the name, if the copy and its source both claim it
   */
  public record Copy(
      Plan plan,
      Entry source,
      Path folder,
      Path root,
      List<Graph.Edge> stranded,
      @Nullable Scope winner) {}

  private final FileTree tree;
  private final Plan plan;
  private final Map<Path, byte[]> edited = new HashMap<>();
  private final Relocation relocation;

  private Copier(FileTree tree, Plan plan, Relocation relocation) {
    this.tree = tree;
    this.plan = plan;
    this.relocation = relocation;
  }

  /** A copy between scopes may start from any scope but the one that it goes to. */
  private static Entry source(View view, List<Entry> entries, Order order) {
    Workspace workspace = view.workspace();
    Scope to = order.to();
    if (to == null
        || !view.type().isSkill()
        || !view.scopes().isEmpty()
        || workspace.chosen() != null) {
      return Names.require(workspace, entries, view.type(), order.source());
    }
    return Names.findExactly(workspace, entries, view.type(), order.source())
        .filter(entry -> entry.origin().scope() != to)
        .or(
            () ->
                Names.findExactly(
                    workspace,
                    view.everything().entries().stream()
                        .filter(
                            entry -> entry.origin().scope() != to || entry.origin().isReadOnly())
                        .toList(),
                    view.type(),
                    order.source()))
        .orElseGet(() -> Names.require(workspace, entries, view.type(), order.source()));
  }

  private static Path folder(Workspace workspace, Entry source, @Nullable Scope to) {
    if (to == null) {
      return source.origin().isReadOnly() || source.origin().isCommand()
          ? workspace.folderOf(source.type())
          : PathText.parent(source.root());
    }
    // --dir names where the copy comes from; the project is the one that mdm runs in.
    return (to == Scope.PROJECT && workspace.chosen() != null
            ? Workspace.open(
                workspace.host(),
                workspace.environment(),
                workspace.tree(),
                null,
                workspace.notices())
            : workspace)
        .libraryOf(to);
  }

  private static @Nullable Scope winner(
      Workspace workspace, Entry source, String name, Order order) {
    Scope to = order.to();
    boolean namesake =
        name.equals(source.name())
            && source.isSkill()
            && source.origin().prefix().isEmpty()
            && !order.link()
            && workspace.chosen() == null;
    return to != null && namesake && source.origin().scope() != to
        ? Collections.min(List.of(to, source.origin().scope()))
        : null;
  }

  public static Copy plan(View view, Order order) {
    Workspace workspace = view.workspace();
    List<Entry> entries = view.entries();
    Entry entry = source(view, entries, order);
    String name =
        Names.forNew(view.host(), view.type(), requireNonNullElse(order.name(), entry.name()));
    boolean link = order.link();
    if (link && !name.equals(entry.name())) {
      throw new Refusal(
          "a link cannot take another name, since the file says its own",
          "leave out the new name, or --link");
    }
    Path folder = folder(workspace, entry, order.to());
    Resolver resolver =
        Resolver.among(workspace, Stream.concat(Stream.of(entry), entries.stream()).toList());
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
    Copier copier = new Copier(tree, new Plan(workspace.tree(), folder), relocation);

    boolean sameTier = PathText.parent(from).equals(PathText.parent(to));
    boolean inProject =
        root.startsWith(workspace.root()) && !root.startsWith(workspace.personalLibrary());
    List<Graph.Edge> stranded = new ArrayList<>();
    Map<Site, List<Edit>> changed = new LinkedHashMap<>();
    for (Site site : resolver.sites(entry)) {
      List<Edit> edits = new ArrayList<>(relocation.edits(site));
      if (site.document().path().equals(entry.file()) && !name.equals(entry.name())) {
        edits.addAll(NameField.edits(site.document(), name));
      }
      if (!edits.isEmpty()) {
        copier.edited.put(site.document().path(), site.document().edited(edits));
        changed.put(site, edits);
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
    if (!link) {
      copier.prove(
          workspace,
          new Entry(
              type,
              name,
              entry.hasFolder() ? to.resolve(PathText.name(entry.file())) : to,
              workspace.originOf(root),
              copier.plan.preview()),
          changed);
      copier.warnOfPathsLeft(workspace);
    }
    return new Copy(
        copier.plan,
        entry,
        folder,
        root,
        link
            ? stranded.stream().filter(edge -> !edge.written().startsWith("../")).toList()
            : stranded,
        winner(workspace, entry, name, order));
  }

  /** What the original cites of itself, the copy must cite of itself. */
  private void prove(Workspace workspace, Entry copy, Map<Site, List<Edit>> changed) {
    Resolver next = new Resolver(workspace.on(plan.preview()), () -> List.of(copy));
    Proof proof = new Proof(relocation.resolver(), next, relocation::moved);
    changed.forEach(
        (site, edits) -> {
          Path place =
              relocation.moved(
                  relocation
                      .from()
                      .resolve(relocation.entry().root().relativize(site.document().path())));
          Site edited =
              next.site(
                  copy,
                  new Document(
                      place,
                      site.document().file().with(Edit.apply(site.document().text(), edits))));
          proof
              .harm(
                  site,
                  edited,
                  edits,
                  (citation, target) ->
                      target.startsWith(relocation.from()) && !citation.lead().endsWith(":"))
              .ifPresent(
                  harm -> {
                    throw new Refusal(
                        "cannot copy it as '"
                            + copy.name()
                            + "' safely: in "
                            + workspace.display(site.document().path())
                            + ", "
                            + harm
                            + "; nothing was written",
                        "choose another name, or change that line first");
                  });
        });
  }

  /** Only Markdown is rewritten in a copy, and there only a path that surely means the original. */
  private void warnOfPathsLeft(Workspace workspace) {
    Entry entry = relocation.entry();
    Sweep sweep =
        new Sweep(
            workspace,
            relocation.resolver(),
            Subject.of(tree, entry),
            new ProjectFiles(List.of(tree.real(workspace.root())), List.of(), List.of()));
    List<Path> files =
        Stream.concat(Stream.of(entry.file()), entry.bundledFiles().stream())
            .distinct()
            .filter(file -> !tree.isLink(file) && file.toFile().length() < Limits.SKILL_BYTES)
            .toList();
    for (Path file : files) {
      boolean isRewritten = PathText.isMarkdown(PathText.name(file));
      for (Naming naming : sweep.in(tree.real(file), false)) {
        String place =
            workspace.display(relocation.moved(naming.document().path())) + ":" + naming.line();
        if (naming.kind() == Naming.Kind.BREAKS) {
          workspace.notices().warn(place + " may still have the path of the original");
        } else if (naming.kind() == Naming.Kind.EXACT && !isRewritten) {
          workspace.notices().warn(place + " still has the path of the original");
        }
      }
    }
  }

  /** A store of packages is read-only, and the user's own copy should not be. */
  private Set<PosixFilePermission> modeFor(Path source, Path main) throws IOException {
    Set<PosixFilePermission> mode = new HashSet<>(Files.getPosixFilePermissions(source));
    if (relocation.entry().origin().isReadOnly()
        || !Files.getPosixFilePermissions(main).contains(PosixFilePermission.OWNER_WRITE)) {
      mode.add(PosixFilePermission.OWNER_WRITE);
    }
    return mode;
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
        // The copy of a clone is a new skill, with no claim to that history or remote.
        if (!name.equals(".git")) {
          copy(source.resolve(name), target.resolve(name), main, false);
        }
      }
      if (!Files.isReadable(source)) {
        throw new IOException(source + " cannot be read");
      }
    } else {
      try {
        if (edited.containsKey(source)) {
          plan.create(target, edited.get(source), modeFor(source, main));
        } else if (tree.isFile(source)) {
          plan.copy(source, target, modeFor(source, main));
        } else {
          throw new IOException(
              tree.isLink(source)
                  ? "it is a link that leads nowhere"
                  : "it is a pipe or device, not a regular file");
        }
      } catch (IOException e) {
        throw new IOException(PathText.name(source) + ": " + Refusal.reason(e), e);
      }
    }
  }
}
