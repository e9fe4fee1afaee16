package mdm.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import mdm.io.FileTree;

/** Where links are switched off, as on Windows, git writes each as a file that holds its target. */
public final class LinkText {
  private static final int LONGEST = 512;
  public static final String REMEDY =
      "run 'git config core.symlinks true', delete the file and check it out again; Windows also"
          + " needs Developer Mode";

  private LinkText() {}

  public static Optional<String> targetOf(FileTree tree, Path file) {
    try {
      return tree.isFile(file)
          ? targetIn(tree, file, new String(tree.scan(file, LONGEST), UTF_8))
          : Optional.empty();
    } catch (IOException tooLong) {
      return Optional.empty();
    }
  }

  public static Optional<String> targetIn(FileTree tree, Path file, String text) {
    boolean isPath =
        !text.isBlank()
            && text.length() <= LONGEST
            && text.chars().noneMatch(c -> c < ' ')
            && (text.startsWith("../") || tree.exists(file.resolveSibling(text).normalize()));
    return isPath ? Optional.of(text) : Optional.empty();
  }
}
