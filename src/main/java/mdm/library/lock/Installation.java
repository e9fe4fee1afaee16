package mdm.library.lock;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mdm.git.Commits;
import mdm.git.remote.Content;
import mdm.git.status.GitStatus;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.library.DocType;

/**
 * One skill's folder, and the version that each of its files came from.
 *
 * <p>A file that git tracks moves together with the lock, so the lock names its version. Any other
 * file is as {@link InstallRecords} has it. Without a record the lock counts only for a file that
 * equals it, or if no pull can have moved the lock. What is left is unknown, and is never
 * overwritten unasked.
 */
public final class Installation {
  private final FileTree tree;
  private final String name;
  private final Path folder;
  private final Path real;
  private final Path lockFile;
  private final LockEntry locked;
  private final Optional<LockEntry> recorded;
  private final GitStatus git;
  private final Lazy<Set<Path>> rewrittenByGit;
  private final SortedMap<String, String> conflicts;
  private final SortedMap<String, Content> files;
  private final SortedMap<String, String> stamps = new TreeMap<>();
  private final SortedSet<String> unknown = new TreeSet<>();
  private boolean behind;

  Installation(
      FileTree tree,
      Lock lock,
      String name,
      Optional<InstallRecords.Note> note,
      SortedMap<String, String> conflicts,
      GitStatus git) {
    this.conflicts = conflicts;
    this.tree = tree;
    this.name = name;
    this.git = git;
    folder = lock.folderOf(name);
    locked = lock.get(name).orElseThrow();
    lockFile = lock.file();
    recorded = note.map(InstallRecords.Note::installed);
    real = tree.real(folder);
    // Only an old record is merged from, so only then must it be proved that git left the files
    // alone.
    rewrittenByGit =
        note.filter(old -> !old.installed().isSameVersion(locked))
            .map(old -> new Lazy<>(() -> git.trackedSince(real, old.head())))
            .orElseGet(() -> new Lazy<>(Set::of));
    Set<String> shipped = new TreeSet<>(locked.files().keySet());
    recorded.ifPresent(record -> shipped.addAll(record.files().keySet()));
    files = SkillFolder.read(tree, folder, shipped);
    shipped.forEach(this::place);
  }

  private void place(String path) {
    Optional<LockEntry> version = versionOf(path);
    Optional<String> stamp = version.map(entry -> entry.files().get(path));
    stamp.ifPresent(known -> stamps.put(path, known));
    boolean isLocked = locked.files().containsKey(path);
    if (version.isEmpty() && !neverArrived(path)) {
      unknown.add(path);
    }
    if (isLocked || stamp.isPresent()) {
      behind |= version.filter(locked::isSameVersion).isEmpty();
    }
  }

  /** Empty if the file never arrived in this checkout, or if nobody can say. */
  public Optional<LockEntry> versionOf(String path) {
    if (neverArrived(path) || unknown.contains(path)) {
      return Optional.empty();
    }
    // Something other than this git, such as a tool for dotfiles, may have brought the file.
    if (travelsWithLock(path) || wasBroughtUpToLock(path)) {
      return Optional.of(locked);
    }
    if (isOnRecord(path)) {
      return recorded;
    }
    boolean noPullMovesLock = recorded.isEmpty() && !git.tracks(tree.real(lockFile));
    return agreesWithLock(path) || noPullMovesLock ? Optional.of(locked) : Optional.empty();
  }

  /**
   * The files that only their stamps tie to the lock, which a pull may have moved past them. Stamps
   * do not show line endings, nor that an older version brought a file.
   */
  public List<String> unproved() {
    if (recorded.isPresent() || !git.tracks(tree.real(lockFile))) {
      return List.of();
    }
    return files.keySet().stream().filter(path -> !travelsWithLock(path)).toList();
  }

  /** For an {@link #unproved} file that its source shows may be of another version. */
  public void doubt(String path) {
    stamps.remove(path);
    unknown.add(path);
    behind = true;
  }

  /** Whether a pull that moves the lock also brings this file, changes it or takes it away. */
  private boolean travelsWithLock(String path) {
    Path file = real.resolve(path);
    if (git.tracks(file)) {
      return true;
    }
    // Git would have brought it, so its absence, or a file that the lock lacks, is an edit.
    boolean gitWouldCarryIt = git.tracksAnythingIn(real) && !isLeftOutOfGit(file);
    return gitWouldCarryIt && (!files.containsKey(path) || !locked.files().containsKey(path));
  }

  /**
   * Stamps pass over line endings, so a file that also fits the record may still be the old one.
   */
  private boolean wasBroughtUpToLock(String path) {
    String stamp = locked.files().get(path);
    boolean fitsRecord =
        isOnRecord(path) && Objects.equals(stamp, recorded.orElseThrow().files().get(path));
    return files.containsKey(path) && files.get(path).stamp().equals(stamp) && !fitsRecord;
  }

  private boolean isOnRecord(String path) {
    return recorded.isPresent()
        && !LockEntry.UNKNOWN.equals(recorded.get().files().get(path))
        && !rewrittenByGit.get().contains(real.resolve(path));
  }

