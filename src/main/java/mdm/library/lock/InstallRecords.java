package mdm.library.lock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import mdm.document.text.TextFile;
import mdm.git.status.GitStatus;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.Workspace;

/**
 * Which version of each skill was written in this checkout. A pull moves the lock, and leaves an
 * untracked folder behind, so the lock cannot say. The records lie in the library, in a folder that
 * hides itself from git.
 */
final class InstallRecords {
  private static final String FOLDER = InstalledSkills.RECORDS;
  private static final String REMEDY =
      "delete it; mdm then keeps every file that differs from the lock";
  private static final String SUFFIX = ".json";
  private static final String IGNORE_FILE = ".gitignore";
  private static final byte[] IGNORE_ALL =
      "# What mdm installed in this checkout.\n*\n".getBytes(UTF_8);

  /** {@code head} is the project's commit at the time, or empty. */
  record Note(LockEntry installed, String head) {}

  private final Workspace workspace;
  private final FileTree tree;
  private final Lock lock;
  private final GitStatus git;
  private final Map<Path, Optional<Note>> changes = new TreeMap<>();
  private final Map<Path, byte[]> asRead = new HashMap<>();

  InstallRecords(Workspace workspace, Lock lock, GitStatus git) {
    this.workspace = workspace;
    this.lock = lock;
    this.git = git;
    tree = workspace.tree();
  }

  private Path fileOf(Path skill) {
    return SkillFolder.destination(tree, PathText.parent(skill))
        .resolve(pathInLibrary(PathText.name(skill)));
  }

  static Path pathInLibrary(String name) {
    return Path.of(FOLDER, name + SUFFIX);
  }

  /** A link there could only have come with a clone, and could lead to any file. */
  private boolean isUsable(Path file) {
    return !tree.isLink(PathText.parent(file)) && !tree.isLink(file);
  }

  Optional<Note> of(Path skill) {
    Path file = fileOf(skill);
    return changes.containsKey(file) ? changes.get(file) : read(file, PathText.name(skill));
  }

  private Optional<Note> read(Path file, String name) {
    if (!tree.isFile(file) || !isUsable(file)) {
      return Optional.empty();
    }
    try {
      asRead.put(file, tree.read(file, Limits.JSON_BYTES));
      Json json = TextFile.decode(asRead.get(file)).asStored(file, REMEDY);
      return Optional.of(
          new Note(
              LockEntry.vetted(name, json.child("installed"), workspace.display(file)),
              json.string("head").orElse("")));
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + Refusal.reason(e), REMEDY, e);
    }
  }

  /** The skills of this library that have a record and a folder. */
  List<String> namesIn(Path library) {
    return tree.list(library.resolve(FOLDER)).stream()
        .filter(name -> name.endsWith(SUFFIX))
        .map(name -> name.substring(0, name.length() - SUFFIX.length()))
        .filter(name -> tree.isFile(library.resolve(name).resolve(DocType.SKILL_FILE)))
        .toList();
  }

  /** Empty removes the record. */
  void set(Path skill, Optional<LockEntry> version) {
    changes.put(
        fileOf(skill),
        version.map(entry -> new Note(entry.withLibrary(""), git.head(tree.real(skill)))));
  }

  Plan save() {
    Plan plan = lock.newPlan();
    Set<Path> folders = new TreeSet<>();
    changes.forEach(
        (file, version) -> {
          if (isUsable(file) && plan.reaches(file)) {
            version.ifPresentOrElse(
                entry -> write(plan, file, bytes(entry)), () -> delete(plan, file));
            folders.add(PathText.parent(file));
          }
        });
    FileTree after = plan.preview();
    for (Path folder : folders) {
      List<String> names = after.list(folder);
      if (names.equals(List.of(IGNORE_FILE))) {
        delete(plan, folder.resolve(IGNORE_FILE));
        plan.removeIfEmpty(folder);
      } else if (!names.isEmpty() && !names.contains(IGNORE_FILE)) {
        plan.create(folder.resolve(IGNORE_FILE), IGNORE_ALL);
      }
    }
    return plan;
  }

  private static byte[] bytes(Note record) {
    return Json.versioned()
        .put("head", record.head())
        .putObject("installed", record.installed().json())
        .pretty()
        .getBytes(UTF_8);
  }

  private void write(Plan plan, Path file, byte[] record) {
    byte[] before = asRead.get(file);
    if (before == null) {
      plan.write(file, record);
    } else {
      plan.replace(file, before, record);
    }
  }

  private void delete(Plan plan, Path file) {
    try {
      if (tree.isFile(file)) {
        plan.delete(file, tree.read(file, Limits.JSON_BYTES));
      }
    } catch (IOException e) {
      throw Refusal.of("cannot read " + workspace.display(file), e);
    }
  }
}
