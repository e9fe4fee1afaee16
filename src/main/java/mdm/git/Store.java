package mdm.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import mdm.document.text.TextFile;
import mdm.git.checkout.Ignores;
import mdm.git.checkout.Sparse;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.PathText;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/** One open repository: its commits, blobs and work tree. Not for use by several threads. */
final class Store implements AutoCloseable {
  private static final int LARGEST_BLOB = 2 << 20;

  /** A larger file is nearly always generated, and costs most of the time of a search. */
  private static final int LARGEST_SEARCHED = 256 << 10;

  private static final int MOST_NEW_FILES = 5000;

  final FileTree disk;
  final Path root;
  final Repository repository;
  final @Nullable ObjectId head;
  private final Environment environment;
  private final ObjectReader reader;
  private final RevWalk walk;
  private final Runnable onMissingObjects;
  private final Map<ObjectId, Map<String, TreeDiff.FileChange>> diffs = new HashMap<>();
  private final Map<String, Map<String, ObjectId>> foldersAtHead = new HashMap<>();
  private final Map<ObjectId, Path> unsaved = new HashMap<>();
  private @Nullable Map<String, ObjectId> headFiles;
  final Replacements replacements;
  final Sparse sparse;
  private final Map<ObjectId, Renames> renames = new HashMap<>();
  private @Nullable Renames uncommitted;
  private @Nullable Set<String> staged;
  private final List<Repository> submodules = new ArrayList<>();

  Store(FileTree disk, Path root, String end, Environment environment, Runnable onMissingObjects)
      throws IOException {
    this.environment = environment;
    this.disk = disk;
    this.root = root;
    this.onMissingObjects = onMissingObjects;
    repository = Repositories.open(root, true);
    String format = repository.getConfig().getString("extensions", null, "objectformat");
    if (format != null && !format.equals("sha1")) {
      throw new IOException("it uses " + format + " object ids");
    }
    head = repository.resolve(end);
    replacements = Replacements.of(repository);
    sparse = new Sparse(disk, root);
    reader = replacements.reader();
    walk = new RevWalk(reader);
  }

  Commit commit(ObjectId id) throws IOException {
    RevCommit commit = walk.parseCommit(id);
    PersonIdent author = commit.getAuthorIdent();
    Instant time =
        author == null ? Instant.ofEpochSecond(commit.getCommitTime()) : author.getWhenAsInstant();
    return new Commit(
        id.name(),
        time,
        LocalDate.ofInstant(time, author == null ? ZoneOffset.UTC : author.getZoneId()),
        author == null ? "" : author.getName(),
        commit.getShortMessage());
  }

  Map<String, TreeDiff.FileChange> diff(ObjectId id) throws IOException {
    Map<String, TreeDiff.FileChange> changes = diffs.get(id);
    if (changes == null) {
      RevCommit commit = walk.parseCommit(id);
      for (RevCommit parent : commit.getParents()) {
        walk.parseHeaders(parent);
      }
      changes =
          TreeDiff.of(reader, commit).stream()
              .collect(
                  Collectors.toMap(
                      TreeDiff.FileChange::path, change -> change, (first, second) -> first));
      diffs.put(id, changes);
    }
    return changes;
  }

  boolean isAncestor(ObjectId earlier, ObjectId later) throws IOException {
    walk.reset();
    return walk.isMergedInto(walk.parseCommit(earlier), walk.parseCommit(later));
  }

  /** Whether the commit moved another file over this one. */
  boolean wasOverwritten(ObjectId commit, String path) throws IOException {
    Map<String, TreeDiff.FileChange> changes = diff(commit);
    ObjectId now = requireNonNull(changes.get(path)).after();
    return changes.values().stream()
        .anyMatch(other -> other.after() == null && Objects.equals(other.before(), now));
  }

  boolean isStaged(String path) {
    if (staged == null) {
      staged = Tracked.files(root);
    }
    return staged.contains(path);
  }

  Renames renames(ObjectId commit) throws IOException {
    Renames known = renames.get(commit);
    if (known == null) {
      known = findRenames(commit);
      renames.put(commit, known);
    }
    return known;
  }

