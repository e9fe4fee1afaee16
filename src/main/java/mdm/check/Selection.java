package mdm.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.git.Histories;
import mdm.host.Catalogue;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.library.pages.Pages;
import mdm.reference.judge.Auditor;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/**
 * What a run checks.
 *
 * @param catalogue the skills among which names clash and the budget is shared
 * @param resolver knows every skill and rules file that a citation may name
 * @param loose the files that were named and are no entry, such as CLAUDE.md
 * @param whole whether all of the library is checked, and not some names
 * @param machineWide whether the catalogue holds every scope
 * @param named whether names or paths were given
 */
public record Selection(
    List<Entry> entries,
    List<Path> loose,
    Catalogue catalogue,
    Resolver resolver,
    Surroundings surroundings,
    boolean whole,
    boolean machineWide,
    boolean named) {

  /** Without targets, all of the view. */
  static Selection of(View view, List<String> targets) {
    Workspace workspace = view.workspace();
    boolean machineWide = !view.scopes().isEmpty();
    Catalogue catalogue =
        machineWide ? view.everything() : view.host().anywhere(workspace, workspace.skills());
    List<Entry> rules = workspace.rulesFiles();
    List<Entry> citable = Stream.concat(catalogue.entries().stream(), rules.stream()).toList();
    List<Entry> pool =
        (view.type().isSkill()
                ? citable
                : view.type().isRules() ? rules : workspace.entries(view.type()))
            .stream().filter(view::covers).toList();
    Pages pages = new Pages(workspace);
    Resolver resolver = resolver(workspace, pages, citable);
    if (targets.isEmpty()) {
      List<Entry> kept = pool.stream().filter(entry -> !workspace.excludes(entry.file())).toList();
      boolean whole = view.type().isSkill();
      boolean isProject = whole && !machineWide && !workspace.fellBack();
      Surroundings around = isProject ? Surroundings.of(workspace, resolver) : Surroundings.NONE;
      return new Selection(kept, List.of(), catalogue, resolver, around, whole, machineWide, false);
    }
    Set<Entry> chosen = new LinkedHashSet<>();
    Set<Path> loose = new LinkedHashSet<>();
    targets.forEach(target -> choose(view, resolver, pool, target, chosen, loose));
    Set<Entry> all = new LinkedHashSet<>(citable);
    List<Entry> outsiders =
        chosen.stream().filter(entry -> entry.isSkill() && !all.contains(entry)).toList();
    all.addAll(chosen);
    Catalogue widened =
        outsiders.isEmpty() || machineWide
            ? catalogue
            : view.host().anywhere(workspace, all.stream().filter(Entry::isSkill).toList());
    boolean byFolder =
        targets.stream()
            .map(workspace.environment()::resolve)
            .anyMatch(
                path ->
                    workspace.tree().isFolder(path)
                        && !workspace.tree().holds(path, DocType.SKILL_FILE));
    return new Selection(
        List.copyOf(chosen),
        List.copyOf(loose),
        widened,
        resolver(workspace, pages, List.copyOf(all)),
        Surroundings.NONE,
        byFolder,
        machineWide,
        true);
  }

  private static Resolver resolver(Workspace workspace, Pages pages, List<Entry> citable) {
    return new Resolver(
        workspace,
        pages,
        () ->
            Discovery.distinct(
                workspace.tree(),
                Stream.concat(citable.stream(), pages.otherSkills().stream()).toList()));
  }

  private static void choose(
      View view,
      Resolver resolver,
      List<Entry> pool,
      String target,
      Set<Entry> chosen,
      Set<Path> loose) {
    Workspace workspace = view.workspace();
    DocType type = view.type();
    FileTree tree = workspace.tree();
    Path path = tree.spelled(workspace.environment().resolve(target));
    List<Entry> own = pool.stream().filter(entry -> entry.type().equals(type)).toList();
    boolean existingFile = tree.isFile(path) && PathText.isMarkdown(target);
    List<Entry> named = existingFile ? List.of() : Names.named(own, Names.clean(type, target));
    if (!named.isEmpty()) {
      chosen.addAll(named);
    } else if (!tree.isTaken(path)) {
      if (target.contains("/")) {
        throw new Refusal(
            target + " does not exist",
            "give the path of a skill, a folder of skills or a Markdown file");
      }
      List<Entry> rules = Names.named(pool, Names.clean(DocType.RULES, target));
      chosen.addAll(rules.isEmpty() ? List.of(Names.require(workspace, own, type, target)) : rules);
    } else {
      List<Entry> found = at(workspace, type, pool, path);
      if (found.isEmpty() && tree.isFile(path)) {
        found = resolver.ownerOf(tree.real(path)).stream().toList();
      }
      List<Path> pages = pagesAt(workspace, resolver, path, found);
      if (found.isEmpty() && pages.isEmpty()) {
        throw new Refusal(
            "found no " + type.noun() + " in " + target,
            "a skill is a folder that holds a SKILL.md");
      }
      chosen.addAll(found);
      loose.addAll(pages);
    }
  }

  private static List<Path> pagesAt(
      Workspace workspace, Resolver resolver, Path path, List<Entry> entries) {
    FileTree tree = workspace.tree();
    if (!tree.isFolder(path)) {
      return entries.isEmpty() ? List.of(path) : List.of();
    }
    if (tree.holds(path, DocType.SKILL_FILE)) {
      return List.of();
    }
    return Stream.concat(
            Surroundings.pages(workspace, resolver).stream(),
            Surroundings.manifests(workspace, resolver).stream())
        .filter(page -> tree.real(page).startsWith(tree.real(path)))
        .toList();
  }

  static boolean hasPagesIn(Workspace workspace, Path folder) {
    return workspace.tree().isFolder(folder)
        && !pagesAt(workspace, Resolver.among(workspace, List.of()), folder, List.of()).isEmpty();
  }

  /** The entries at, below or around a path, reusing those of the library. */
  private static List<Entry> at(Workspace workspace, DocType type, List<Entry> pool, Path path) {
    FileTree tree = workspace.tree();
    Path real = tree.real(path);
    List<Entry> holders =
        pool.stream().filter(entry -> real.startsWith(tree.real(entry.root()))).toList();
    if (!holders.isEmpty()) {
      return holders;
    }
    Path folder = tree.isFolder(path) ? path : PathText.parent(path);
    List<Entry> found = new ArrayList<>();
    if (tree.isFolder(path)) {
      found.addAll(workspace.entriesUnder(folder, type));
      if (type.isSkill()) {
        found.addAll(workspace.entriesUnder(folder, DocType.RULES));
      }
    } else if (PathText.name(path).equalsIgnoreCase(DocType.SKILL_FILE)) {
      found.add(
          new Entry(DocType.SKILL, PathText.name(folder), path, workspace.originOf(path), tree));
    }
    Map<Path, Entry> known =
        pool.stream()
            .collect(
                Collectors.toMap(
                    entry -> tree.real(entry.root()), entry -> entry, (first, second) -> first));
    return found.stream().map(entry -> known.getOrDefault(tree.real(entry.root()), entry)).toList();
  }

  /** The entries that are read as prompts. A rules file is one only when it is asked for. */
  public List<Entry> prompts() {
    return entries.stream().filter(entry -> !entry.type().isRules() || !whole).toList();
  }

  public int skillCount() {
    return (int) entries.stream().filter(entry -> entry.type().isSkill()).count();
  }

  public Workspace workspace() {
    return catalogue.workspace();
  }

  /** With those of the other libraries. */
  List<Entry> allEntries() {
    return Stream.concat(entries.stream(), surroundings.skills().stream()).toList();
  }

  /** All the files that are checked and are no entry. */
  List<Path> allFiles() {
    return Stream.of(loose, surroundings.pages(), surroundings.manifests())
        .flatMap(List::stream)
        .toList();
  }

  /** Every file whose mentions are judged. They are read one by one, so as not to fill memory. */
  Stream<Site> sites() {
    return Stream.concat(
        allEntries().stream().flatMap(entry -> resolver.sites(entry).stream()),
        allFiles().stream().map(this::siteOf));
  }

  Site siteOf(Path file) {
    return resolver.neighbour(Document.read(workspace().tree(), file, Limits.SKILL_BYTES));
  }

  public Auditor auditor(Histories histories) {
    return new Auditor(workspace(), resolver, histories, this::sites);
  }

  public boolean isEmpty() {
    return allEntries().isEmpty() && loose.isEmpty() && surroundings.pages().isEmpty();
  }

  /** A project with no skill or page may still have hooks. */
  public boolean hasManifests() {
    return !surroundings.manifests().isEmpty();
  }

  /** "129 skills and 23 rules files". */
  public String describe() {
    Map<String, Long> counts =
        allEntries().stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.type().noun(), LinkedHashMap::new, Collectors.counting()));
    if (!loose.isEmpty()) {
      counts.put("file", (long) loose.size());
    }
    if (!surroundings.pages().isEmpty()) {
      counts.put("instruction file", (long) surroundings.pages().size());
    }
    if (counts.isEmpty() && !surroundings.manifests().isEmpty()) {
      counts.put("JSON file", (long) surroundings.manifests().size());
    }
    List<String> parts = new ArrayList<>();
    counts.forEach((noun, count) -> parts.add(Words.count(count, noun)));
    if (parts.size() < 2) {
      return parts.isEmpty() ? "0 skills" : parts.get(0);
    }
    String last = parts.remove(parts.size() - 1);
    return String.join(", ", parts) + " and " + last;
  }

  /**
   * Whether the question is how the project's skills stand, and not some of them or a person's own.
   */
  boolean isAllOfAProject() {
    return whole && !named && !machineWide && !workspace().fellBack();
  }
}
