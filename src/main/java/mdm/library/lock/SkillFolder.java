package mdm.library.lock;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;

/** Reads a skill's folder as git would store it. */
public final class SkillFolder {
  private SkillFolder() {}

  /** Git's folder, environments and litter are nobody's edits, so they are left out. */
  public static SortedMap<String, Content> read(FileTree tree, Path folder) {
    return read(tree, folder, Set.of());
  }

  /** The {@code shipped} files count even in a folder that looks as if a tool had filled it. */
  public static SortedMap<String, Content> read(
      FileTree tree, Path folder, Collection<String> shipped) {
    Set<Path> shippedFolders = new HashSet<>();
    shipped.forEach(path -> shippedFolders.addAll(PathText.upwards(folder.resolve(path))));
    SortedMap<String, Content> files = new TreeMap<>();
    for (Path file :
        tree.filesUnder(
            folder, inner -> shippedFolders.contains(inner) || !tree.isMachineMade(inner))) {
      String name = PathText.name(file);
      boolean isStored = tree.isLink(file) || tree.isFile(file);
      if (isStored && !FileTree.isLitter(name) && !FileTree.isMachineFolder(name)) {
        files.put(PathText.relative(folder, file), content(tree, file));
      }
    }
    return files;
  }

  private static Content content(FileTree tree, Path file) {
    Optional<Path> target = tree.linkTarget(file);
    if (target.isPresent()) {
      return new Content(target.get().toString().getBytes(UTF_8), Content.Mode.LINK);
    }
    try {
      return new Content(
          tree.scan(file, Limits.DOCUMENT_BYTES),
          Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE));
    } catch (IOException e) {
      throw Refusal.of("cannot read " + file, e);
    }
  }

  /** Whether the file has this stamp, in any mode. No file at all has the empty stamp. */
  public static boolean hasStamp(FileTree tree, Path file, String stamp) {
    if (tree.isLink(file)) {
      return content(tree, file).stamp().equals(stamp);
    }
    try {
      return tree.isFile(file)
          ? new Content(tree.scan(file, Limits.DOCUMENT_BYTES), false).stamped(stamp).isPresent()
          : stamp.isEmpty();
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * Where a path leads, also through a link whose target has yet to be made, as in a fresh clone.
   */
  public static Path destination(FileTree tree, Path path) {
    Path parent = path.getParent();
    if (parent == null || tree.exists(path)) {
      return path;
    }
    Path place = tree.real(destination(tree, parent)).resolve(PathText.name(path));
    return tree.linkTarget(place)
        .map(target -> place.resolveSibling(target).normalize())
        .orElse(place);
  }

  public static SortedMap<String, String> stamps(Map<String, Content> files) {
    SortedMap<String, String> stamps = new TreeMap<>();
    files.forEach((path, content) -> stamps.put(path, content.stamp()));
    return stamps;
  }

  /** The files that were changed, added or removed. */
  public static List<String> differences(Map<String, String> before, Map<String, Content> now) {
    Map<String, String> after = stamps(now);
    return Stream.concat(before.keySet().stream(), after.keySet().stream())
        .distinct()
        .sorted()
        .filter(path -> !Objects.equals(before.get(path), after.get(path)))
        .toList();
  }
}
