package mdm.io.write;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import mdm.io.FileTree;
import mdm.io.PathText;

/**
 * The files as a plan will leave them, so that its result can be read before anything is written.
 */
final class Preview implements FileTree {
  private static final int MOST_LINKS = 40;

  private final FileTree before;
  private final Moves moves;
  private final Map<Path, byte[]> contents = new HashMap<>();
  private final Map<Path, Path> copies = new HashMap<>();
  private final Map<Path, Path> links = new HashMap<>();
  private final Places cleared = new Places();
  private final Map<Path, Set<String>> arrivals = new HashMap<>();
  private final Map<Path, Path> realPaths = new ConcurrentHashMap<>();
  private final Map<Path, List<String>> listings = new ConcurrentHashMap<>();

  Preview(FileTree before, Plan plan) {
    this.before = before;
    moves = plan.moves();
    for (Change change : plan.changes()) {
      Path path = plan.destination(change);
      if (!(change instanceof Change.Move)) {
        cleared.add(path);
      }
      if (change.removes()) {
        continue;
      }
      for (Path at = path; at.getParent() != null; at = PathText.parent(at)) {
        arrivals
            .computeIfAbsent(PathText.parent(at), unused -> new HashSet<>())
            .add(PathText.name(at));
      }
      if (change instanceof Change.Copy copy) {
        copies.put(path, before.real(copy.from()));
      } else if (change instanceof Change.Link link) {
        links.put(path, link.target());
      } else if (change instanceof Change.Create create) {
        contents.put(path, create.content());
      } else if (change instanceof Change.Replace replace) {
        contents.put(path, replace.after());
      } else if (change instanceof Change.MakeFolder) {
        arrivals.putIfAbsent(path, new HashSet<>());
      }
    }
  }

  /** Where the thing at this place is today; empty if the plan leaves nothing old there. */
  private Optional<Path> origin(Path place) {
    return cleared.cover(place) ? Optional.ofNullable(copies.get(place)) : moves.before(place);
  }

  private Optional<Path> targetAt(Path place) {
    return Optional.ofNullable(links.get(place))
        .or(() -> origin(place).flatMap(before::linkTarget));
  }

  @Override
  public Optional<Path> linkTarget(Path path) {
    return targetAt(real(PathText.parent(path)).resolve(PathText.name(path)));
  }

  @Override
  public boolean isLink(Path path) {
    return linkTarget(path).isPresent();
  }

  @Override
  public Kind kind(Path path) {
    return kindAt(real(path));
  }

  private Kind kindAt(Path real) {
    if (contents.containsKey(real)) {
      return Kind.FILE;
    }
    if (arrivals.containsKey(real)) {
      return Kind.FOLDER;
    }
    return targetAt(real).isPresent()
        ? Kind.MISSING
        : origin(real).map(before::kind).orElse(Kind.MISSING);
  }

  @Override
  public List<String> list(Path folder) {
    return listings.computeIfAbsent(
        real(folder),
        real -> {
          Set<String> names = new TreeSet<>(arrivals.getOrDefault(real, Set.of()));
          origin(real).map(before::list).orElse(List.of()).stream()
              .filter(name -> origin(real.resolve(name)).isPresent())
              .forEach(names::add);
          return List.copyOf(names);
        });
  }

  @Override
  public byte[] read(Path file, long limit) throws IOException {
    Path real = real(file);
    byte[] content = contents.get(real);
    return content != null
        ? content
        : before.read(
            origin(real).orElseThrow(() -> new NoSuchFileException(file.toString())), limit);
  }

  @Override
  public Path real(Path path) {
    return real(path, 0);
  }

  private Path real(Path path, int followed) {
    Path real = realPaths.get(path);
    if (real == null) {
      Path parent = path.getParent();
      Path place =
          parent == null ? path : real(parent, followed).resolve(PathText.name(path)).normalize();
      real =
          targetAt(place)
              .filter(target -> followed < MOST_LINKS)
              .map(target -> real(place.resolveSibling(target), followed + 1))
              .filter(end -> kindAt(end) != Kind.MISSING)
              .orElse(place);
      realPaths.put(path, real);
    }
    return real;
  }
}
