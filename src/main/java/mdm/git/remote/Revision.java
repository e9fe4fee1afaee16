package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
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
 * the disk, and shows no links.
 */
public final class Revision implements FileTree {
  public static final Path ROOT = Path.of("/source");
  private static final int MOST_LINKS = 16;
  private static final int MOST_FILES = 5000;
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
    Node node = node(path);
    return node == null
        ? Kind.MISSING
        : FileMode.TREE.equals(node.mode())
            ? Kind.FOLDER
            : (node.mode() & FileMode.TYPE_MASK) == FileMode.TYPE_FILE ? Kind.FILE : Kind.SPECIAL;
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
  public Path real(Path path) {
    return path;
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
    Node node = node(file);
    if (node == null || isFolder(file) || FileMode.GITLINK.equals(node.mode())) {
      throw new NoSuchFileException(file.toString());
    }
    ObjectLoader loader = reader.open(node.id());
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

  /**
   * All the files under a folder. With {@code followLinks}, a link gives the content that it leads
   * to; else links are left out.
   */
  public SortedMap<String, Content> files(String path, boolean followLinks) {
    SortedMap<String, Content> files = new TreeMap<>();
    try {
      collect(ROOT.resolve(path), "", followLinks, files, new AtomicLong());
    } catch (IOException e) {
      throw new Refusal(
          "cannot take " + (path.isEmpty() ? "this skill" : path) + ": " + Refusal.reason(e),
          "ask its author to keep plain files in the skill's folder",
          e);
    }
    return files;
  }

  private void collect(
      Path folder, String prefix, boolean followLinks, Map<String, Content> files, AtomicLong bytes)
      throws IOException {
    for (String name : list(folder)) {
      Path path = folder.resolve(name);
      if (kind(path) == Kind.SPECIAL && !followLinks) {
        continue;
      }
      path = followed(path, 0);
      if (files.size() >= MOST_FILES || prefix.length() > 1000) {
        throw new IOException(
            "it has over "
                + Words.number(MOST_FILES)
                + " files, or a link in it leads in a circle");
      }
      if (isFolder(path)) {
        collect(path, prefix + name + "/", followLinks, files, bytes);
      } else {
        byte[] content = read(path, MOST_BYTES);
        if (bytes.addAndGet(content.length) > MOST_BYTES) {
          throw new IOException("it is over the limit of " + Words.size(MOST_BYTES));
        }
        files.put(
            prefix + name,
            new Content(
                content, FileMode.EXECUTABLE_FILE.equals(requireNonNull(node(path)).mode())));
      }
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
    String target = new String(read(place, Limits.SKILL_BYTES), UTF_8);
    Path within = Path.of(PathText.folder(shown)).resolve(target.replace('\0', '?')).normalize();
    if (within.isAbsolute() || within.startsWith("..") || links > MOST_LINKS) {
      throw new IOException(shown + " is a link to " + target + ", outside the source");
    }
    return followed(ROOT.resolve(within), links + 1);
  }
}