  /**
   * A clone, a pull or a restore can each leave out what git ignores, so its absence is no edit.
   */
  private boolean neverArrived(String path) {
    if (files.containsKey(path)) {
      return false;
    }
    Path file = real.resolve(path);
    boolean isReplaced =
        files.keySet().stream()
            .anyMatch(own -> path.startsWith(own + "/") || own.startsWith(path + "/"));
    boolean gitLeavesOnlyItOut = isLeftOutOfGit(file) && !git.tracks(file) && !isIgnored();
    return isMissing() || (gitLeavesOnlyItOut && !isReplaced);
  }

  /**
   * A rule that ignores the whole skill says nothing of one file, since the skill was added by
   * force.
   */
  private boolean isLeftOutOfGit(Path file) {
    return git.ignoresApartFrom(real.resolve(DocType.SKILL_FILE), file);
  }

  /** A file that the lock does not list is the user's own. */
  private boolean agreesWithLock(String path) {
    String stamp = locked.files().get(path);
    return stamp == null || LockEntry.stampOf(files.get(path)).equals(stamp);
  }

  public String name() {
    return name;
  }

  public Path folder() {
    return folder;
  }

  public LockEntry locked() {
    return locked;
  }

  /** Those that files may have come from. */
  public List<LockEntry> versions() {
    return Stream.concat(Stream.of(locked), recorded.stream()).distinct().toList();
  }

  public SortedMap<String, Content> files() {
    return files;
  }

  /** Of each file as it was installed, where that is known. */
  public SortedMap<String, String> stamps() {
    return stamps;
  }

  public SortedSet<String> unknown() {
    return unknown;
  }

  public boolean isMissing() {
    return !files.containsKey(DocType.SKILL_FILE);
  }

  /** Whether some of what the lock names has yet to arrive. */
  public boolean isBehind() {
    return behind || isMissing();
  }

  /** The files that the user has changed, added or removed. */
  public List<String> edits() {
    return SkillFolder.differences(stamps, files);
  }

  /** The conflicts that markers could not show, and whose files the user has not changed since. */
  public List<String> undecided() {
    if (isMissing()) {
      return List.of();
    }
    return conflicts.entrySet().stream()
        .filter(
            conflict ->
                SkillFolder.hasStamp(tree, folder.resolve(conflict.getKey()), conflict.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  /** All that is known of the folder, as one record, which stays true if the folder is moved. */
  public LockEntry version() {
    boolean isAllOfRecord = behind && unknown.isEmpty() && !git.tracksAnythingIn(real);
    if (isAllOfRecord && recorded.isPresent()) {
      return recorded.get().withConflicts(conflicts);
    }
    SortedMap<String, String> known = new TreeMap<>(stamps);
    known.keySet().removeIf(path -> !isOfLock(path));
    locked.files().keySet().stream()
        .filter(path -> !isOfLock(path))
        .forEach(path -> known.put(path, LockEntry.UNKNOWN));
    return locked.withFiles(known).withConflicts(conflicts);
  }

  /** A file that upstream has left alone since an older version is of both. */
  private boolean isOfLock(String path) {
    boolean isUnchanged =
        stamps.containsKey(path) && stamps.get(path).equals(locked.files().get(path));
    return isUnchanged || versionOf(path).filter(locked::isSameVersion).isPresent();
  }

  /** The same once the user has chosen their own side of every conflict and unknown file. */
  public LockEntry versionWhenSettled() {
    SortedMap<String, String> known = new TreeMap<>(version().files());
    known.putAll(lockedStampsOfUnknown());
    return version().withFiles(known).withConflicts(new TreeMap<>());
  }

  public SortedMap<String, String> lockedStampsOfUnknown() {
    SortedMap<String, String> found = new TreeMap<>(locked.files());
    found.keySet().retainAll(unknown);
    return found;
  }

  /** The text with this stamp, if the project's own repository has ever held it. */
  public Optional<Content> committed(String stamp) {
    return tree.repositoryOf(real)
        .flatMap(root -> Commits.blob(root, stamp.substring(stamp.indexOf(' ') + 1)))
        .flatMap(bytes -> new Content(bytes, false).stamped(stamp));
  }

  /** Whether git can never bring the skill to a colleague. */
  boolean isIgnored() {
    return !git.tracksAnythingIn(real) && git.ignores(real.resolve(DocType.SKILL_FILE));
  }

  /** Those of these files that a commit of only tracked files would leave out. */
  public List<String> needingGitAdd(Collection<String> paths) {
    if (!git.tracksAnythingIn(real)) {
      return List.of();
    }
    return paths.stream()
        .filter(path -> !git.tracks(real.resolve(path)) && !isLeftOutOfGit(real.resolve(path)))
        .toList();
  }

  /** Of these files, each given with its old path, those that git tracked and now ignores. */
  public List<String> movedOutOfGit(Map<String, String> oldPaths) {
    return oldPaths.keySet().stream()
        .filter(
            path -> git.tracks(real.resolve(oldPaths.get(path))) && git.ignores(real.resolve(path)))
        .toList();
  }

  /** Whether git tracks every file of this version, so that it needs no record. */
  boolean gitCarries(LockEntry version) {
    return version.files().keySet().stream().map(real::resolve).allMatch(git::tracks);
  }
}
