package mdm.host.claude;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mdm.document.Document;
import mdm.git.checkout.Ignores;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Workspace;

/** Finds everything that the host would look at when started in the working directory. */
final class Scopes {
  private static final int NESTED_DEPTH_OUTSIDE_GIT = 3;

  private final Workspace workspace;
  private final FileTree tree;
  private final Plugins plugins;
  private final List<Entry> found = new ArrayList<>();

  private Scopes(Workspace workspace, SettingsFiles settings) {
    this.workspace = workspace;
    tree = workspace.tree();
    plugins = new Plugins(workspace, settings);
  }

  /** In the host's order, with each real folder once. */
  static List<Entry> discover(Workspace workspace, SettingsFiles settings) {
    Scopes scopes = new Scopes(workspace, settings);
    Environment environment = workspace.environment();
    if (!environment.get("CLAUDE_CODE_DISABLE_POLICY_SKILLS").orElse("0").matches("(?i)1|true")) {
      scopes.hostFolder(Folders.managed(environment).resolve(".claude"), Scope.MANAGED);
    }
    scopes.hostFolder(Folders.personal(environment), Scope.PERSONAL);
    scopes.projects();
    // The library may be a plugin's source or another host's folder; it is what the user works on.
    scopes.library();
    scopes.found.addAll(scopes.plugins.entries());
    scopes.found.addAll(
        Discovery.find(
            workspace,
            workspace.personalLibrary().resolve(SkillNames.SYNCED_FOLDER),
            DocType.SKILL,
            new Origin(Scope.PERSONAL, Origin.Kind.SYNCED, SkillNames.SYNCED_PREFIX)));
    return Discovery.distinct(scopes.tree, scopes.found);
  }

  private void projects() {
    Path cwd = workspace.environment().cwd();
    Optional<Path> repository = tree.repositoryOf(cwd);
    for (Path folder : Workspace.chain(workspace.environment(), tree, cwd)) {
      hostFolder(folder.resolve(".claude"), Scope.PROJECT);
    }
    repository
        .filter(root -> !tree.isFolder(root.resolve(".claude/skills")))
        .flatMap(this::mainCheckout)
        .ifPresent(main -> skills(main.resolve(".claude/skills"), Origin.of(Scope.PROJECT)));
    nested(
        cwd,
        new Ignores(tree, repository.orElse(cwd)),
        repository.isPresent() ? Limits.FOLDER_DEPTH : NESTED_DEPTH_OUTSIDE_GIT);
  }

  private Optional<Path> mainCheckout(Path root) {
    String pointer =
        tree.isFile(root.resolve(".git"))
            ? Document.read(tree, root.resolve(".git"), Limits.SKILL_BYTES).text().strip()
            : "";
    int worktrees = pointer.lastIndexOf("/.git/worktrees/");
    return pointer.startsWith("gitdir: ") && worktrees > 0
        ? Optional.of(root.resolve(pointer.substring("gitdir: ".length(), worktrees)).normalize())
        : Optional.empty();
  }

  private void nested(Path folder, Ignores ignores, int depthLeft) {
    for (String name : depthLeft == 0 ? List.<String>of() : tree.list(folder)) {
      Path inner = folder.resolve(name);
      if (!name.startsWith(".")
          && tree.isFolder(inner)
          && !tree.isLink(inner)
          && ignores.isOwnFolder(inner)) {
        if (tree.holds(inner, ".claude")) {
          skills(
              inner.resolve(".claude/skills"),
              new Origin(
                  Scope.PROJECT,
                  Origin.Kind.NESTED,
                  PathText.relative(workspace.environment().cwd(), inner)));
        }
        nested(inner, ignores, depthLeft - 1);
      }
    }
  }

  private void hostFolder(Path folder, Scope scope) {
    skills(folder.resolve("skills"), Origin.of(scope));
    found.addAll(
        commands(tree, folder.resolve("commands"), new Origin(scope, Origin.Kind.COMMAND, "")));
  }

  private void skills(Path folder, Origin origin) {
    List<Path> pluginFolders =
        tree.list(folder).stream()
            .map(folder::resolve)
            .filter(
                inner ->
                    tree.holds(inner, ".claude-plugin")
                        && tree.isFile(inner.resolve(".claude-plugin/plugin.json")))
            .toList();
    for (Path plugin : pluginFolders) {
      found.addAll(plugins.load(PathText.name(plugin) + Plugins.IN_SKILLS_FOLDER, plugin));
    }
    Discovery.find(workspace, folder, DocType.SKILL, origin).stream()
        .filter(
            entry ->
                pluginFolders.contains(entry.folder())
                    || pluginFolders.stream().noneMatch(entry.file()::startsWith))
        .forEach(found::add);
  }

  /**
   * Legacy command files: {@code commands/a/b.md} is {@code a:b}, and {@code a/SKILL.md} is {@code
   * a}.
   */
  static List<Entry> commands(FileTree tree, Path place, Origin origin) {
    Path folder = tree.isFile(place) ? PathText.parent(place) : place;
    return (tree.isFile(place) ? List.of(place) : tree.filesUnder(place))
        .stream()
            .filter(
                file ->
                    PathText.name(file).endsWith(".md")
                        && (file.endsWith(DocType.SKILL_FILE)
                            || !tree.holds(PathText.parent(file), DocType.SKILL_FILE)))
            .map(
                file ->
                    new Entry(
                        DocType.SKILL,
                        PathText.withoutMd(PathText.relative(folder, file))
                            .replaceFirst("/SKILL$", "")
                            .replace('/', ':'),
                        file,
                        origin,
                        tree))
            .toList();
  }

  /** Beside a folder that the host loads, only plugins count: other skills are in no session. */
  private void library() {
    boolean loaded = workspace.library().endsWith(workspace.host().library());
    Homes homes = new Homes(workspace);
    if (!workspace.surveyed() && workspace.chosen() == null) {
      skills(workspace.library(), workspace.originOf(workspace.library()));
    } else {
      workspace.skills().stream()
          .filter(
              skill ->
                  !loaded
                      || skill.file().startsWith(workspace.library())
                      || homes.of(skill).plugin() != null)
          .forEach(found::add);
    }
  }
}
