package mdm.library;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdm.document.Document;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Notices;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/** Finds the documents of one type under a folder, at any depth, each once. */
public final class Discovery {
  public static final String ARCHIVE = "skills-archive";

  /** A SKILL.md under one of these, inside a skill, is material that the skill ships. */
  private static final Set<String> SAMPLE_FOLDERS =
      Set.of(
          "assets",
          "templates",
          "template",
          "examples",
          "example",
          "references",
          "resources",
          "samples",
          "fixtures",
          "tests",
          "test",
          "evals");

  private final Conventions host;
  private final FileTree tree;
  private final DocType type;
  private final Origin origin;
  private final Notices notices;
  private final List<Entry> found = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();
  private final Deque<Path> links = new ArrayDeque<>();

  private Discovery(Workspace workspace, DocType type, Origin origin) {
    host = workspace.host();
    tree = workspace.tree();
    notices = workspace.notices();
    this.type = type;
    this.origin = origin;
  }

  /** Sorted by name, then by path. */
  public static List<Entry> find(Workspace workspace, Path folder, DocType type, Origin origin) {
    FileTree tree = workspace.tree();
    Discovery discovery = new Discovery(workspace, type, origin);
    discovery.visit(folder, 0, null);
    // Links come last, so that a folder which is also linked keeps its own name.
    while (!discovery.links.isEmpty()) {
      discovery.visit(discovery.links.remove(), 1, null);
    }
    if (tree.isLink(folder)) {
      discovery.addSecondPaths(folder, tree.real(folder));
    }
    List<Entry> entries = distinct(tree, discovery.found);
    // Comparator's own lambdas cannot be archived, and making them costs a tenth of a listing.
    entries.sort(
        (a, b) ->
            a.name().equals(b.name())
                ? a.file().compareTo(b.file())
                : a.name().compareTo(b.name()));
    return entries;
  }

  /** Keeps the first of the entries that are one folder or file reached by several paths. */
  public static List<Entry> distinct(FileTree tree, List<Entry> entries) {
    Map<Path, Entry> byRealPath = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Entry first = byRealPath.putIfAbsent(tree.real(entry.root()), entry);
      if (first != null
          && !first.file().equals(entry.file())
          && !first.aliases().contains(entry.file())) {
        first.aliases().add(entry.file());
      }
    }
    return new ArrayList<>(byRealPath.values());
  }

  static boolean isSample(Path withinSkill) {
    return SAMPLE_FOLDERS.contains(withinSkill.getName(0).toString());
  }

  private void visit(Path folder, int depth, @Nullable Path enclosing) {
    List<String> names = tree.list(folder);
    String main = type.hasFolder() && (depth > 0 || type.isSkill()) ? mainFile(names) : null;
    if (main != null) {
      add(PathText.name(folder), folder.resolve(main));
    }
    if (depth > Limits.FOLDER_DEPTH || !visited.add(tree.real(folder))) {
      if (main == null) {
        addSecondPaths(tree.real(folder), folder);
      }
      return;
    }
    if (names.isEmpty() && folder.toFile().isDirectory() && !folder.toFile().canRead()) {
      notices.warn("cannot look inside " + folder + ": permission denied");
    }
    Path owner = main != null ? folder : enclosing;
    for (String name : names) {
      if (name.equals(main)) {
        continue;
      }
      Path path = folder.resolve(name);
      if (!tree.isFolder(path)) {
        visitFile(path, name, depth, owner != null);
      } else if (!isSkipped(path, name) && !(owner != null && SAMPLE_FOLDERS.contains(name))) {
        if (!tree.isLink(path)) {
          visit(path, depth + 1, owner);
        } else if (owner == null && !leadsUpwards(path)) {
          links.add(path);
        }
      }
    }
  }

  /** What was found under one path of a folder is also under its other path. */
  private void addSecondPaths(Path known, Path other) {
    for (Entry entry : List.copyOf(found)) {
      if (entry.file().startsWith(known)) {
        add(entry.name(), other.resolve(known.relativize(entry.file())));
      }
    }
  }

  private boolean leadsUpwards(Path link) {
    return tree.real(PathText.parent(link)).startsWith(tree.real(link));
  }

  private void visitFile(Path path, String name, int depth, boolean insideEntry) {
    if (name.startsWith(".")) {
      return;
    }
    if (!type.hasFolder()) {
      type.nameOf(name).ifPresent(entryName -> add(entryName, path));
    } else if (!type.isSkill()
        && !insideEntry
        && name.endsWith(".md")
        && !name.equals(type.mainFile())) {
      add(PathText.withoutMd(name), path);
    } else if (depth == 0 && !insideEntry && tree.isLink(path) && !tree.exists(path)) {
      notices.warn(
          path + " is a link that leads nowhere; point it at the " + type.noun() + " or remove it");
    }
  }

  private @Nullable String mainFile(List<String> names) {
    String wanted = type.mainFile();
    String otherCase = null;
    for (String name : names) {
      if (name.equals(wanted)) {
        return name;
      }
      if (name.equalsIgnoreCase(wanted)) {
        otherCase = name;
      }
    }
    return otherCase;
  }

  private boolean isSkipped(Path path, String name) {
    return FileTree.isMachineFolder(name)
        || name.equals(ARCHIVE)
        || name.equals(".trash")
        || name.equals(".mdm")
        || host.maintains(tree, path);
  }

  private void add(String name, Path file) {
    // A page about skills, such as docs/skill.md, is not a skill with a misspelled file name.
    boolean stray =
        type.isSkill()
            && !PathText.name(file).equals(DocType.SKILL_FILE)
            && !PathText.name(PathText.parent(PathText.parent(file))).equals("skills")
            && Document.read(tree, file, Limits.SKILL_BYTES)
                .fields()
                .field("description")
                .isEmpty();
    if (!stray) {
      found.add(new Entry(type, name, file, origin, tree));
    }
  }
}
