package mdm.check;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.host.Catalogue;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.reference.resolve.Resolver;

/**
 * What a run checks.
 *
 * @param catalogue the skills among which names clash and the budget is shared
 * @param citable every skill and rules file that a citation may name
 * @param loose Markdown files that are no entry, such as CLAUDE.md
 * @param whole whether all of the library is checked, and not some names
 * @param machineWide whether the catalogue holds every scope
 * @param named whether names or paths were given
 */
public record Selection(
    List<Entry> entries,
    List<Path> loose,
    Catalogue catalogue,
    List<Entry> citable,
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
    if (targets.isEmpty()) {
      List<Entry> kept = pool.stream().filter(entry -> !workspace.excludes(entry.file())).toList();
      return new Selection(
          kept, List.of(), catalogue, citable, view.type().isSkill(), machineWide, false);
    }
    Set<Entry> chosen = new LinkedHashSet<>();
    List<Path> loose = new ArrayList<>();
    targets.forEach(target -> choose(workspace, view.type(), pool, target, chosen, loose));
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
        List.copyOf(chosen), loose, widened, List.copyOf(all), byFolder, machineWide, true);
  }

  private static void choose(
      Workspace workspace,
      DocType type,
      List<Entry> pool,
      String target,
      Set<Entry> chosen,
      List<Path> loose) {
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
      chosen.addAll(found);
      if (found.isEmpty() && tree.isFolder(path)) {
        throw new Refusal(
            "found no " + type.noun() + " in " + target,
            "a skill is a folder that holds a SKILL.md");
      }
      if (found.isEmpty()) {
        loose.add(path);
      }
    }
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

  public boolean isEmpty() {
    return entries.isEmpty() && loose.isEmpty();
  }

  /** "129 skills and 23 rules files". */
  public String describe() {
    Map<String, Long> counts =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry -> entry.type().noun(), LinkedHashMap::new, Collectors.counting()));
    if (!loose.isEmpty()) {
      counts.put("file", (long) loose.size());
    }
    return counts.isEmpty()
        ? "0 skills"
        : counts.entrySet().stream()
            .map(count -> Words.count(count.getValue(), count.getKey()))
            .collect(joining(" and "));
  }

  Resolver resolver() {
    return new Resolver(workspace(), () -> citable);
  }

  /**
   * Whether the question is how the project's skills stand, and not some of them or a person's own.
   */
  boolean isAllOfAProject() {
    return whole && !named && !machineWide && !workspace().fellBack();
  }
}
