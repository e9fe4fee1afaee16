package mdm.git;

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
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.TreeWalk;

/** A work tree as it was at one commit. Whatever lies outside it is read from the disk. */
final class Snapshot implements FileTree {
  private static final int MOST_LINKS = 16;

  private final Store store;
  private final FileTree disk;
  private final Map<Path, ObjectId> blobs = new HashMap<>();
  private final Map<Path, String> links = new HashMap<>();
  private final Map<Path, List<String>> folders = new HashMap<>();
  private final Set<Path> submodules = new HashSet<>();

  private Snapshot(Store store) {
    this.store = store;
    disk = store.disk;
  }

  static FileTree at(Store store, String ref) {
    try (RevWalk walk = new RevWalk(store.repository)) {
      ObjectId id = store.repository.resolve(ref + "^{commit}");
      if (id == null || store.head == null) {
        throw new IOException("git has no such commit, branch or tag");
      }
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(List.of(walk.parseCommit(id), walk.parseCommit(store.head)));
      RevCommit base = walk.next();
      Snapshot snapshot = new Snapshot(store);
      snapshot.load(walk.parseTree(base == null ? id : base));
      return snapshot;
    } catch (IOException | RevisionSyntaxException e) {
      throw new Refusal(
          "cannot compare with '" + ref + "': " + e.getMessage(),
          "check the name, and fetch it first; in GitHub Actions, check out with fetch-depth: 0",
          e);
    }
  }

  private void load(ObjectId tree) throws IOException {
    folders.put(store.root, new ArrayList<>());
    try (TreeWalk walk = new TreeWalk(store.repository)) {
      walk.addTree(tree);
      while (walk.next()) {
        Path path = store.root.resolve(walk.getPathString());
        folders
            .computeIfAbsent(PathText.parent(path), unused -> new ArrayList<>())
            .add(walk.getNameString());
        if (walk.isSubtree()) {
          walk.enterSubtree();
        } else if (FileMode.SYMLINK.equals(walk.getRawMode(0))) {
          links.put(path, store.text(walk.getObjectId(0)));
        } else if (FileMode.GITLINK.equals(walk.getRawMode(0))) {
          submodules.add(path);
        } else {
          blobs.put(path, walk.getObjectId(0));
        }
      }
    }
    folders.values().forEach(Collections::sort);
  }

  private boolean isOutside(Path real) {
    return !real.startsWith(store.root)
        || real.startsWith(store.root.resolve(".git"))
        || submodules.stream().anyMatch(real::startsWith);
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
    ObjectId blob = blobs.get(real);
    if (blob == null) {
      throw new NoSuchFileException(file.toString());
    }
    ObjectLoader loader = store.repository.open(blob);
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
