package mdm.git.checkout;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;

/** What {@code .gitmodules} declares. */
public final class Submodules {
  private static final Pattern PATH = Pattern.compile("(?m)^\\s*path\\s*=\\s*\"?(.*?)\"?\\s*$");

  private Submodules() {}

  /** Those at or below a real path, whether or not they were fetched. */
  public static List<Path> within(FileTree tree, Path real) {
    return tree
        .repositoryOf(PathText.parent(real))
        .map(root -> of(tree, root))
        .orElse(List.of())
        .stream()
        .filter(folder -> folder.startsWith(real))
        .toList();
  }

  public static List<Path> of(FileTree tree, Path root) {
    Path file = root.resolve(".gitmodules");
    return !tree.isFile(file)
        ? List.of()
        : PATH.matcher(Document.read(tree, file, Limits.SKILL_BYTES).text())
            .results()
            .map(path -> root.resolve(path.group(1)).normalize())
            .toList();
  }

  /**
   * Git keeps a submodule's or a linked work tree's path in places that a plain move would miss.
   */
  public static void requireMovable(
      FileTree tree, Path real, Function<Path, String> shown, String remedy) {
    Stream.concat(
            within(tree, real).stream(),
            Stream.of(real).filter(folder -> tree.isFile(folder.resolve(".git"))))
        .findFirst()
        .ifPresent(
            folder -> {
              throw new Refusal(
                  shown.apply(folder)
                      + " is a git submodule or linked work tree, which only git can move",
                  remedy);
            });
  }
}
