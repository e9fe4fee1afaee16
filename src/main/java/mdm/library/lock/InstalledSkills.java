package mdm.library.lock;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import mdm.git.remote.Content;
import mdm.git.status.GitStatus;
import mdm.git.status.LeftOut;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/** One scope's lock together with this checkout's records. Every command changes them here. */
public final class InstalledSkills {
  /** The folder, in a library, of this checkout's records. */
  public static final String RECORDS = ".mdm-installed";

  private final FileTree tree;
  private final Lock lock;
  private final InstallRecords records;
  private final GitStatus git;
  private final LeftOut leftOut;

  public InstalledSkills(Workspace workspace, Scope scope) {
    tree = workspace.tree();
    lock = Lock.of(workspace, scope);
    new PersonalLock(workspace).requireNoRivalOf(lock);
    git = new GitStatus(tree, workspace.environment());
    leftOut = new LeftOut(tree, workspace.environment());
    records = new InstallRecords(workspace, lock, git);
  }

  /** For a skill that is about to move, and that its own scope's lock may not know of. */
  public static void requireInNoOtherLock(Workspace workspace, Entry skill) {
    new PersonalLock(workspace).requireNoOtherLockOf(skill);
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

  public GitStatus git() {
    return git;
  }

  /** The name must be in the lock. */
  public Installation get(String name) {
    leftOut.refuseAnyAt(lock.folderOf(name));
    Optional<InstallRecords.Note> recorded = records.of(lock.folderOf(name));
    return new Installation(tree, lock, name, recorded, conflicts(name, recorded), git);
  }

  /** As {@link LockEntry#conflicts}, whether or not they have been settled since. */
  public SortedMap<String, String> conflictsOf(String name) {
    return conflicts(name, records.of(lock.folderOf(name)));
  }

  /** A conflict goes where its file goes: in the lock if git carries it, or else in the record. */
  private SortedMap<String, String> conflicts(String name, Optional<InstallRecords.Note> recorded) {
    Path folder = tree.real(lock.folderOf(name));
    SortedMap<String, String> conflicts = new TreeMap<>();
    recorded.ifPresent(record -> conflicts.putAll(record.installed().conflicts()));
    conflicts.keySet().removeIf(path -> git.tracks(folder.resolve(path)));
    conflicts.putAll(lock.get(name).orElseThrow().conflicts());
    return conflicts;
  }

  /** Notes that the folder is now of this version. */
  public void record(Installation installation, LockEntry version) {
    boolean isNeedless = installation.gitCarries(version) && version.conflicts().isEmpty();
    records.set(installation.folder(), isNeedless ? Optional.empty() : Optional.of(version));
  }

  /**
   * Moves the skill's entry on. Colleagues are not told of conflicts in files that they never get.
   */
  public void relock(Installation installation, LockEntry entry) {
    LockEntry shared = installation.isIgnored() ? entry.withConflicts(new TreeMap<>()) : entry;
    if (!shared.equals(installation.locked())) {
      lock.putAt(installation.folder(), shared);
    }
  }

  /** For a skill that is new to the lock, whatever an earlier one of its name has left. */
  public void add(String name, LockEntry version) {
    lock.putAt(lock.library().resolve(name), version);
    records.set(lock.folderOf(name), Optional.of(version));
  }

  /**
   * Whether a pull can change this file, which names the folder's version, and leave the folder
   * behind.
   */
  public boolean canMoveApart(Path file, Path folder) {
    return git.tracks(tree.real(file)) && !git.tracksAnythingIn(tree.real(folder));
  }

  /** For a skill whose folder may be of any version: whatever differs from this one is unknown. */
  public void addUnsure(String name, LockEntry version, Map<String, Content> files) {
    SortedMap<String, String> stamps = new TreeMap<>(version.files());
    stamps.replaceAll(
        (path, stamp) ->
            LockEntry.stampOf(files.get(path)).equals(stamp) ? stamp : LockEntry.UNKNOWN);
    lock.putAt(lock.library().resolve(name), version);
    records.set(lock.folderOf(name), Optional.of(version.withFiles(stamps)));
  }

  /**
   * The untracked skills that were installed here, and that someone has since taken out of the
   * lock.
   */
  public List<String> dropped() {
    return records.namesIn(lock.library()).stream()
        .filter(
            name ->
                lock.get(name).isEmpty() && !git.tracksAnythingIn(tree.real(lock.folderOf(name))))
        .toList();
  }

  public Provenance remove(String name) {
    Installation installation = get(name);
    lock.remove(name);
    records.set(installation.folder(), Optional.empty());
    return Provenance.of(installation);
  }

  /** For a skill that comes back from the archive. */
  public void restore(Path folder, Provenance provenance) {
    enter(folder, provenance.locked(), provenance.installed());
  }

  private void enter(Path folder, LockEntry locked, LockEntry installed) {
    lock.requireFree(PathText.name(folder));
    lock.putAt(folder, locked);
    records.set(folder, Optional.of(installed));
  }

  /**
   * {@code asInstalled} gives the files the new name as an update would, which is no edit of the
   * user's.
   */
  public void rename(
      String name, String newName, UnaryOperator<SortedMap<String, Content>> asInstalled) {
    Installation installation = get(name);
    SortedMap<String, Content> before = installation.files();
    SortedMap<String, Content> after = asInstalled.apply(before);
    UnaryOperator<LockEntry> restamp =
        entry ->
            entry
                .withFiles(restamped(entry.files(), before, after))
                .withConflicts(restamped(entry.conflicts(), before, after));
    Provenance provenance = remove(name);
    enter(
        installation.folder().resolveSibling(newName),
        restamp.apply(provenance.locked()),
        restamp.apply(provenance.installed()));
  }

  private static SortedMap<String, String> restamped(
      SortedMap<String, String> stamps, Map<String, Content> before, Map<String, Content> after) {
    SortedMap<String, String> next = new TreeMap<>(stamps);
    before.forEach(
        (path, content) -> next.replace(path, content.stamp(), LockEntry.stampOf(after.get(path))));
    return next;
  }

  public Plan saveRecords() {
    return records.save();
  }

  public Plan save() {
    return Plan.merge(tree, List.of(lock.save(), records.save()));
  }
}