  private Renames findRenames(ObjectId commit) throws IOException {
    Map<String, ObjectId> removed = new TreeMap<>();
    Map<String, ObjectId> added = new TreeMap<>();
    for (TreeDiff.FileChange change : diff(commit).values()) {
      if (change.after() == null && change.before() != null) {
        removed.put(change.path(), change.before());
      }
      if (change.before() == null && change.after() != null) {
        added.put(change.path(), change.after());
      }
    }
    return new Renames(removed, added, this::text);
  }

  /** Between the last commit and the work tree, staged or not. */
  Renames uncommittedRenames() throws IOException {
    if (uncommitted == null) {
      uncommitted = findUncommittedRenames();
    }
    return uncommitted;
  }

  private Renames findUncommittedRenames() throws IOException {
    Ignores ignores = Ignores.onThisMachine(disk, root, environment);
    Map<String, ObjectId> removed = new TreeMap<>(headFiles());
    Map<String, ObjectId> added = new TreeMap<>();
    for (Path file : disk.filesUnder(root, ignores::isOwnFolder)) {
      String path = PathText.relative(root, file);
      if (removed.remove(path) == null
          && added.size() < MOST_NEW_FILES
          && (!ignores.covers(file) || isStaged(path))) {
        workingId(file, false)
            .ifPresent(
                id -> {
                  added.put(path, id);
                  unsaved.put(id, file);
                });
      }
    }
    removed
        .keySet()
        .removeIf(
            path ->
                disk.holds(PathText.parent(root.resolve(path)), PathText.name(path))
                    && disk.real(root.resolve(path)).equals(root.resolve(path))
                    && ignores.covers(root.resolve(path)));
    removed.keySet().removeIf(path -> sparse.leavesOutFile(root.resolve(path)));
    return new Renames(removed, added, this::text);
  }

