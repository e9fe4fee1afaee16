package mdm.author;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.check.Baseline;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.git.checkout.Submodules;
import mdm.git.status.GitStatus;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.NameField;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.library.lock.ForcedFiles;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.Lock;
import mdm.reference.Alias;
import mdm.reference.Proof;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import mdm.reference.sweep.Mention;
import mdm.reference.sweep.Naming;
import mdm.reference.sweep.ProjectFiles;
import mdm.reference.sweep.Subject;
import mdm.reference.sweep.Sweep;

/** Plans the renaming of an entry, together with everything in the project that leads to it. */
public final class Renamer {
  /**
   * A planned rename.
   *
   * @param references how many paths, commands and links were rewritten, in {@code files} files
   * @param mentions what is left as it is, with all that will break first
   */
  public record Rename(
      Plan plan, Entry entry, Path root, int references, int files, List<Mention> mentions) {}

  private final Workspace workspace;
  private final FileTree tree;
  private final Entry entry;
  private final String name;
  private final String fileName;
  private final Resolver resolver;
  private final Subject subject;
  private final Sweep sweep;
  private final Plan plan;
  private final Map<Document, List<Edit>> edits = new LinkedHashMap<>();
  private final List<Naming> left = new ArrayList<>();
  private final List<Mention> strandedLinks = new ArrayList<>();

  private Renamer(Workspace workspace, List<Entry> entries, Entry entry, String name) {
    this.workspace = workspace;
    this.entry = entry;
    this.name = name;
    tree = workspace.tree();
    resolver = Resolver.withOtherLibraries(workspace, entries);
    fileName =
        entry.hasFolder()
            ? name
            : (entry.type().hasFolder() ? DocType.NAME + ".md" : entry.type().pattern())
                .replace(DocType.NAME, name);
    Path real = tree.real(entry.root());
    ProjectFiles project = ProjectFiles.around(workspace, real);
    subject = new Subject(places(project, real), real, entry);
    sweep = new Sweep(workspace, resolver, subject, project);
    plan =
        workspace.plan(
            Stream.concat(
                    Stream.of(PathText.parent(entry.root())),
                    project.tops().stream().filter(tree.real(workspace.root())::startsWith))
                .toArray(Path[]::new));
  }

  public static Rename plan(View view, String old, String typed) {
    Workspace workspace = view.workspace();
    List<Entry> entries = view.entries();
    Entry entry = Names.requireExactly(workspace, entries, view.type(), old);
    if (entry.origin().isCommand()) {
      throw new Refusal(
          "'" + entry.name() + "' is a command file, not a skill",
          "rename " + workspace.display(entry.file()) + " with mv");
    }
    return new Renamer(
            workspace, entries, entry.writable(), Names.forNew(view.host(), view.type(), typed))
        .plan(view);
  }

  /** Folders of one name that share their main file through links are one skill. */
  private Set<Path> places(ProjectFiles project, Path real) {
    Path main = tree.real(entry.file());
    Set<Path> places = new LinkedHashSet<>(List.of(real));
    if (entry.hasFolder()) {
      Stream.concat(
              Stream.of(main),
              project.links().stream().filter(link -> tree.real(link).equals(main)))
          .filter(file -> file.endsWith(PathText.name(entry.file())))
          .map(PathText::parent)
          .filter(folder -> isOldName(PathText.name(folder)))
          .forEach(places::add);
    }
    return places;
  }

  private boolean isOldName(String other) {
    return Words.composed(other).equals(Words.composed(PathText.name(entry.root())));
  }

  private Rename plan(View view) {
    Path root = entry.root().resolveSibling(fileName);
    if (!Words.fold(name).equals(Words.fold(entry.name())) || name.equals(entry.name())) {
      Creator.requireFree(
          workspace,
          entry.type(),
          entry.type().hasFolder() ? root.resolve(entry.type().mainFile()) : root);
    }
    subject.places().forEach(this::move);
    sweep.links().forEach(this::relink);
    List<Naming> namings = sweep.namings();
    Path main = tree.real(entry.file());
    Document own =
        namings.stream()
            .map(Naming::document)
            .filter(document -> document.path().equals(main))
            .findFirst()
            .orElseGet(() -> new Document(main, entry.document().file()));
    List<Edit> field = NameField.edits(own, name);
    namings.stream()
        .filter(
            naming ->
                !naming.document().equals(own)
                    || field.stream()
                        .noneMatch(edit -> edit.span().contains(naming.span().start())))
        .forEach(this::rewrite);
    int references = edits.values().stream().mapToInt(List::size).sum();
    int files = edits.size();
    if (!field.isEmpty()) {
      edits.computeIfAbsent(own, unused -> new ArrayList<>()).addAll(field);
    }
    edits.forEach((document, changes) -> document.edit(plan, changes));
    Baseline.read(workspace).follow(subject.real(), subject.real().resolveSibling(fileName), plan);
    prove(view.on(plan.preview()));
    warnOfIgnoreRules(main);
    ForcedFiles.warn(workspace, subject.real(), plan.afterMoves(subject.real()));
    return new Rename(
        withLock(),
        entry,
        root,
        references,
        files,
        Stream.concat(strandedLinks.stream(), Mention.of(left).stream()).toList());
  }

