package mdm.library.lock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import mdm.document.text.Lines;
import mdm.document.text.TextFile;
import mdm.git.status.LeftOut;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** Where installed skills came from. It is sorted, and holds no times or credentials. */
public final class Lock {
  public static final String FILE = ".mdm-lock.json";
  private static final String REMEDY =
      "in each conflict that a merge left in it keep either side, or the newer commit if both"
          + " updated one skill, then 'mdm add' any skill that it lacks; or restore it from git";

  private final Workspace workspace;
  private final Scope scope;
  private final Path library;
  private final Path file;
  private final Locator locator;
  private final SortedMap<String, LockEntry> entries = new TreeMap<>();
  private final SortedMap<String, LockEntry> entriesAsRead;
  private final Map<String, Path> folders = new ConcurrentHashMap<>();
  private final @Nullable TextFile asRead;

  private Lock(Workspace workspace, Scope scope) {
    this.workspace = workspace;
    this.scope = scope;
    library = workspace.libraryOf(scope);
    file = (scope == Scope.PERSONAL ? PathText.parent(library) : workspace.root()).resolve(FILE);
    locator = new Locator(workspace);
    try {
      asRead =
          workspace.tree().isTaken(file)
              ? TextFile.read(workspace.tree(), file, Limits.JSON_BYTES)
              : null;
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + Refusal.reason(e), REMEDY, e);
    }
    if (asRead == null) {
      new LeftOut(workspace.tree(), workspace.environment()).refuseAnyAt(file);
    } else {
      Json skills = asRead.asStored(file, REMEDY).child("skills");
      skills
          .keys()
          .forEach(
              name ->
                  entries.put(
                      name, LockEntry.vetted(name, skills.child(name), workspace.display(file))));
    }
    entriesAsRead = new TreeMap<>(entries);
  }

  /** Empty if there is no file. */
  public static Lock of(Workspace workspace, Scope scope) {
    return new Lock(
        workspace,
        scope == Scope.PROJECT && new PersonalLock(workspace).servesTheProject()
            ? Scope.PERSONAL
            : scope);
  }

  /** For a command that only shows sources, and can do without a broken lock. */
  public static Function<Entry, Optional<LockEntry>> sources(Workspace workspace) {
    Map<Scope, Optional<Lock>> locks = new ConcurrentHashMap<>();
    return skill -> {
      if (!skill.isSkill() || skill.origin().isReadOnly()) {
        return Optional.empty();
      }
      return locks
          .computeIfAbsent(skill.origin().scope(), scope -> unlessBroken(workspace, scope))
          .flatMap(lock -> lock.entryAt(skill.root()));
    };
  }

  public static Optional<Lock> unlessBroken(Workspace workspace, Scope scope) {
    try {
      return Optional.of(of(workspace, scope));
    } catch (Refusal broken) {
      workspace.notices().warn(broken.problem() + "; " + broken.remedy());
      return Optional.empty();
    }
  }

  public Path file() {
    return file;
  }

  public Scope scope() {
    return scope;
  }

  /** Where a skill that is added now goes. */
  public Path library() {
    return library;
  }

  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  public Optional<LockEntry> get(String name) {
    return Optional.ofNullable(entries.get(name));
  }

  public void put(String name, LockEntry entry) {
    entries.put(name, entry);
  }

  /** For a skill that arrives in this folder. */
  void putAt(Path folder, LockEntry entry) {
    String name = PathText.name(folder);
    entries.put(name, entry.withLibrary(libraryToRecord(PathText.parent(folder))));
    folders.put(name, folder);
  }

  /** Refuses a name that belongs to a skill which sync has yet to install. */
  public void requireFree(String name) {
    if (entries.containsKey(name)) {
      throw new Refusal(
          FILE + " already has a skill named '" + name + "', from " + entries.get(name).url(),
          "install that one with 'mdm sync', then rename or archive it first");
    }
  }

  public void remove(String name) {
    entries.remove(name);
    folders.remove(name);
  }

  /** How an entry names this library, so that it is found from any working directory. */
  private String libraryToRecord(Path folder) {
    Path home = PathText.parent(file);
    String relative = PathText.relative(home, folder);
    return scope == Scope.PERSONAL || !LockEntry.isInside(relative) ? "" : relative;
  }

  /** Where the skill is, or would be installed. The answer outlasts a change of its version. */
  public Path folderOf(String name) {
    LockEntry entry = entries.get(name);
    if (entry == null || scope == Scope.PERSONAL) {
      return library.resolve(name);
    }
    return folders.computeIfAbsent(name, unused -> locator.folderOf(name, entry));
  }

  /** Refuses to make a library anew while another package has a skill that may be this one. */
  public void requireNotMoved(String name) {
    if (get(name).filter(entry -> !entry.library().isEmpty()).isPresent()) {
      locator.requireNotMoved(folderOf(name));
    }
  }

  private Optional<LockEntry> entryAt(Path folder) {
    String name = PathText.name(folder);
    FileTree tree = workspace.tree();
    return get(name).filter(entry -> tree.real(folderOf(name)).equals(tree.real(folder)));
  }

  /** An empty plan that may write wherever this lock's skills belong. */
  public Plan newPlan() {
    List<Path> bounds = new ArrayList<>(List.of(PathText.parent(file)));
    if (scope == Scope.PERSONAL) {
      bounds.add(workspace.environment().home().resolve(Workspace.SHARED_FOLDER));
    }
    if (scope == Scope.PERSONAL || workspace.chosen() != null) {
      bounds.add(library);
    }
    return new Plan(workspace.tree(), bounds);
  }

  /** The plan is refused if another run has changed the file since this one read it. */
  public Plan save() {
    // A personal lock may be a link into someone's dotfiles. A project's link may have come with a
    // clone.
    Path place = scope == Scope.PERSONAL ? workspace.tree().real(file) : file;
    Plan plan = new Plan(workspace.tree(), PathText.parent(place));
    if (asRead == null) {
      return entries.isEmpty()
          ? plan
          : plan.expect(file, null).create(file, text().getBytes(UTF_8));
    }
    return entries.equals(entriesAsRead)
        ? plan.expect(file, asRead.bytes())
        : plan.replace(file, asRead.bytes(), asRead.with(laidOutLike(asRead.text())).bytes());
  }

  private String text() {
    Json skills = Json.object();
    entries.forEach((name, entry) -> skills.putObject(name, entry.json()));
    return Json.versioned().putObject("skills", skills).pretty();
  }

  /** A formatter's indentation and line endings stay, so that a change shows as only its lines. */
  private String laidOutLike(String old) {
    String indent =
        old.lines()
            .map(line -> line.substring(0, line.length() - line.stripLeading().length()))
            .filter(spaces -> !spaces.isEmpty())
            .findFirst()
            .orElse("  ");
    String ending = Lines.ending(old);
    return text()
        .lines()
        .map(
            line ->
                indent.repeat((line.length() - line.stripLeading().length()) / 2)
                    + line.stripLeading()
                    + ending)
        .collect(joining());
  }
}
