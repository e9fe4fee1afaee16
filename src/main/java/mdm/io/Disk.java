package mdm.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNullElse;

import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The real file system. It remembers what it saw, until it is told to forget. */
public final class Disk implements FileTree {
  private static final Path UP = Path.of("..");
  private static final Path HERE = Path.of(".");

  private final Map<Path, List<String>> listings = new ConcurrentHashMap<>();
  private final Map<Path, Status> statuses = new ConcurrentHashMap<>();
  private final Map<Path, Path> realPaths = new ConcurrentHashMap<>();

  private final Set<Path> opened = ConcurrentHashMap.newKeySet();

  private final Map<Path, Optional<Path>> repositories = new ConcurrentHashMap<>();

  private record Status(Kind kind, boolean link) {}

  @Override
  public Optional<Path> repositoryOf(Path path) {
    Optional<Path> known = repositories.get(path);
    if (known == null) {
      Path parent = path.getParent();
      known =
          hasGit(path)
              ? Optional.of(path)
              : parent == null ? Optional.empty() : repositoryOf(parent);
      repositories.put(path, known);
    }
    return known;
  }

  /** A listing that is at hand saves asking the system. */
  private boolean hasGit(Path folder) {
    List<String> names = listings.get(folder);
    boolean listed = names != null && !names.isEmpty();
    return (listed ? holds(folder, ".git") : isFolder(folder)) && exists(folder.resolve(".git"));
  }

  @Override
  public Kind kind(Path path) {
    return status(path).kind();
  }

  @Override
  public boolean isLink(Path path) {
    return status(path).link();
  }

  @Override
  public Optional<Path> linkTarget(Path path) {
    try {
      return isLink(path) ? Optional.of(Files.readSymbolicLink(path)) : Optional.empty();
    } catch (IOException e) {
      throw Refusal.of("cannot read the link " + path, e);
    }
  }

  /** For after a write. */
  public void forget() {
    listings.clear();
    statuses.clear();
    realPaths.clear();
    repositories.clear();
  }

  /** Whether this file was read, by any of its paths. */
  public boolean wasRead(Path file) {
    return exists(file) && opened.stream().anyMatch(path -> isSameFile(path, file));
  }

  /** True also of hard links, and of two spellings on a disk that ignores case. */
  public static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException missing) {
      return false;
    }
  }

  private Status status(Path path) {
    Status status = statuses.get(path);
    if (status == null) {
      status = stat(path);
      statuses.put(path, status);
    }
    return status;
  }

  private static Status stat(Path path) {
    boolean link = false;
    try {
      BasicFileAttributes attributes =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      link = attributes.isSymbolicLink();
      if (link) {
        attributes = Files.readAttributes(path, BasicFileAttributes.class);
      }
      return new Status(
          attributes.isDirectory()
              ? Kind.FOLDER
              : attributes.isRegularFile() ? Kind.FILE : Kind.SPECIAL,
          link);
    } catch (IOException e) {
      return new Status(Kind.MISSING, link);
    }
  }

  @Override
  public List<String> list(Path folder) {
    List<String> known = listings.get(folder);
    if (known == null) {
      String[] names = requireNonNullElse(folder.toFile().list(), new String[0]);
      Arrays.sort(names);
      known = List.of(names);
      listings.put(folder, known);
    }
    return known;
  }

  @Override
  public byte[] read(Path file, long limit) throws IOException {
    opened.add(file);
    return scan(file, limit);
  }

  @Override
  public byte[] scan(Path file, long limit) throws IOException {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(file, BasicFileAttributes.class);
    } catch (IOException e) {
      throw Files.isSymbolicLink(file)
          ? new IOException(
              "it is a link to " + Files.readSymbolicLink(file) + ", which leads nowhere", e)
          : e;
    }
    if (!attributes.isRegularFile()) {
      throw new IOException(
          attributes.isDirectory()
              ? "it is a folder"
              : "it is a pipe or device, not a regular file");
    }
    if (attributes.size() > limit) {
      throw new IOException(
          "at " + Words.size(attributes.size()) + " it is over the limit of " + Words.size(limit));
    }
    // A stream has less to set up than a channel, but says less of why it cannot open a file.
    try (InputStream in = new FileInputStream(file.toFile())) {
      return in.readAllBytes();
    } catch (FileNotFoundException e) {
      return Files.readAllBytes(file);
    }
  }

  @Override
  public Path real(Path path) {
    Path real = realPaths.get(path);
    if (real == null) {
      Path parent = path.getParent();
      Path realParent = parent == null ? path : real(parent);
      real =
          parent == null
                  || (realParent.equals(parent) && !path.endsWith(UP) && !path.endsWith(HERE))
              ? path
              : realParent.resolve(PathText.name(path)).normalize();
      if (isLink(real) && exists(real)) {
        try {
          real = real.toRealPath();
        } catch (IOException e) {
          throw Refusal.of("cannot follow " + path, e);
        }
      }
      realPaths.put(path, real);
    }
    return real;
  }

  @Override
  public boolean isLocked(Path folder) {
    return isFolder(folder) && !(Files.isReadable(folder) && Files.isExecutable(folder));
  }
}
