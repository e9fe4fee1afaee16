package mdm.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;

/**
 * A work tree as one commit or the index has it. Whatever lies outside it is read from the disk.
 */
final class Snapshot implements FileTree {
  private static final int MOST_LINKS = 16;

  private final Store store;
  private final FileTree disk;
  private final Map<Path, Blob> blobs = new HashMap<>();
  private final Map<Path, String> links = new HashMap<>();
  private final Map<Path, List<String>> folders = new HashMap<>();
  private final Set<Path> unknown = new HashSet<>();

  private record Blob(Repository repository, ObjectId id) {}

  private Snapshot(Store store) {
    this.store = store;
    disk = store.disk;
    folders.put(store.root, new ArrayList<>(List.of(".git")));
  }

  static FileTree ofIndex(Store store) {
    Snapshot snapshot = new Snapshot(store);
    try {
      DirCache index = store.index();
      for (int i = 0; i < index.getEntryCount(); i++) {
        DirCacheEntry entry = index.getEntry(i);
        if (!entry.isIntentToAdd()
            && (entry.isMerged() || entry.getStage() == DirCacheEntry.STAGE_2)) {
          snapshot.add(
              store.repository,
              store.root.resolve(entry.getPathString()),
              entry.getRawMode(),
              entry.getObjectId());
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new Refusal(
          "--staged cannot read git's index: " + e.getMessage(),
          "run without --staged; or, if the index is sparse or split, set index.sparse and"
              + " core.splitIndex to false",
          e);
    }
    snapshot.folders.values().forEach(Collections::sort);
    return snapshot;
  }

  /** Where the current branch left {@code ref}; empty for HEAD before the first commit. */
  static Optional<Commit> baseOf(Store store, String ref) {
    if (store.head == null && ref.equals(Constants.HEAD)) {
      return Optional.empty();
    }
    try (RevWalk walk = new RevWalk(store.repository)) {
      ObjectId id = store.repository.resolve(ref + "^{commit}");
      if (id == null || store.head == null) {
        throw new IOException("git has no such commit, branch or tag");
      }
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(List.of(walk.parseCommit(id), walk.parseCommit(store.head)));
      RevCommit base = walk.next();
      return Optional.of(store.commit(base == null ? id.copy() : base.copy()));
    } catch (IOException | RevisionSyntaxException e) {
      throw cannotCompare(ref, e);
    }
  }

  static FileTree at(Store store, String ref) {
    Snapshot snapshot = new Snapshot(store);
    Commit base = baseOf(store, ref).orElse(null);
    if (base == null) {
      return snapshot;
    }
    try {
      ObjectId tree = store.repository.parseCommit(ObjectId.fromString(base.id())).getTree();
      snapshot.load(store.repository, store.root, tree);
      return snapshot;
    } catch (IOException e) {
      throw cannotCompare(ref, e);
    }
  }

  private static Refusal cannotCompare(String ref, Exception cause) {
    return new Refusal(
        "cannot compare with '" + ref + "': " + cause.getMessage(),
        "check the name, and fetch it first; in GitHub Actions, check out with fetch-depth: 0",
        cause);
  }

  private void load(Repository repository, Path root, ObjectId tree) throws IOException {
    try (TreeWalk walk = new TreeWalk(repository)) {
      walk.addTree(tree);
      walk.setRecursive(true);
      while (walk.next()) {
        add(
            repository,
            root.resolve(walk.getPathString()),
            walk.getRawMode(0),
            walk.getObjectId(0));
      }
    }
    folders.values().forEach(Collections::sort);
  }

  private void add(Repository repository, Path path, int mode, ObjectId id) throws IOException {
    enter(path);
    if (FileMode.SYMLINK.equals(mode)) {
      links.put(path, new String(repository.open(id).getBytes(), UTF_8));
    } else if (FileMode.GITLINK.equals(mode)) {
      loadSubmodule(path, id);
    } else {
      blobs.put(path, new Blob(repository, id));
    }
  }

  private void enter(Path path) {
    Path parent = PathText.parent(path);
    if (!folders.containsKey(parent)) {
      enter(parent);
    }
    folders.computeIfAbsent(parent, unused -> new ArrayList<>()).add(PathText.name(path));
  }

  /** At the commit that is recorded for it. Where that was never fetched, the disk stands in. */
  private void loadSubmodule(Path path, ObjectId commit) {
    try {
      Repository repository = store.submodule(path);
      ObjectId tree = repository.parseCommit(commit).getTree();
      folders.put(path, new ArrayList<>(List.of(".git")));
      load(repository, path, tree);
    } catch (IOException e) {
      unknown.add(path);
    }
  }

  private boolean isOutside(Path real) {
    return !real.startsWith(store.root)
        || (PathText.of(real) + "/").contains("/.git/")
        || unknown.stream().anyMatch(real::startsWith);
  }

  @Override
  public Kind kind(Path path) {
    Path real = real(path);
    return isOutside(real)
        ? disk.kind(real)
        : blobs.containsKey(real)
            ? Kind.FILE
            : folders.containsKey(real) ? Kind.FOLDER : Kind.MISSING;
  }

  @Override
  public boolean isLink(Path path) {
    Path place = real(PathText.parent(path)).resolve(PathText.name(path));
    return isOutside(place) ? disk.isLink(place) : links.containsKey(place);
  }

  @Override
  public Optional<Path> linkTarget(Path path) {
    Path place = real(PathText.parent(path)).resolve(PathText.name(path));
    return isOutside(place)
        ? disk.linkTarget(place)
        : Optional.ofNullable(links.get(place)).map(Path::of);
  }

  @Override
  public List<String> list(Path folder) {
    Path real = real(folder);
    return isOutside(real) ? disk.list(real) : folders.getOrDefault(real, List.of());
  }

  @Override
  public byte[] read(Path file, long limit) throws IOException {
    Path real = real(file);
    if (isOutside(real)) {
      return disk.read(real, limit);
    }
    Blob blob = blobs.get(real);
    if (blob == null) {
      throw new NoSuchFileException(file.toString());
    }
    ObjectLoader loader = blob.repository().open(blob.id());
    if (loader.getSize() > limit) {
      throw new IOException("it is over the limit of " + Words.size(limit));
    }
    return loader.getCachedBytes((int) limit);
  }

  @Override
  public Path real(Path path) {
    return real(path, 0);
  }

  private Path real(Path path, int followed) {
    Path parent = path.getParent();
    if (parent == null) {
      return path;
    }
    Path place = real(parent, followed).resolve(PathText.name(path)).normalize();
    String target = links.get(place);
    if (target != null && followed < MOST_LINKS) {
      return real(place.resolveSibling(target).normalize(), followed + 1);
    }
    return isOutside(place) ? disk.real(place) : place;
  }
}
