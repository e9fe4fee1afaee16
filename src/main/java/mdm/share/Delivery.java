package mdm.share;

import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import mdm.git.remote.Content;
import mdm.git.remote.Mirror;
import mdm.host.Host;
import mdm.io.PathText;
import mdm.io.write.Plan;
import mdm.library.Lock;
import mdm.library.Scope;
import mdm.library.SkillFiles;
import mdm.library.Workspace;

/** One run of add, update or sync: its sources, its lock, and the changes that it gathers. */
public final class Delivery implements AutoCloseable {
  final Workspace workspace;
  final Lock lock;
  private final Host host;
  private final Plan plan;
  final Sources sources;
  private final Map<String, Standing> standings = new TreeMap<>();
  private final Map<String, List<String>> risks = new TreeMap<>();

  public Delivery(Host host, Workspace workspace, Scope scope, boolean canPrompt) {
    this.host = host;
    this.workspace = workspace;
    lock = Lock.of(workspace, scope);
    Path home = PathText.parent(lock.file());
    sources = new Sources(workspace, home, canPrompt);
    plan =
        new Plan(
            workspace.tree(),
            List.of(
                home,
                scope == Scope.PERSONAL
                    ? workspace.environment().home().resolve(Workspace.SHARED_FOLDER)
                    : home,
                scope == Scope.PERSONAL || workspace.chosen() != null ? lock.library() : home));
  }

  Mirror mirror(String url) {
    return sources.mirror(url);
  }

  public Path folder(String name) {
    return lock.library().resolve(name);
  }

  SortedMap<String, Content> onDisk(String name) {
    return SkillFiles.files(workspace.tree(), folder(name));
  }

  void note(Standing standing) {
    standings.put(standing.name(), standing);
  }

  /** Makes the skill's files those of {@code after}. */
  void write(String name, Map<String, Content> before, Map<String, Content> after) {
    Path folder = folder(name);
    before.forEach(
        (path, old) -> {
          Content now = after.get(path);
          if (now == null || now.executable() != old.executable()) {
            plan.delete(folder.resolve(path), old.bytes());
          }
          if (now == null) {
            PathText.upwards(PathText.parent(folder.resolve(path))).stream()
                .takeWhile(above -> !above.equals(folder))
                .forEach(plan::removeIfEmpty);
          }
        });
    after.forEach(
        (path, now) -> {
          Content old = before.get(path);
          if (old != null && old.executable() == now.executable()) {
            plan.replace(folder.resolve(path), old.bytes(), now.bytes());
          } else {
            plan.create(
                folder.resolve(path),
                now.bytes(),
                now.executable() ? PosixFilePermissions.fromString("rwxr-xr-x") : null);
          }
        });
    risks.put(name, Risks.added(host, before, after));
  }

  void writeBeside(String name, byte[] content) {
    plan.create(folder(name), content);
  }

  public List<Standing> standings() {
    return List.copyOf(standings.values());
  }

  /** For each skill that is written, what in it is new and can run or hide. */
  public Map<String, List<String>> risks() {
    return risks;
  }

  public Plan plan() {
    return Plan.merge(workspace.tree(), List.of(plan, lock.save()));
  }

  @Override
  public void close() {
    sources.close();
  }
}
