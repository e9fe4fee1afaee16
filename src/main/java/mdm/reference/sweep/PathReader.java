package mdm.reference.sweep;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.markdown.Address;
import mdm.document.markdown.Anchors;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Workspace;

/** Reads the path that a name stands in, in text of any language, and says where it leads. */
final class PathReader {
  private static final int LONGEST = 400;

  /** A variable that stands for a project or a plugin. Any other could be anywhere. */
  private static final Pattern ROOT_VARIABLE =
      Pattern.compile(
          "(?i)(?:\\$[{(]?|\\{\\{?"
              + " ?|%)(?:\\w*(?:plugin|repo|project|git|workspace)[\\w-]*|root(?:_dir)?|github\\.workspace)(?:"
              + " ?\\}\\}?|[)%])?\\\\?\"?$");

  private static final Pattern FROM_HOME = Pattern.compile("(?:~|\\$\\{?HOME\\}?)/(\\S*)$");

  private final FileTree tree;
  private final Subject subject;
  private final List<Path> tops;
  private final Path userHome;
  private final String manifestFolder;

  PathReader(Workspace workspace, Subject subject, List<Path> tops) {
    tree = workspace.tree();
    this.subject = subject;
    this.tops = tops;
    userHome = workspace.environment().home();
    manifestFolder = workspace.host().manifestFolder();
  }

  private static boolean inPath(char c) {
    return Anchors.isWordCharacter(c) || "._~+@%-/\\".indexOf(c) >= 0;
  }

  /**
   * Empty if the name stands in no path, or in one to something else.
   *
   * @param name the subject's whole file name
   * @param moreBases folders that the file's paths may count from, besides those above it
   */
  Optional<Naming.Kind> read(Path file, String text, Span name, List<Path> moreBases) {
    int start = name.start();
    while (start > Math.max(0, name.start() - LONGEST) && inPath(text.charAt(start - 1))) {
      start--;
    }
    int end = name.end();
    while (end < Math.min(text.length(), name.end() + LONGEST) && inPath(text.charAt(end))) {
      end++;
    }
    String before =
        text.substring(start, name.start()).replaceAll("\\\\+", "/").replaceFirst("^@", "");
    String after =
        text.substring(name.end(), end).replaceAll("\\\\+", "/").replaceFirst("\\.+$", "");
    if (!before.isEmpty() && !before.endsWith("/")) {
      return Optional.empty();
    }
    String child = after.startsWith("/") ? after.substring(1).split("/", 2)[0] : "";
    boolean enters = !child.isEmpty() && tree.holds(subject.real(), child);
    // Alone, or after one slash, a folder's name is more often a word, a command or a route.
    if (subject.isFolder() && before.length() <= 1 && !enters) {
      return Optional.empty();
    }
    List<Path> bases =
        Stream.concat(
                PathText.upwards(PathText.parent(file)).stream()
                    .filter(
                        folder ->
                            folder.equals(PathText.parent(file))
                                || tops.stream().anyMatch(folder::startsWith)),
                moreBases.stream())
            .toList();
    int slash = start + Math.max(0, text.substring(start, name.start()).indexOf('/'));
    String path = before;
    if (ROOT_VARIABLE.matcher(text.substring(Math.max(0, slash - 60), slash)).find()) {
      path = before.substring(before.indexOf('/') + 1);
      bases = bases.stream().filter(this::mayBeARoot).toList();
    } else if (start > 0
        && "$})*>".indexOf(text.charAt(start - 1)) >= 0
        && (before.startsWith("/") || text.charAt(start - 1) == '$')) {
      bases = List.of();
    } else if (before.startsWith("/")) {
      bases = Stream.concat(Stream.of(file.getRoot()), tops.stream()).toList();
      path = before.substring(1);
    } else if (before.equals("../") && mayBeRunInTheProject(file, after)) {
      return Optional.of(hasRival(after) ? Naming.Kind.NAMES : Naming.Kind.BREAKS);
    } else if (before.startsWith("../") || (before.isEmpty() && !subject.isFolder())) {
      bases = List.of(PathText.parent(file));
    } else if (subject.isFolder() && (before.isEmpty() || before.equals("./"))) {
      bases = withoutAGuess(bases, subject.fileName() + after);
    }
    if (isAnotherInHome(text.substring(Math.max(0, start - 7), start) + before)) {
      return Optional.empty();
    }
    for (Path base : bases) {
      Path place =
          tree.spelled(
              base.resolve(Address.of(path).decodedPath() + subject.fileName()).normalize());
      if (tree.exists(place)) {
        return subject.places().contains(tree.real(place))
            ? Optional.of(Naming.Kind.EXACT)
            : Optional.empty();
      }
    }
    boolean underItsParent = ("/" + before).endsWith("/" + PathText.name(library()) + "/");
    return underItsParent
            || enters
            || (!subject.isFolder() && before.isEmpty() && subject.entry() != null)
        ? Optional.of(Naming.Kind.BREAKS)
        : Optional.empty();
  }

  /**
   * In a skill, deploy/scripts/ is likelier the project's than that of the skill called deploy. So
   * the library is a base only for a file that no other base has.
   */
  private List<Path> withoutAGuess(List<Path> bases, String path) {
    Path library = library();
    boolean isOwnFolderOrTop = library.equals(bases.get(0)) || tops.contains(library);
    List<Path> others = bases.stream().filter(base -> !base.equals(library)).toList();
    boolean isOnlyThere =
        tree.isFile(library.resolve(path))
            && others.stream().noneMatch(base -> tree.exists(base.resolve(path)));
    return isOwnFolderOrTop || isOnlyThere ? bases : others;
  }

  private Path library() {
    return PathText.parent(subject.real());
  }

  /** No variable of a project or a plugin stands for the library, unless that is all there is. */
  private boolean mayBeARoot(Path folder) {
    return !subject.isFolder()
        || !folder.equals(library())
        || tops.contains(folder)
        || tree.holds(folder, manifestFolder);
  }

  /** A skill's commands are run from wherever the agent works, and not from the skill's folder. */
  private boolean mayBeRunInTheProject(Path file, String after) {
    boolean isBesideIt =
        subject.isFolder() && PathText.parent(PathText.parent(file)).equals(library());
    boolean namesItsFile = tree.isFile(library().resolve(subject.fileName() + after));
    return isBesideIt && (!namesItsFile || hasRival(after));
  }

  private boolean hasRival(String after) {
    return tops.stream()
        .map(top -> top.resolve(subject.fileName() + after))
        .anyMatch(place -> tree.exists(place) && !subject.holds(tree.real(place)));
  }

  /** Whether the text before the name leads from the user's home to a namesake of the subject. */
  private boolean isAnotherInHome(String before) {
    Matcher path = FROM_HOME.matcher(before);
    if (!path.find()) {
      return false;
    }
    Path place = userHome.resolve(path.group(1) + subject.fileName());
    return tree.exists(place) && !subject.places().contains(tree.real(place));
  }
}
