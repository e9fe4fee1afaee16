package mdm.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.TextFile;
import mdm.git.remote.Content;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;

/**
 * Where installed skills came from. It is sorted, and holds no times or credentials, so that it
 * merges.
 */
public final class Lock {
  public static final String FILE = ".mdm-lock.json";
  private static final String REMEDY = "resolve any merge conflict in it, or restore it from git";

  /**
   * One installed skill.
   *
   * @param ref the branch, tag or commit that updates follow; empty for the default branch
   * @param path its folder in the source; empty for the root
   * @param files for each file as it was installed, its {@link Lock#stamp}
   */
  public record Item(
      String url,
      String ref,
      String commit,
      String path,
      String tree,
      SortedMap<String, String> files) {
    /** As add takes it. */
    public String source() {
      return url + (ref.isEmpty() ? "" : "#" + ref);
    }

    public Item with(SortedMap<String, String> stamps) {
      return new Item(url, ref, commit, path, tree, stamps);
    }
  }

  private final Workspace workspace;
  private final Path library;
  private final Path file;
  private final SortedMap<String, Item> items = new TreeMap<>();

  private Lock(Workspace workspace, Scope scope) {
    this.workspace = workspace;
    library = workspace.libraryOf(scope);
    file = (scope == Scope.PERSONAL ? PathText.parent(library) : workspace.root()).resolve(FILE);
  }

  /**
   * Empty if there is no file. An entry that could write elsewhere, or give git an option, is
   * refused.
   */
  public static Lock of(Workspace workspace, Scope scope) {
    Lock lock = new Lock(workspace, scope);
    if (workspace.tree().isTaken(lock.file)) {
      Json skills = TextFile.readStored(workspace.tree(), lock.file, REMEDY).child("skills");
      skills.keys().forEach(name -> lock.items.put(name, lock.item(name, skills.child(name))));
    }
    return lock;
  }

  /** For a command that only shows sources, and can do without a broken lock. */
  public static Function<Entry, Optional<Item>> sources(Workspace workspace) {
    Map<Scope, Optional<Lock>> locks = new ConcurrentHashMap<>();
    return entry ->
        !entry.isSkill() || entry.origin().isReadOnly()
            ? Optional.empty()
            : locks
                .computeIfAbsent(
                    entry.origin().scope(),
                    scope -> {
                      try {
                        return Optional.of(of(workspace, scope));
                      } catch (Refusal broken) {
                        workspace.notices().warn(broken.problem() + "; " + broken.remedy());
                        return Optional.empty();
                      }
                    })
                .flatMap(lock -> lock.itemAt(entry.root()));
  }

  private Item item(String name, Json json) {
    SortedMap<String, String> files = new TreeMap<>();
    json.child("files")
        .keys()
        .forEach(path -> files.put(path, json.child("files").string(path).orElse("")));
    Item item =
        new Item(
            json.string("url").orElse(""),
            json.string("ref").orElse(""),
            json.string("commit").orElse(""),
            json.string("path").orElse(""),
            json.string("tree").orElse(""),
            files);
    String fault =
        !isInside(name) || name.contains("/") || name.startsWith(".")
            ? "its name is not that of one folder"
            : !item.commit().matches("[0-9a-f]{40}")
                ? "its commit is not 40 hex digits"
                : item.url().isEmpty() || item.url().startsWith("-") || item.ref().startsWith("-")
                    ? "git would take its url or ref for an option"
                    : !(item.path().isEmpty() || isInside(item.path()))
                            || !files.keySet().stream().allMatch(Lock::isInside)
                        ? "one of its paths leaves the skill"
                        : "";
    if (!fault.isEmpty()) {
      throw new Refusal(
          "cannot use '" + name + "' in " + workspace.display(file) + ": " + fault,
          "restore the file from git, or delete the entry and add the skill again");
    }
    return item;
  }

  /** Whether a relative path stays in its folder, and out of git's, on every system. */
  public static boolean isInside(String path) {
    return path.chars().noneMatch(c -> c < ' ' || c == '\\')
        && Stream.of(path.split("/", -1))
            .noneMatch(name -> name.matches("(?i)|\\.\\.?|\\.git[. ]*|git~1"));
  }

  /** A file's mode, and git's id of its content with LF endings. */
  public static String stamp(Content content) {
    return (content.executable() ? "755 " : "644 ") + content.id();
  }

  public Path file() {
    return file;
  }

  public Path library() {
    return library;
  }

  /** Changes to it are kept by {@link #save}. */
  public SortedMap<String, Item> items() {
    return items;
  }

  public Optional<Item> itemAt(Path folder) {
    String name = PathText.name(folder);
    return Optional.ofNullable(items.get(name))
        .filter(
            item ->
                workspace.tree().real(library.resolve(name)).equals(workspace.tree().real(folder)));
  }

  public static Json json(Item item) {
    Json files = Json.object();
    item.files().forEach(files::put);
    return Json.object()
        .put("url", item.url())
        .put("ref", item.ref().isEmpty() ? null : item.ref())
        .put("commit", item.commit())
        .put("path", item.path())
        .put("tree", item.tree())
        .putObject("files", files);
  }

  /** Takes back an entry that {@link #json} wrote. */
  public void put(String name, Json json) {
    items.put(name, item(name, json));
  }

  public Plan save() {
    Json skills = Json.object();
    items.forEach((name, item) -> skills.putObject(name, json(item)));
    String text = Json.versioned().putObject("skills", skills).pretty();
    Plan plan = new Plan(workspace.tree(), PathText.parent(file));
    boolean same =
        Document.read(workspace.tree(), file, Limits.JSON_BYTES)
            .text()
            .replace("\r\n", "\n")
            .equals(text);
    return same || (items.isEmpty() && !workspace.tree().isTaken(file))
        ? plan
        : plan.write(file, text.getBytes(UTF_8));
  }
}