  /** The id that the file would have in git; with {@code asLf}, after git's CRLF conversion. */
  Optional<ObjectId> workingId(Path file, boolean asLf) {
    try (ObjectInserter.Formatter formatter = new ObjectInserter.Formatter()) {
      byte[] bytes =
          disk.isLink(file)
              ? disk.linkTarget(file).orElseThrow().toString().getBytes(UTF_8)
              : disk.scan(file, LARGEST_BLOB);
      return Optional.of(
          formatter.idFor(
              Constants.OBJ_BLOB,
              asLf
                  ? new String(bytes, ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1)
                  : bytes));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** One file of the last commit. Only its folder is listed, and that only once. */
  @Nullable ObjectId atHead(String path) throws IOException {
    return head == null ? null : filesAtHead(head, PathText.folder(path)).get(PathText.name(path));
  }

  private Map<String, ObjectId> filesAtHead(ObjectId commit, String folder) throws IOException {
    Map<String, ObjectId> files = foldersAtHead.get(folder);
    if (files == null) {
      files = new HashMap<>();
      String own = folder.replaceFirst("/$", "");
      // A folder is listed under its name and a slash, so no file is taken for one.
      ObjectId tree =
          folder.isEmpty()
              ? walk.parseTree(commit)
              : filesAtHead(commit, PathText.folder(own)).get(PathText.name(own) + "/");
      for (CanonicalTreeParser entry =
              tree == null ? null : new CanonicalTreeParser(null, reader, tree);
          entry != null && !entry.eof();
          entry.next()) {
        files.put(
            entry.getEntryPathString() + (FileMode.TREE.equals(entry.getEntryRawMode()) ? "/" : ""),
            entry.getEntryObjectId());
      }
      foldersAtHead.put(folder, files);
    }
    return files;
  }

  @Nullable ObjectId blobAt(ObjectId commit, String path) throws IOException {
    try (TreeWalk tree = TreeWalk.forPath(reader, path, walk.parseTree(commit))) {
      return tree == null || tree.isSubtree() ? null : tree.getObjectId(0);
    }
  }

  @Nullable ObjectId blobBefore(ObjectId commit, String path) throws IOException {
    RevCommit parsed = walk.parseCommit(commit);
    return parsed.getParentCount() == 0 ? null : blobAt(parsed.getParent(0), path);
  }

  List<TreeDiff.FileChange> between(ObjectId earlier, ObjectId later) throws IOException {
    return TreeDiff.of(reader, walk.parseTree(later), walk.parseTree(earlier));
  }

  /** The last commit's version of each file that may have been staged, edited or removed since. */
  Map<String, ObjectId> versionsChangedSinceHead() throws IOException {
    Map<String, ObjectId> changed = new HashMap<>(headFiles());
    DirCache index;
    try {
      index = index();
    } catch (IOException | IllegalArgumentException sparseOrSplit) {
      return changed;
    }
    for (int i = 0; i < index.getEntryCount(); i++) {
      DirCacheEntry entry = index.getEntry(i);
      File file = root.resolve(entry.getPathString()).toFile();
      if (file.lastModified() == entry.getLastModifiedInstant().toEpochMilli()
          && file.length() == entry.getLength()) {
        changed.remove(entry.getPathString(), entry.getObjectId());
      }
    }
    return changed;
  }

  /** What is found in each version of a file, if anything is. Any thread may ask. */
  Map<Integer, Set<String>> search(
      String path,
      Map<Integer, Optional<ObjectId>> versions,
      BiFunction<String, byte[], Set<String>> search) {
    Map<Integer, Set<String>> found = new HashMap<>();
    try (ObjectReader own = replacements.reader()) {
      versions.forEach(
          (moment, version) ->
              version.ifPresent(blob -> found.put(moment, search.apply(path, bytes(own, blob)))));
    }
    found.values().removeIf(Set::isEmpty);
    return found;
  }

  Optional<Commit> commitAt(Instant time) throws IOException {
    for (RevCommit at = head == null ? null : walk.parseCommit(head);
        at != null;
        at = at.getParentCount() == 0 ? null : walk.parseCommit(at.getParent(0))) {
      if (at.getCommitTime() <= time.getEpochSecond()) {
        return Optional.of(commit(at));
      }
    }
    return Optional.empty();
  }

  /** Empty for a blob that is large, or was never downloaded. */
  private byte[] bytes(ObjectReader reader, ObjectId blob) {
    try {
      return reader.getObjectSize(blob, Constants.OBJ_BLOB) > LARGEST_SEARCHED
          ? new byte[0]
          : reader.open(blob).getCachedBytes(LARGEST_SEARCHED);
    } catch (MissingObjectException e) {
      onMissingObjects.run();
      return new byte[0];
    } catch (IOException | LargeObjectException e) {
      return new byte[0];
    }
  }

  Map<String, ObjectId> headFiles() throws IOException {
    if (headFiles == null) {
      Map<String, ObjectId> files = new HashMap<>();
      if (head != null) {
        try (TreeWalk tree = new TreeWalk(reader)) {
          tree.addTree(walk.parseTree(head));
          tree.setRecursive(true);
          while (tree.next()) {
            files.put(tree.getPathString(), tree.getObjectId(0));
          }
        }
      }
      headFiles = files;
    }
    return headFiles;
  }

  /** Whether the commit has a file or a folder at the path. */
  boolean holds(@Nullable ObjectId commit, String path) throws IOException {
    if (commit == null || path.isEmpty()) {
      return false;
    }
    try (TreeWalk tree = TreeWalk.forPath(reader, path, walk.parseTree(commit))) {
      return tree != null;
    }
  }

  /** The index that a commit would be made from: a hook may be given one of its own. */
  DirCache index() throws IOException {
    Optional<Path> given = environment.get("GIT_INDEX_FILE").map(root::resolve);
    return given.isPresent()
        ? DirCache.read(given.get().toFile(), repository.getFS())
        : repository.readDirCache();
  }

  /** Empty for a blob that is binary, huge, or was never downloaded. */
  String text(@Nullable ObjectId blob) {
    if (blob == null) {
      return "";
    }
    try {
      Path file = unsaved.get(blob);
      return TextFile.decode(
              file != null
                  ? disk.scan(file, LARGEST_BLOB)
                  : reader.open(blob).getCachedBytes(LARGEST_BLOB))
          .text();
    } catch (MissingObjectException e) {
      onMissingObjects.run();
      return "";
    } catch (IOException | LargeObjectException e) {
      return "";
    }
  }

  /** Stays open as long as this one. */
  Repository submodule(Path folder) throws IOException {
    Repository opened = Repositories.open(folder, true);
    submodules.add(opened);
    return opened;
  }

  @Override
  public void close() {
    submodules.forEach(Repository::close);
    walk.close();
    reader.close();
    repository.close();
  }
}
