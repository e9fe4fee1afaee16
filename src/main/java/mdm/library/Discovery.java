package mdm.library;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdm.document.Document;
import mdm.git.checkout.Ignores;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Notices;
import mdm.io.PathText;
import org.jspecify.annotations.Nullable;

/** Finds the documents of one type under a folder, at any depth, each once. */
public final class Discovery {
  public static final String ARCHIVE = "skills-archive";

  /** The entries, and what only looks like one. */
  public record Found(List<Entry> entries, List<Skipped> skipped) {}

  private final Conventions host;
  private final FileTree tree;
  private final DocType type;
  private final Origin origin;
  private final Notices notices;
  private final List<Entry> found = new ArrayList<>();
  private final Set<Path> visited = new HashSet<>();
  private final Deque<Path> links = new ArrayDeque<>();
  private final List<Skipped> skipped = new ArrayList<>();
  private Path start;
  private @Nullable Ignores ignores;

  private Discovery(Workspace workspace, DocType type, Origin origin) {
    host = workspace.host();
    tree = workspace.tree();
    notices = workspace.notices();
    this.type = type;
    this.origin = origin;
    start = workspace.root();
  }

  /** Sorted by name, then by path. */
  public static List<Entry> find(Workspace workspace, Path folder, DocType type, Origin origin) {
    return search(workspace, List.of(folder), type, origin).entries();
  }

  public static Found search(Workspace workspace, List<Path> folders, DocType type, Origin origin) {
    Discovery discovery = new Discovery(workspace, type, origin);
    for (Path folder : folders) {
      discovery.search(folder);
    }
    List<Entry> entries = distinct(workspace.tree(), discovery.found);
    // Comparator's own lambdas cannot be archived, and making them costs a tenth of a listing.
    entries.sort(
        (a, b) ->
            a.name().equals(b.name())
                ? a.file().compareTo(b.file())
                : a.name().compareTo(b.name()));
    return new Found(entries, discovery.skipped);
  }

  private void search(Path folder) {
    start = folder;
    ignores =
        Lookalikes.isShelf(tree, folder)
            ? null
            : tree.repositoryOf(folder)
                .map(root -> new Ignores(tree, root))
                .filter(all -> !all.covers(folder))
                .orElse(null);
    visit(folder, 0, null);
    // Links come last, so that a folder which is also linked keeps its own name.
    while (!links.isEmpty()) {
      visit(links.remove(), 1, null);
    }
    if (tree.isLink(folder)) {
      addSecondPaths(folder, tree.real(folder));
    }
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
    // A folder that holds only a link to another's SKILL.md is a stand-in for that skill.
    List<Entry> kept = new ArrayList<>();
    for (Entry entry : byRealPath.values()) {
      Entry original =
          entry.hasFolder() && tree.isLink(entry.file()) && tree.list(entry.folder()).size() == 1
              ? byRealPath.get(PathText.parent(tree.real(entry.file())))
              : null;
      if (original == null || original.equals(entry)) {
        kept.add(entry);
      } else {
        original.aliases().add(entry.file());
      }
    }
    return kept;
  }

  /** {@code enclosing} is the main file of the entry that the folder lies in. */
  private void visit(Path folder, int depth, @Nullable Path enclosing) {
    List<String> names = tree.list(folder);
    String main = type.hasFolder() && (depth > 0 || type.isSkill()) ? mainFile(names) : null;
    if (main != null && type.isSkill() && !isSkill(folder.resolve(main), enclosing)) {
      main = null;
    }
    if (main != null) {
      add(PathText.name(folder), folder.resolve(main));
    }
    if (depth > Limits.FOLDER_DEPTH || !visited.add(tree.real(folder))) {
      if (main == null) {
        addSecondPaths(tree.real(folder), folder);
      }
      return;
    }
    if (names.isEmpty() && tree.isLocked(folder)) {
      notices.warn("cannot look inside " + folder + ": permission denied");
      skipped.add(new Skipped(folder, "not readable"));
    }
    Path owner = main != null ? folder.resolve(main) : enclosing;
    for (String name : names) {
      if (name.equals(main) || FileTree.isLitter(name)) {
        continue;
      }
      Path path = folder.resolve(name);
      if (!tree.isFolder(path)) {
        visitFile(path, name, depth, owner != null);
      } else if (!isOutOfBounds(host, tree, path)
          && !(owner != null && Lookalikes.isShipped(name))
          && !isGenerated(path)) {
        if (!tree.isLink(path)) {
          visit(path, depth + 1, owner);
        } else if (owner == null && !leadsUpwards(path)) {
          links.add(path);
        }
      }
    }
  }

  private boolean isSkill(Path file, @Nullable Path enclosing) {
    if (enclosing != null && Lookalikes.isPage(tree, enclosing, PathText.parent(file))) {
      return false;
    }
    Optional<String> why = Lookalikes.whyNoSkill(host, tree, start, file);
    if (why.isPresent() && file.endsWith(DocType.SKILL_FILE)) {
      skipped.add(new Skipped(file, why.get()));
    }
    return why.isEmpty();
  }

  /** What git ignores was built or installed. The host loads its own folder all the same. */
  private boolean isGenerated(Path folder) {
    return ignores != null
        && type.folder() == null
        && !("/" + PathText.relative(start, folder) + "/").contains("/" + host.folder() + "/")
        && ignores.covers(folder);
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
      skipped.add(new Skipped(path, "a link that leads nowhere"));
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

  static boolean isOutOfBounds(Conventions host, FileTree tree, Path path) {
    String name = PathText.name(path);
    return tree.isMachineMade(path)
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
