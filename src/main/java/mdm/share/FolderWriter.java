package mdm.share;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.write.Modes;
import mdm.io.write.Plan;
import mdm.library.DocType;
import mdm.library.lock.SkillFolder;
import org.jspecify.annotations.Nullable;

/** Plans the steps that turn the files of a folder into others. No mode gets wider on the way. */
final class FolderWriter {
  private final FileTree tree;
  private final Plan plan;
  private final Path folder;

  FolderWriter(FileTree tree, Plan plan, Path folder) {
    this.tree = tree;
    this.plan = plan;
    this.folder = SkillFolder.destination(tree, folder);
  }

  /** {@code oldPaths} says where each renamed file was, so that it keeps its permissions. */
  Plan change(
      Map<String, Content> before, Map<String, Content> after, Map<String, String> oldPaths) {
    before.forEach(
        (path, old) -> {
          if (!staysInPlace(old, after.get(path))) {
            remove(path, old);
          }
        });
    after.forEach(
        (path, now) -> {
          Content old = before.get(path);
          if (old == null || !staysInPlace(old, now)) {
            Optional<String> model =
                Stream.of(oldPaths.getOrDefault(path, ""), DocType.SKILL_FILE)
                    .filter(before::containsKey)
                    .findFirst();
            create(path, now, model.map(folder::resolve).filter(tree::isFile));
          } else if (!old.equals(now)) {
            replace(folder.resolve(path), old, now);
          }
        });
    return plan;
  }

  /** Writes the files of another folder here, with the permissions that they have there. */
  Plan copy(Path from, Map<String, Content> files) {
    files.forEach((path, content) -> create(path, content, Optional.of(from.resolve(path))));
    return plan;
  }

  private static boolean staysInPlace(Content old, @Nullable Content now) {
    return now != null && (old.equals(now) || (!old.isLink() && !now.isLink()));
  }

  private void remove(String path, Content old) {
    Path file = folder.resolve(path);
    if (old.isLink()) {
      plan.unlink(file, tree.linkTarget(file).orElseThrow());
    } else {
      plan.delete(file, old.bytes());
    }
    PathText.upwards(PathText.parent(file)).stream()
        .takeWhile(above -> !above.equals(folder))
        .forEach(plan::removeIfEmpty);
  }

  private void replace(Path file, Content old, Content now) {
    plan.replace(
        file, old.bytes(), now.bytes(), old.mode() == now.mode() ? null : modeLike(file, now));
  }

  /** A new file is as private as its model. Without one, the umask decides. */
  private void create(String path, Content content, Optional<Path> model) {
    Path file = folder.resolve(path);
    if (tree.isFolder(file) && !tree.isLink(file)) {
      plan.removeIfEmpty(file);
    }
    if (content.isLink()) {
      plan.link(file, Path.of(new String(content.bytes(), UTF_8)));
      return;
    }
    plan.create(
        file,
        content.bytes(),
        model.map(like -> modeLike(like, content)).orElseGet(() -> defaultMode(content)));
  }

  /** Java cannot ask for the umask, but the nearest folder shows what it allows. */
  private @Nullable Set<PosixFilePermission> defaultMode(Content content) {
    if (!content.executable()) {
      return null;
    }
    Set<PosixFilePermission> mode = PosixFilePermissions.fromString("rwxr-xr-x");
    PathText.upwards(folder).stream()
        .filter(tree::isFolder)
        .limit(1)
        .forEach(nearest -> mode.retainAll(Modes.commonTo(List.of(nearest))));
    return mode;
  }

  /** Those who may read the model may run the file, if it is executable. */
  private static Set<PosixFilePermission> modeLike(Path model, Content content) {
    String plain = PosixFilePermissions.toString(Modes.commonTo(List.of(model))).replace('x', '-');
    return PosixFilePermissions.fromString(
        content.executable() ? plain.replaceAll("r(.)-", "r$1x") : plain);
  }
}
