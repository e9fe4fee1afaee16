package mdm.library.lock;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/** One scope's lock together with this checkout's records. Every command changes them here. */
public final class InstalledSkills {
  private final FileTree tree;
  private final Lock lock;
  private final InstallRecords records;
  private final Checkout checkout;

  public InstalledSkills(Workspace workspace, Scope scope) {
    tree = workspace.tree();
    lock = Lock.of(workspace, scope);
    records = new InstallRecords(workspace, lock);
    checkout = new Checkout(workspace, lock);
  }

  /** Empty unless the skill came from git. */
  public static Optional<InstalledSkills> holding(Workspace workspace, Entry skill) {
    return Lock.sources(workspace)
        .apply(skill)
        .map(entry -> new InstalledSkills(workspace, skill.origin().scope()));
  }

  public Lock lock() {
    return lock;
  }

  /** The name must be in the lock. */
  public Installation get(String name) {
    Path folder = lock.folderOf(name);
    return new Installation(
        tree, folder, lock.get(name).orElseThrow(), records.of(folder), checkout);
  }

  /** Notes that the folder is now of this version. */
  public void record(Installation installation, LockEntry version) {
    records.set(
        installation.folder(),
        installation.gitCarries(version) ? Optional.empty() : Optional.of(version));
  }

  /** For a skill that is new to the lock, whatever an earlier one of its name has left. */
  public void add(String name, LockEntry version) {
    lock.add(name, version);
    records.set(lock.folderOf(name), Optional.of(version));
  }

  /** The skills that were installed here, and that someone has since taken out of the lock. */
  public List<String> dropped() {
    return records.namesIn(lock.library()).stream()
        .filter(name -> lock.get(name).isEmpty())
        .toList();
  }

  public Provenance remove(String name) {
    Installation installation = get(name);
    lock.remove(name);
    records.set(installation.folder(), Optional.empty());
    return Provenance.of(installation);
  }

  public void restore(Path folder, Provenance provenance) {
    lock.put(PathText.name(folder), provenance.locked());
    records.set(folder, provenance.installed());
  }

  /** What the plan of a rename changes in a file is no edit of the user's. */
  public void rename(String name, String newName, Plan plan) {
    Installation before = get(name);
    FileTree after = plan.preview();
    Path moved = before.folder().resolveSibling(newName);
    UnaryOperator<LockEntry> restamp = entry -> restamped(entry, before.files(), after, moved);
    Provenance provenance = remove(name);
    restore(
        moved,
        new Provenance(restamp.apply(provenance.locked()), provenance.installed().map(restamp)));
  }

  private static LockEntry restamped(
      LockEntry entry, Map<String, Content> before, FileTree after, Path folder) {
    UnaryOperator<SortedMap<String, String>> follow =
        stamps -> {
          SortedMap<String, String> next = new TreeMap<>(stamps);
          before.forEach(
              (path, content) -> {
                if (!content.isLink() && content.stamp().equals(stamps.get(path))) {
                  next.put(
                      path, new Content(read(after, folder.resolve(path)), content.mode()).stamp());
                }
              });
          return next;
        };
    return entry
        .withFiles(follow.apply(entry.files()))
        .withConflicts(follow.apply(entry.conflicts()));
  }

  private static byte[] read(FileTree tree, Path file) {
    try {
      return tree.scan(file, Limits.DOCUMENT_BYTES);
    } catch (IOException e) {
      throw Refusal.of("cannot read " + file, e);
    }
  }

  public Plan saveRecords() {
    return records.save();
  }

  public Plan save() {
    return Plan.merge(tree, List.of(lock.save(), records.save()));
  }
}
