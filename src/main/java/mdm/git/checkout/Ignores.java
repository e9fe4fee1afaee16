package mdm.git.checkout;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.eclipse.jgit.lib.Config;
import org.jspecify.annotations.Nullable;

/** The .gitignore files of one work tree. */
public final class Ignores {
  private final FileTree tree;
  private final Path root;
  private final Map<Path, IgnoreNode> nodes = new ConcurrentHashMap<>();

  private final List<String> personalPatterns;
  private final @Nullable Path spared;
  private final @Nullable IgnoreNode personal;

  /** Only what is committed, which is the same on every machine. */
  public Ignores(FileTree tree, Path root) {
    this(tree, root, List.of(), null);
  }

  private Ignores(FileTree tree, Path root, List<String> personalPatterns, @Nullable Path spared) {
    this.personalPatterns = personalPatterns;
    this.spared = spared;
    this.tree = tree;
    this.root = root;
    personal = personalPatterns.isEmpty() ? null : rulesIn(root, personalPatterns.stream());
  }

  /** Also info/exclude and core.excludesFile, for telling a project's files from stray ones. */
  public static Ignores onThisMachine(FileTree tree, Path root, Environment environment) {
    Function<Path, String> text = file -> Document.read(tree, file, Limits.SKILL_BYTES).text();
    Path own = tree.gitFolder(root);
    Path git = own.resolve(text.apply(own.resolve("commondir")).strip()).normalize();
    Path config = environment.configFolder().resolveSibling("git");
    List<String> settings =
        Stream.of(
                git.resolve("config"),
                environment
                    .path("GIT_CONFIG_GLOBAL")
                    .orElse(environment.home().resolve(".gitconfig")),
                config.resolve("config"))
            .map(text)
            .toList();
    // JGit does not follow every kind of include.
    boolean hasIncludes = settings.stream().anyMatch(one -> Words.lower(one).contains("[include"));
    Stream<String> byGit =
        hasIncludes
            ? GitProgram.lines(environment.in(root), "config", "--get", "core.excludesFile")
                .orElse(List.of())
                .stream()
            : Stream.empty();
    Path excludes =
        Stream.concat(byGit, settings.stream().flatMap(one -> excludesFile(one).stream()))
            .findFirst()
            .map(path -> environment.resolve(root, path))
            .orElse(config.resolve("ignore"));
    return new Ignores(
        tree,
        root,
        Stream.of(excludes, git.resolve("info/exclude"))
            .flatMap(file -> text.apply(file).lines())
            .toList(),
        null);
  }

  private static Optional<String> excludesFile(String settings) {
    Config config = new Config();
    try {
      config.fromText(settings);
    } catch (ConfigInvalidException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(config.getString("core", null, "excludesfile"));
  }

  /** A test for paths, relative to some root, against patterns in .gitignore's syntax. */
  public static Predicate<String> matcher(List<String> patterns) {
    IgnoreNode node = node(patterns.stream());
    return path ->
        PathText.upwards(Path.of(path)).stream()
            .anyMatch(
                part ->
                    Boolean.TRUE.equals(
                        node.checkIgnored(PathText.of(part), !PathText.of(part).equals(path))));
  }

  static IgnoreNode node(Stream<String> lines) {
    return new IgnoreNode(
        lines
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(FastIgnoreRule::new)
            .toList());
  }

  /** The same without the rules, further up, that ignore this file or a folder above it. */
  public Ignores sparing(Path file) {
    return covers(file) ? new Ignores(tree, root, personalPatterns, file) : this;
  }

  private IgnoreNode rulesIn(Path folder, Stream<String> lines) {
    IgnoreNode all = node(lines);
    // The rules beside the file are about its neighbours, even those that begin with "*".
    if (spared == null || !spared.startsWith(folder) || folder.equals(PathText.parent(spared))) {
      return all;
    }
    String path = PathText.relative(folder, spared);
    return new IgnoreNode(
        all.getRules().stream()
            .filter(rule -> !rule.getResult() || !rule.isMatch(path, false))
            .toList());
  }

  /** Whether git ignores the path or a folder above it. The path need not exist. */
  public boolean covers(Path path) {
    for (Path at = path; at.startsWith(root) && !at.equals(root); at = PathText.parent(at)) {
      if (matches(at, !at.equals(path) || tree.isFolder(at))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a walk that has come this far should enter the folder. */
  public boolean isOwnFolder(Path folder) {
    return !FileTree.isMachineFolder(PathText.name(folder))
        && !matches(folder, true)
        && !tree.isMachineMade(folder)
        && !tree.holds(folder, ".git");
  }

  private boolean matches(Path path, boolean isFolder) {
    for (Path folder : PathText.upwards(PathText.parent(path))) {
      if (folder.startsWith(root) && tree.holds(folder, ".gitignore")) {
        IgnoreNode node =
            nodes.computeIfAbsent(
                folder,
                unused ->
                    rulesIn(
                        folder,
                        Document.read(tree, folder.resolve(".gitignore"), Limits.SKILL_BYTES)
                            .text()
                            .lines()));
        Boolean ignored = node.checkIgnored(PathText.relative(folder, path), isFolder);
        if (ignored != null) {
          return ignored;
        }
      }
    }
    return personal != null
        && Boolean.TRUE.equals(personal.checkIgnored(PathText.relative(root, path), isFolder));
  }
}
