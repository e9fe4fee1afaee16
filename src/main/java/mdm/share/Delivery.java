package mdm.share;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mdm.git.remote.Content;
import mdm.git.remote.GitUrl;
import mdm.host.Host;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.library.lock.InstalledSkills;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.share.source.Source;
import mdm.share.source.Sources;
import mdm.share.source.Version;

/** One run of add, update or sync: its sources, its lock, and the changes that it gathers. */
public final class Delivery implements AutoCloseable {
  final Workspace workspace;
  final InstalledSkills installed;
  final Lock lock;
  final Sources sources;
  private final Host host;
  private final Consumer<Plan> check;
  private final List<Plan> plans = new ArrayList<>();
  private final Map<String, Standing> standings = new TreeMap<>();
  private final Map<String, Refusal> failures = new TreeMap<>();
  private final Map<String, List<String>> risks = new TreeMap<>();
  private final Map<String, Version> written = new TreeMap<>();

  /** {@code check} refuses a plan that could not be applied now. */
  public Delivery(
      Host host, Workspace workspace, Scope scope, Consumer<Plan> check, boolean canPrompt) {
    this.host = host;
    this.workspace = workspace;
    this.check = check;
    installed = new InstalledSkills(workspace, scope);
    lock = installed.lock();
    sources = new Sources(workspace, PathText.parent(lock.file()), canPrompt);
  }

  public Sources sources() {
    return sources;
  }

  /**
   * Does the work for one skill, and notes how it stands. A refusal stops only that skill, so the
   * work must change the lock last.
   */
  void attempt(String name, LockEntry entry, Supplier<Standing> work) {
    try {
      standings.put(name, work.get());
    } catch (Refusal refusal) {
      fail(name, entry, refusal);
    }
  }

  void fail(String name, LockEntry entry, Refusal cause) {
    Path folder = lock.folderOf(name);
    // No command takes a skill out of the lock unless its folder is there.
    boolean isOnlyInLock =
        lock.get(name).isPresent()
            && !workspace.tree().isTaken(folder)
            && !installed.git().tracksAnythingIn(workspace.tree().real(folder));
    String remedy =
        cause.remedy()
            + (isOnlyInLock ? "; to do without the skill, delete its entry in " + Lock.FILE : "");
    failures.put(name, new Refusal(cause.problem(), remedy, cause));
    standings.put(
        name,
        Standing.of(folder, entry, "", List.of())
            .as(Standing.State.FAILED)
            .saying(cause.problem())
            .saying(cause.details())
            .saying("help: " + remedy));
  }

  /** Takes one skill's changes into the run, once they are known to be possible. */
  void accept(Plan... parts) {
    Plan plan = Plan.merge(workspace.tree(), List.of(parts));
    check.accept(plan);
    plans.add(plan);
  }

  /** In any case, since some disks ignore it. */
  boolean isTaken(String name) {
    return workspace.tree().list(lock.library()).stream()
        .anyMatch(other -> Words.fold(other).equals(Words.fold(name)));
  }

  /** The names under which the lock has this folder of this source. */
  List<String> installedAs(Source source, String path) {
    return lock.names().stream()
        .filter(
            name ->
                lock.get(name)
                    .filter(
                        entry ->
                            entry.path().equals(path) && sources.areSame(entry.url(), source.url()))
                    .isPresent())
        .toList();
  }

  /** For the preview: these files of this version take the place of those. */
  void announce(String name, Map<String, Content> before, Map<String, Content> after) {
    risks.put(name, Risks.added(host, before, after));
  }

  void announce(Version version, Map<String, Content> before, Map<String, Content> after) {
    announce(version.offer().name(), before, after);
    written.put(version.offer().name(), version);
  }

  /** A command on one skill of this lock, as it would be typed. */
  String command(String action, String argument) {
    String scope = lock.scope() == Scope.PERSONAL ? " --scope personal" : "";
    return workspace.notices().located("mdm " + action + " " + Words.shellWord(argument) + scope);
  }

  /** The same for add. A source on this machine is given from the working directory. */
  String addCommand(Source source, List<String> names) {
    String url = source.url();
    String place =
        url.startsWith(".")
            ? workspace.display(sources.folderOf(url).orElseThrow())
            : GitUrl.withoutCredentials(url);
    String address = place + (source.ref().isEmpty() ? "" : "#" + source.ref());
    String words =
        Stream.concat(Stream.of(address), names.stream())
            .map(Words::shellWord)
            .collect(joining(" "));
    return workspace
        .notices()
        .located("mdm add " + words + (lock.scope() == Scope.PERSONAL ? " --to personal" : ""));
  }

  /** If no skill at all could be dealt with, the command is refused. */
  public List<Standing> standings() {
    if (!failures.isEmpty() && failures.size() == standings.size()) {
      throw allFailed();
    }
    return List.copyOf(standings.values());
  }

  private Refusal allFailed() {
    Map<String, List<String>> skillsByProblem = new LinkedHashMap<>();
    failures.forEach(
        (name, refusal) ->
            skillsByProblem
                .computeIfAbsent(refusal.problem(), unused -> new ArrayList<>())
                .add(name));
    List<String> lines = new ArrayList<>();
    skillsByProblem.forEach((problem, names) -> lines.add(Words.some(names, 3) + ": " + problem));
    return new Refusal(
        lines.get(0), lines.subList(1, lines.size()), failures.values().iterator().next().remedy());
  }

  /** By name. {@code after} is the plan's preview. */
  public Map<String, Arrival> arrivals(FileTree after) {
    Needs needs = new Needs(this, workspace.on(after));
    Map<String, Arrival> arrivals = new TreeMap<>();
    risks.forEach(
        (name, found) -> {
          Path folder = lock.folderOf(name);
          List<String> warnings = new ArrayList<>();
          Version version = written.get(name);
          if (version != null) {
            warnings.addAll(version.warnings());
            warnings.addAll(needs.unmet(version.offer(), folder));
          }
          arrivals.put(name, new Arrival(folder, found, warnings));
        });
    return arrivals;
  }

  /** The changes to the skills and the lock. */
  public Plan plan() {
    return Plan.merge(
        workspace.tree(), Stream.concat(plans.stream(), Stream.of(lock.save())).toList());
  }

  /** This checkout's own notes, which go with the plan, and are of no interest in a dry run. */
  public Plan records() {
    return installed.saveRecords();
  }

  @Override
  public void close() {
    sources.close();
  }
}
