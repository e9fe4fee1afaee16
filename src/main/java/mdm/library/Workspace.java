package mdm.library;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.git.checkout.Ignores;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Notices;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Where one command works: its files, its settings and its library.
 *
 * @param root the folder of the settings file, else the repository's root
 * @param chosen the folder given with {@code --dir}, if any
 * @param surveyed whether the skills are wherever the project keeps them, and not in the library
 *     alone
 */
public record Workspace(
    Conventions host,
    Environment environment,
    FileTree tree,
    Notices notices,
    Path root,
    Settings settings,
    Path library,
    @Nullable Path chosen,
    boolean surveyed) {
  /** Where other hosts look for skills. */
  public static final String SHARED_FOLDER = ".agents";

  private static final List<String> MISSPELLED_SETTINGS =
      List.of(".mdm.yml", ".mdm.yaml", "mdm.yaml", "mdm.yml", ".mdm.yaml.txt", ".mdm.yaml.yaml");

  public static Workspace open(
      Conventions host,
      Environment environment,
      FileTree tree,
      @Nullable String dir,
      Notices notices) {
    Path chosen = dir == null ? null : tree.spelled(environment.resolve(dir));
    List<Path> chain = chain(environment, tree, chosen == null ? environment.cwd() : chosen);
    Optional<Path> ownSettings = nearest(tree, chain, Settings.FILE);
    Optional<Path> settingsFile =
        ownSettings.or(
            () -> nearest(tree, chain(environment, tree, environment.cwd()), Settings.FILE));
    Settings settings =
        settingsFile.map(file -> Settings.read(tree, file, notices)).orElse(Settings.DEFAULT);
    Optional<Path> project = nearest(tree, chain, host.library());
    Path top = chain.get(chain.size() - 1);
    Path root =
        ownSettings
            .map(PathText::parent)
            .orElse(
                tree.exists(top.resolve(".git"))
                    ? top
                    : project
                        .map(skills -> PathText.parent(PathText.parent(skills)))
                        .orElse(
                            chain.get(0).startsWith(environment.cwd())
                                ? environment.cwd()
                                : chain.get(0)));
    String configured =
        settings.library() != null ? settings.library() : settings.types().get(0).folder();
    if (ownSettings.isEmpty()) {
      warnOfMisspelledSettings(environment, tree, notices, root);
    }
    if (chosen != null || configured != null) {
      return new Workspace(
          host,
          environment,
          tree,
          notices,
          root,
          settings,
          chosen != null
              ? chosen
              : tree.spelled(environment.resolve(root, requireNonNull(configured))),
          chosen,
          false);
    }
    Optional<Path> hosted =
        project.or(() -> nearest(tree, chain, SHARED_FOLDER + "/skills").filter(tree::isFolder));
    Optional<Path> usual =
        hosted.or(
            () ->
                Stream.of(root, top, environment.cwd())
                    .filter(chain::contains)
                    .filter(
                        folder -> folder.startsWith(root) || tree.exists(folder.resolve(".git")))
                    .map(folder -> folder.resolve("skills"))
                    .filter(tree::isFolder)
                    .findFirst());
    Optional<Path> filled =
        usual.filter(folder -> !tree.isFolder(folder) || Survey.holdsSkills(tree, folder));
    // What a host loads is the whole library, unless the project also publishes skills.
    boolean settled =
        filled.isPresent()
            && (hosted.isPresent()
                ? !tree.holds(root, host.manifestFolder())
                : !root.equals(PathText.parent(filled.get())));
    Path personal = host.personalFolder(environment);
    List<Path> shelves =
        settled || environment.home().startsWith(root) || root.startsWith(personal)
            ? List.of()
            : Survey.of(host, tree, root);
    Path library =
        shelves.isEmpty()
            ? usual.orElse(personal.resolve("skills"))
            : hosted.or(() -> filled).orElseGet(() -> Survey.around(tree, root, shelves));
    return new Workspace(
        host, environment, tree, notices, root, settings, library, null, !shelves.isEmpty());
  }

  private static void warnOfMisspelledSettings(
      Environment environment, FileTree tree, Notices notices, Path root) {
    for (String name : tree.list(root)) {
      if (MISSPELLED_SETTINGS.contains(Words.lower(name))) {
        notices.warn(
            "ignoring "
                + environment.display(root.resolve(name))
                + "; if it holds mdm's settings, rename it to "
                + Settings.FILE);
      }
    }
  }

  /** The folder and its parents up to the repository's root; outside one, up to the home folder. */
  public static List<Path> chain(Environment environment, FileTree tree, Path from) {
    Optional<Path> repository = tree.repositoryOf(from);
    Path home = tree.real(environment.home());
    List<Path> chain = new ArrayList<>();
    for (Path folder : PathText.upwards(from)) {
      if (repository.isEmpty() && !chain.isEmpty() && tree.real(folder).equals(home)) {
        break;
      }
      chain.add(folder);
      if (repository.isPresent() && folder.equals(repository.get())) {
        break;
      }
    }
    return chain;
  }

  private static Optional<Path> nearest(FileTree tree, List<Path> chain, String relative) {
    for (Path folder : chain) {
      if (tree.isTaken(folder.resolve(relative))) {
        return Optional.of(folder.resolve(relative));
      }
    }
    return Optional.empty();
  }

  /** The same place, seen through other files. */
  public Workspace on(FileTree other) {
    return new Workspace(
        host, environment, other, notices, root, settings, library, chosen, surveyed);
  }

  /** Whether the library is the personal one only because the project has none. */
  public boolean fellBack() {
    return chosen == null
        && settings.library() == null
        && settings.types().get(0).folder() == null
        && library.equals(personalLibrary())
        && !library.startsWith(root);
  }

  /** The same, but that a repository with no skills has an empty library. */
  public Workspace withoutFallback() {
    return fellBack() && tree.repositoryOf(root).isPresent()
        ? new Workspace(
            host, environment, tree, notices, root, settings, projectLibrary(), null, false)
        : this;
  }

  /** Refuses a library that cannot be read, or that was asked for by name and is not there. */
  public void requireLibrary() {
    for (Path folder : List.of(library, PathText.parent(library))) {
      if (tree.isLocked(folder)
          && !tree.isFile(library.resolve(DocType.SKILL_FILE))
          && tree.list(library).isEmpty()) {
        throw new Refusal(
            "cannot look inside " + display(folder) + ": permission denied",
            "make it readable: chmod u+rx " + Words.shellWord(display(folder)));
      }
      LinkText.targetOf(tree, folder)
          .ifPresent(
              target -> {
                throw new Refusal(
                    display(folder)
                        + " is a link to "
                        + target
                        + " that git checked out as text, so the host finds no skills",
                    LinkText.REMEDY);
              });
    }
    if (tree.isLink(library) && !tree.exists(library)) {
      throw new Refusal(
          "the library "
              + display(library)
              + " is a link to "
              + tree.linkTarget(library).orElseThrow()
              + ", which leads nowhere",
          "point it at the folder of skills, or remove it");
    }
    if ((chosen != null || settings.library() != null) && !tree.isFolder(library)) {
      throw new Refusal(
          "the library " + display(library) + " is not a folder",
          chosen != null ? "check the path after --dir" : "check 'library' in " + Settings.FILE);
    }
  }

  /** The folder of a scope that the user may write to. */
  public Path libraryOf(Scope scope) {
    return switch (scope) {
      case PERSONAL -> personalLibrary();
      case PROJECT -> projectLibrary();
      case MANAGED, PLUGIN ->
          throw new Refusal(
              scope.id() + " skills are read-only", "use --scope personal or --scope project");
    };
  }

  public Path folderOf(DocType type) {
    return chosen != null || type.folder() == null || type.isSkill()
        ? library
        : setting(type.folder());
  }

  /** A path from the settings file. */
  public Path setting(String path) {
    return tree.spelled(
        environment.resolve(
            settings.file() == null ? root : PathText.parent(settings.file()), path));
  }

  public Path personalLibrary() {
    return host.personalFolder(environment).resolve("skills");
  }

  /** The project's own folder of skills, which may not exist yet. */
  public Path projectLibrary() {
    return isPersonal(library) || (surveyed && !Lookalikes.isShelf(tree, library))
        ? root.resolve(host.library())
        : library;
  }

  private boolean isPersonal(Path path) {
    return path.startsWith(personalLibrary())
        || (!path.startsWith(root) && tree.real(path).startsWith(tree.real(personalLibrary())));
  }

  /** The type as the settings have it. */
  public DocType type(String name) {
    for (DocType type : settings.types()) {
      if (type.name().equals(name)) {
        return type;
      }
    }
    throw new IllegalArgumentException(name);
  }

  public List<Entry> entries(DocType type) {
    return surveyed && (type.isSkill() || type.folder() == null)
        ? Discovery.search(this, shelves(), type, originOf(library)).entries()
        : entriesUnder(folderOf(type), type);
  }

  /** The folders that are searched for skills. */
  public List<Path> shelves() {
    if (!surveyed) {
      return List.of(library);
    }
    Set<Path> shelves =
        new LinkedHashSet<>(Lookalikes.isShelf(tree, library) ? List.of(library) : List.of());
    shelves.addAll(Survey.of(host, tree, root));
    return List.copyOf(shelves);
  }

  public List<Entry> entriesUnder(Path folder, DocType type) {
    return Discovery.find(this, folder, type, originOf(folder));
  }

  public Origin originOf(Path path) {
    return Origin.of(isPersonal(path) ? Scope.PERSONAL : Scope.PROJECT);
  }

  public List<Entry> skills() {
    return entries(type(DocType.SKILL.name()));
  }

  public List<Entry> rulesFiles() {
    return entries(type(DocType.RULES.name()));
  }

  /** A plan that may write to this project and to these folders. */
  public Plan plan(Path... also) {
    List<Path> bounds = new ArrayList<>(List.of(also));
    bounds.addAll(List.of(library, root));
    return new Plan(tree, bounds);
  }

  public String display(Path path) {
    return environment.display(path);
  }

  /** The path as every checkout knows it: real, and relative to the root. */
  public String portable(Path path) {
    Path real = tree.real(path);
    Path realRoot = tree.real(root);
    return Words.composed(
        real.startsWith(realRoot)
            ? PathText.relative(realRoot, real)
            : PathText.relative(root, path));
  }

  /** Whether the {@code exclude} setting covers the path. */
  public boolean excludes(Path path) {
    if (settings.exclude().isEmpty()) {
      return false;
    }
    Predicate<String> excluded = Ignores.matcher(settings.exclude());
    String inside = tree.isFolder(path) ? "/" + DocType.SKILL_FILE : "";
    return excluded.test(portable(path) + inside)
        || excluded.test(Words.composed(PathText.relative(root, path)) + inside);
  }
}
