package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import java.util.SortedMap;
import java.util.TreeMap;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import org.eclipse.jgit.errors.LargeObjectException;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.jspecify.annotations.Nullable;

/**
 * The files of one commit of another repository, as a tree under {@link #ROOT}. It never looks at
 * the disk. A link to a file of the commit reads as that file, and any other link is special.
 */
public final class Revision implements FileTree {
  public static final Path ROOT = Path.of("/source");
  private static final int MOST_LINKS = 16;
  private static final int MOST_FILES = 5000;
  private static final int MOST_FOUND = 20_000;
  private static final long MOST_BYTES = 128L << 20;

  private record Node(int mode, ObjectId id) {}

  private final ObjectReader reader;
  private final String commit;
  private final Map<Path, Node> nodes = new HashMap<>();
  private final Map<Path, List<String>> folders = new HashMap<>();

  Revision(ObjectReader reader, RevCommit commit) {
    this.reader = reader;
    this.commit = commit.name();
    nodes.put(ROOT, new Node(FileMode.TYPE_TREE, commit.getTree()));
  }

  public String commit() {
    return commit;
  }

  /** Git's id of the folder; empty if there is none. */
  public String treeOf(String path) {
    return isFolder(ROOT.resolve(path))
        ? requireNonNull(nodes.get(ROOT.resolve(path))).id().name()
        : "";
  }

  private @Nullable Node node(Path path) {
    if (path.startsWith(ROOT) && !path.equals(ROOT)) {
      list(PathText.parent(path));
    }
    return nodes.get(path);
  }

  @Override
  public synchronized Kind kind(Path path) {
    Node node = node(real(path));
    if (node == null) {
      return Kind.MISSING;
    }
    if (FileMode.TREE.equals(node.mode())) {
      return Kind.FOLDER;
    }
    return isRegular(node) ? Kind.FILE : Kind.SPECIAL;
  }

