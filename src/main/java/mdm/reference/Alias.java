package mdm.reference;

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
import mdm.io.MemoryTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.NameField;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import mdm.reference.sweep.Naming;
import mdm.reference.sweep.ProjectFiles;
import mdm.reference.sweep.Subject;
import mdm.reference.sweep.Sweep;

/**
 * A skill's files under another name. The {@code name} field and the paths to itself change, with
 * the proof of {@code mdm rename}; a word such as /pricing may be a route, and stays. The skill is
 * seen alone in an empty project, so the result is the same in every checkout.
 */
public final class Alias {
  private static final Path PROJECT = Path.of("/alias");

  private final Workspace workspace;
  private final String oldName;
  private final String newName;
  private final SortedMap<String, Content> files;
  private final Map<String, List<Edit>> changed = new TreeMap<>();
  private final List<String> repointed = new ArrayList<>();
  private final List<String> left = new ArrayList<>();
  private final Installed before;

  /** The files as they are now, installed under one name. */
  private record Installed(Workspace workspace, Entry entry, Resolver resolver) {
    Site site(String path) {
      return resolver.site(
          entry, Document.read(workspace.tree(), entry.folder().resolve(path), Limits.JSON_BYTES));
    }
  }

  public Alias(Workspace workspace, Map<String, Content> files, String oldName, String newName) {
    this.workspace = workspace;
    this.files = new TreeMap<>(files);
    this.oldName = oldName;
    this.newName = newName;
    before = installedAs(oldName);
    Sweep sweep =
        new Sweep(
            before.workspace(),
            before.resolver(),
            Subject.of(before.workspace().tree(), before.entry()),
            new ProjectFiles(List.of(PROJECT), List.of(), List.of()));
    files.forEach(
        (path, content) -> {
          if (!content.isLink()) {
            rewrite(path, content, sweep.in(before.entry().folder().resolve(path), true));
          }
        });
  }

  private Installed installedAs(String name) {
    Path library = PROJECT.resolve(workspace.host().library());
    Path folder = library.resolve(name);
    Plan plan = new Plan(new MemoryTree(Map.of()), PROJECT);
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

  private void rewrite(String path, Content content, List<Naming> namings) {
    boolean isMain = path.equals(DocType.SKILL_FILE);
    if (namings.isEmpty() && !isMain) {
      return;
    }
    Document document = before.site(path).document();
    List<Edit> edits = new ArrayList<>(isMain ? NameField.edits(document, newName) : List.of());
    for (Naming naming : namings) {
      boolean isExact = naming.kind() == Naming.Kind.EXACT;
      if (isExact && naming.isInPath()) {
        edits.add(edit(path, naming));
        repointed.add(path + ":" + naming.line());
      } else if (isExact || naming.kind() == Naming.Kind.BREAKS) {
        left.add(path + ":" + naming.line());
      }
    }
    if (!edits.isEmpty()) {
      files.put(path, new Content(document.edited(edits), content.mode()));
      changed.put(path, edits);
    }
  }

  private Edit edit(String path, Naming naming) {
    if (!naming.canBe(newName)) {
      throw unsafe(path, "that name cannot stand without quotes on line " + naming.line());
    }
    return naming.editTo(newName);
  }

  public SortedMap<String, Content> files() {
    return files;
  }

  /** Where the text differs from its author's, and where it still has the old name. */
  public List<String> warnings() {
    List<String> lines = new ArrayList<>();
    if (!repointed.isEmpty()) {
      lines.add(
          "its paths to itself now say '"
              + newName
              + "', in "
              + Words.some(repointed.stream().distinct().toList(), 5));
    }
    if (!left.isEmpty()) {
      lines.add(
          "it may still call itself '"
              + oldName
              + "', in "
              + Words.some(left.stream().distinct().toList(), 5));
    }
    return lines;
  }

  /**
   * Refuses if another value of the header would change, or a path would stop leading to its file.
   */
  public Alias proved() {
    Installed after = installedAs(newName);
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
                    (citation, target) -> !citation.namesSkill() && target.startsWith(from))
                .ifPresent(
                    harm -> {
                      throw unsafe(path, harm);
                    });
          }
        });
    return this;
  }

  private Refusal unsafe(String path, String harm) {
    return new Refusal(
        "cannot install '" + oldName + "' as '" + newName + "' safely: in " + path + ", " + harm,
        "install it under its own name");
  }
}
