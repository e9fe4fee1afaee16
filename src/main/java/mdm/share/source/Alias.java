package mdm.share.source;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.NameField;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.reference.Proof;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import mdm.reference.sweep.Naming;
import mdm.reference.sweep.ProjectFiles;
import mdm.reference.sweep.Subject;
import mdm.reference.sweep.Sweep;

/**
 * Gives a skill's files another name, with the edits and the proof of {@code mdm rename}. It sees
 * the skill alone in an empty project, so the result is the same in every checkout.
 */
final class Alias {
  private static final Path PROJECT = Path.of("/alias");

  private final Workspace workspace;
  private final Offer offer;
  private final String oldName;
  private final SortedMap<String, Content> files;

  Alias(Workspace workspace, Offer offer, String oldName, SortedMap<String, Content> files) {
    this.workspace = workspace;
    this.offer = offer;
    this.oldName = oldName;
    this.files = files;
  }

  /** The files as they are now, installed under one name. */
  private record Installed(Workspace workspace, Entry entry, Resolver resolver) {
    Site site(String path) {
      return resolver.site(
          entry, Document.read(workspace.tree(), entry.folder().resolve(path), Limits.JSON_BYTES));
    }
  }

  private Installed installedAs(String name) {
    Path library = PROJECT.resolve(workspace.host().library());
    Path folder = library.resolve(name);
    // A commit has nothing outside its own root, so there it serves as an empty disk.
    Plan plan = new Plan(offer.revision(), PROJECT);
    files.forEach((path, content) -> plan.create(folder.resolve(path), content.bytes()));
    FileTree tree = plan.preview();
    Workspace project =
        new Workspace(
            workspace.host(),
            workspace.environment(),
            tree,
            warning -> {},
            PROJECT,
            Settings.DEFAULT,
            library,
            null,
            false);
    Entry entry =
        new Entry(
            DocType.SKILL,
            name,
            folder.resolve(DocType.SKILL_FILE),
            Origin.of(Scope.PROJECT),
            tree);
    return new Installed(project, entry, new Resolver(project, () -> List.of(entry)));
  }

  /** Changes the files, and returns a warning for each place that it had to leave. */
  List<String> rewrite() {
    Installed before = installedAs(oldName);
    Sweep sweep =
        new Sweep(
            before.workspace(),
            before.resolver(),
            Subject.of(before.workspace().tree(), before.entry()),
            new ProjectFiles(List.of(PROJECT), List.of(), List.of()));
    List<String> warnings = new ArrayList<>();
    Map<String, List<Edit>> changed = new TreeMap<>();
    for (String path : List.copyOf(files.keySet())) {
      List<Naming> namings = sweep.in(before.entry().folder().resolve(path), true);
      namings.stream()
          .filter(naming -> naming.kind() == Naming.Kind.BREAKS)
          .forEach(
              naming ->
                  warnings.add(
                      path
                          + ":"
                          + naming.line()
                          + " still has a path with the name '"
                          + oldName
                          + "'"));
      if (!namings.isEmpty() || path.equals(DocType.SKILL_FILE)) {
        Document document = before.site(path).document();
        List<Edit> edits = edits(path, document, namings);
        if (!edits.isEmpty()) {
          files.put(
              path, new Content(document.edited(edits), requireNonNull(files.get(path)).mode()));
          changed.put(path, edits);
        }
      }
    }
    prove(before, changed);
    return warnings;
  }

  private List<Edit> edits(String path, Document document, List<Naming> namings) {
    List<Edit> field =
        path.equals(DocType.SKILL_FILE) ? NameField.edits(document, offer.name()) : List.of();
    List<Edit> edits = new ArrayList<>(field);
    for (Naming naming : namings) {
      boolean isInField =
          field.stream().anyMatch(edit -> edit.span().contains(naming.span().start()));
      if (naming.kind() == Naming.Kind.EXACT && !isInField) {
        if (!naming.canBe(offer.name())) {
          throw unsafe(path, "that name cannot stand without quotes on line " + naming.line());
        }
        edits.add(naming.editTo(offer.name()));
      }
    }
    return edits;
  }

  private void prove(Installed before, Map<String, List<Edit>> changed) {
    Installed after = installedAs(offer.name());
    Path from = before.entry().folder();
    Proof proof =
        new Proof(
            before.resolver(),
            after.resolver(),
            target -> after.entry().folder().resolve(from.relativize(target)).normalize());
    changed.forEach(
        (path, edits) -> {
          if (PathText.isMarkdown(path)) {
            proof
                .harm(
                    before.site(path),
                    after.site(path),
                    edits,
                    (citation, target) -> target.startsWith(from))
                .ifPresent(
                    harm -> {
                      throw unsafe(path, harm);
                    });
          }
        });
  }

  private Refusal unsafe(String path, String harm) {
    return new Refusal(
        "cannot install '"
            + oldName
            + "' as '"
            + offer.name()
            + "' safely: in "
            + path
            + ", "
            + harm,
        "install it under its own name");
  }
}