  private static boolean isRegular(Node node) {
    return (node.mode() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  @Override
  public boolean isLink(Path path) {
    return false;
  }

  @Override
  public Optional<Path> linkTarget(Path path) {
    return Optional.empty();
  }

  @Override
  public synchronized Path real(Path path) {
    Node node = node(path);
    if (node == null || !FileMode.SYMLINK.equals(node.mode())) {
      return path;
    }
    return target(path).filter(end -> isRegular(requireNonNull(node(end)))).orElse(path);
  }

  /** Where a path leads through all its links, be that a file or a folder. */
  public synchronized Optional<Path> target(Path path) {
    try {
      return Optional.of(followed(path, 0));
    } catch (IOException leadsNowhere) {
      return Optional.empty();
    }
  }

  @Override
  public synchronized List<String> list(Path folder) {
    if (!folders.containsKey(folder) && isFolder(folder)) {
      List<String> names = new ArrayList<>();
      try {
        for (CanonicalTreeParser entry =
                new CanonicalTreeParser(null, reader, requireNonNull(nodes.get(folder)).id());
            !entry.eof();
            entry.next(1)) {
          String name = entry.getEntryPathString();
          if (name.contains("/") || name.matches("\\.{0,2}")) {
            throw new IOException("it has a file named '" + name + "'");
          }
          names.add(name);
          nodes.put(
              folder.resolve(name), new Node(entry.getEntryRawMode(), entry.getEntryObjectId()));
        }
      } catch (IOException e) {
        throw Refusal.of("cannot read commit " + commit, e);
      }
      Collections.sort(names);
      folders.put(folder, names);
    }
    return folders.getOrDefault(folder, List.of());
  }

  @Override
  public synchronized byte[] read(Path file, long limit) throws IOException {
    if (!isFile(file)) {
      throw new NoSuchFileException(file.toString());
    }
    return blob(real(file), limit);
  }

  private byte[] blob(Path file, long limit) throws IOException {
    ObjectLoader loader = reader.open(requireNonNull(node(file)).id());
    if (loader.getSize() > limit) {
      throw new IOException("it is over the limit of " + Words.size(limit));
    }
    try {
      return loader.getCachedBytes((int) limit);
    } catch (LargeObjectException e) {
      throw new Refusal(
          "ran out of memory while reading " + PathText.relative(ROOT, file),
          "give mdm more with MDM_JAVA_OPTS=-Xmx4g",
          e);
    }
  }

  /** The folders, at any depth, that hold a file of this name. */
  public List<Path> foldersHolding(String name) {
    List<Path> found = new ArrayList<>();
    search(ROOT, name, found, new HashSet<>());
    return found;
  }

  /** Many folders can share one tree, so a tree without the file is searched only once. */
  private void search(Path folder, String name, List<Path> found, Set<ObjectId> without) {
    ObjectId id = requireNonNull(node(folder)).id();
    if (without.contains(id) || folder.getNameCount() > Limits.FOLDER_DEPTH) {
      return;
    }
    int before = found.size();
    for (String inner : list(folder)) {
      if (isFolder(folder.resolve(inner))) {
        search(folder.resolve(inner), name, found, without);
      } else if (inner.equals(name)) {
        found.add(folder);
      }
    }
    if (found.size() > MOST_FOUND) {
      throw new Refusal(
          "the source has over " + Words.number(MOST_FOUND) + " files named " + name,
          "copy the skill that you want into a smaller repository");
    }
    if (found.size() == before) {
      without.add(id);
    }
  }

  /**
   * All the files under a folder. With {@code followLinks}, a link gives the content that it leads
   * to; else links are left out.
   */
  public SortedMap<String, Content> files(String path, boolean followLinks) {
    Gatherer gatherer = new Gatherer(followLinks);
    try {
      gatherer.enter(ROOT.resolve(path), "");
    } catch (IOException e) {
      throw new Refusal(
          "cannot take " + (path.isEmpty() ? "this skill" : path) + ": " + Refusal.reason(e),
          "ask its author to keep plain files in the skill's folder",
          e);
    }
    return gatherer.files;
  }

  /** Reads the files of one folder, within the limits. */
  private final class Gatherer {
    private static final int LONGEST_PATH = 1000;

    private final SortedMap<String, Content> files = new TreeMap<>();
    private final boolean followLinks;
    private int foldersEntered;
    private long bytes;

    Gatherer(boolean followLinks) {
      this.followLinks = followLinks;
    }

    void enter(Path folder, String prefix) throws IOException {
      if (++foldersEntered > MOST_FILES || prefix.length() > LONGEST_PATH) {
        throw new IOException(
            "it has over "
                + Words.number(MOST_FILES)
                + " folders, or a link in it leads in a circle");
      }
      for (String name : list(folder)) {
        Path path = folder.resolve(name);
        if (followLinks || isFolder(path) || isRegular(requireNonNull(node(path)))) {
          take(followed(path, 0), prefix + name);
        }
      }
    }

    private void take(Path path, String shown) throws IOException {
      if (isFolder(path)) {
        enter(path, shown + "/");
        return;
      }
      if (files.size() >= MOST_FILES) {
        throw new IOException("it has over " + Words.number(MOST_FILES) + " files");
      }
      byte[] content = blob(path, MOST_BYTES);
      bytes += content.length;
      if (bytes > MOST_BYTES) {
        throw new IOException("it is over the limit of " + Words.size(MOST_BYTES));
      }
      files.put(
          shown,
          new Content(content, FileMode.EXECUTABLE_FILE.equals(requireNonNull(node(path)).mode())));
    }
  }

  private Path followed(Path path, int links) throws IOException {
    Path place =
        path.equals(ROOT)
            ? path
            : followed(PathText.parent(path), links).resolve(PathText.name(path));
    Node node = node(place);
    String shown = PathText.relative(ROOT, place);
    if (node == null || FileMode.GITLINK.equals(node.mode())) {
      throw new IOException(
          shown + (node == null ? ", to which it links, does not exist" : " is a submodule"));
    }
    if (!FileMode.SYMLINK.equals(node.mode())) {
      return place;
    }
    String target = new String(blob(place, Limits.SKILL_BYTES), UTF_8);
    Path within = Path.of(PathText.folder(shown)).resolve(target.replace('\0', '?')).normalize();
    if (within.isAbsolute() || within.startsWith("..") || links > MOST_LINKS) {
      throw new IOException(shown + " is a link to " + target + ", outside the source");
    }
    return followed(ROOT.resolve(within), links + 1);
  }
}