  /** A real folder of another name stays: only the link to it is renamed. */
  private void move(Path place) {
    if (!plan.reaches(place)) {
      throw new Refusal(
          workspace.display(entry.root()) + " is linked with " + place + ", outside this project",
          "rename it there, then link it again");
    }
    Path to = place.resolveSibling(fileName);
    Submodules.requireMovable(
        tree,
        place,
        workspace::display,
        "run: git mv "
            + Words.shellWord(workspace.display(place))
            + " "
            + Words.shellWord(workspace.display(to))
            + "; then mdm validate shows what else must change");
    if (isOldName(PathText.name(place))) {
      plan.move(place, to);
    }
  }

  /**
   * Every name in a link's target that stands for the subject changes, and so does the link's own.
   */
  private void relink(Path link) {
    Path written = tree.linkTarget(link).orElseThrow();
    Path target = written.isAbsolute() ? written.getRoot() : Path.of("");
    Path walked = target;
    for (Path part : written) {
      walked = walked.resolve(part);
      target = target.resolve(isRenamed(link.resolveSibling(walked)) ? fileName : part.toString());
    }
    Path place = isRenamed(link) ? link.resolveSibling(fileName) : link;
    if (place.equals(link) && target.equals(Path.of(written.toString()))) {
      return;
    }
    if (plan.reaches(PathText.parent(link))) {
      plan.unlink(link, written).link(place, target);
    } else {
      strandedLinks.add(Mention.ofLink(tree, link));
    }
  }

  private boolean isRenamed(Path path) {
    return isOldName(PathText.name(path)) && subject.places().contains(tree.real(path));
  }

  private void rewrite(Naming naming) {
    Document document = naming.document();
    if (naming.kind() != Naming.Kind.EXACT || !plan.reaches(document.path())) {
      left.add(naming);
      return;
    }
    String word = entry.hasFolder() ? fileName : PathText.withoutMd(fileName);
    if (!naming.canBe(word)) {
      throw new Refusal(
          "'"
              + name
              + "' cannot stand without quotes at "
              + workspace.display(document.path())
              + ":"
              + naming.line()
              + ", so that reference would stop resolving; nothing was written",
          "use letters, digits, dots, hyphens and underscores");
    }
    edits.computeIfAbsent(document, unused -> new ArrayList<>()).add(naming.editTo(word));
  }

  private void prove(View after) {
    Resolver next = Resolver.withOtherLibraries(after.workspace(), after.entries());
    Proof proof = new Proof(resolver, next, plan::afterMoves);
    Map<Document, List<Span>> known =
        left.stream()
            .collect(
                Collectors.groupingBy(
                    Naming::document, Collectors.mapping(Naming::span, Collectors.toList())));
    edits.forEach(
        (document, changes) -> {
          if (PathText.isMarkdown(PathText.name(document.path()))) {
            Site edited =
                next.siteOf(
                    Document.read(
                        after.workspace().tree(),
                        plan.afterMoves(document.path()),
                        Limits.JSON_BYTES));
            proof
                .harm(
                    resolver.siteOf(document),
                    edited,
                    changes,
                    (citation, target) ->
                        citation
                            .span()
                            .select(known.getOrDefault(document, List.of()), span -> span)
                            .isEmpty())
                .ifPresent(
                    harm -> {
                      throw new Refusal(
                          "cannot rename '"
                              + entry.name()
                              + "' safely: in "
                              + workspace.display(document.path())
                              + ", "
                              + harm
                              + "; nothing was written",
                          "choose another name, or change that line first");
                    });
          }
        });
    for (Path link : sweep.links()) {
      Path now = plan.afterMoves(isRenamed(link) ? link.resolveSibling(fileName) : link);
      if (plan.reaches(PathText.parent(link))
          && !after.workspace().tree().real(now).equals(plan.afterMoves(tree.real(link)))) {
        throw new Refusal(
            "cannot rename '"
                + entry.name()
                + "' safely: the link "
                + workspace.display(link)
                + " would no longer lead to it; nothing was written",
            "point that link straight at " + workspace.display(tree.real(link)) + " first");
      }
    }
  }

  /** Git may ignore the skill under one of its names only, or track it by force. */
  private void warnOfIgnoreRules(Path main) {
    GitStatus git = new GitStatus(tree, workspace.environment());
    boolean willBeIgnored =
        new GitStatus(plan.preview(), workspace.environment()).ignores(plan.afterMoves(main));
    if (!willBeIgnored && !git.ignores(main)) {
      return;
    }
    boolean isTracked = git.tracks(main);
    String place = Words.shellWord(workspace.display(plan.afterMoves(subject.real())));
    if (isTracked && willBeIgnored) {
      workspace
          .notices()
          .warn(
              "git ignores "
                  + place
                  + ", so a commit would only delete the old files; keep it tracked with: git add"
                  + " -f "
                  + place);
    } else if (!isTracked && !willBeIgnored) {
      workspace.notices().warn("git ignored the old name, and does not ignore " + place);
    }
  }

  private Plan withLock() {
    if (entry.isSkill()) {
      Lock.unlessBroken(workspace, entry.origin().scope())
          .filter(lock -> lock.folderOf(fileName).equals(entry.root().resolveSibling(fileName)))
          .ifPresent(lock -> lock.requireFree(fileName));
    }
    InstalledSkills.requireInNoOtherLock(workspace, entry);
    return InstalledSkills.holding(workspace, entry)
        .map(
            installed -> {
              installed.rename(
                  entry.name(),
                  fileName,
                  files -> new Alias(workspace, files, entry.name(), fileName).files());
              return Plan.merge(tree, List.of(plan, installed.save()));
            })
        .orElse(plan);
  }
}
