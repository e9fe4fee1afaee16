package mdm.reference.judge;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.git.Contents;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.reference.cite.Cue;
import mdm.reference.resolve.Site;

/**
 * Finds the scripts, targets and packages that the repository had when a skill cited them, and has
 * no more.
 */
final class MissingTasks {
  private final FileTree tree;
  private final Histories histories;
  private final Map<Path, List<Path>> everyFile = new ConcurrentHashMap<>();
  private final Map<Path, String> texts = new ConcurrentHashMap<>();

  MissingTasks(FileTree tree, Histories histories) {
    this.tree = tree;
    this.histories = histories;
  }

  /** A plugin's commands are for its user's project. */
  List<Stale> in(Site site) {
    History history =
        site.home().plugin() == null && !site.isTemplate()
            ? histories.of(site.file()).orElse(null)
            : null;
    return history == null
        ? List.of()
        : TaskCall.in(site.document()).stream()
            .flatMap(call -> judge(history, site, call).stream())
            .toList();
  }

  private Optional<Stale> judge(History history, Site site, TaskCall call) {
    TaskKind kind = call.kind();
    if (kind.files().stream().anyMatch(name -> answers(history.root().resolve(name), call))) {
      return Optional.empty();
    }
    Contents contents = history.contents();
    String written = call.span().of(site.document().text());
    Predicate<String> declares =
        text -> text.contains(call.name()) && kind.declaredIn(text).containsKey(call.name());
    Lazy<List<Path>> files =
        new Lazy<>(
            () ->
                kind.files().stream()
                    .flatMap(name -> contents.everNamed(name).stream())
                    .sorted(Comparator.comparingInt(Path::getNameCount))
                    .toList());
    Lazy<Optional<History.Touch>> cited =
        new Lazy<>(() -> contents.firstHolding(site.file(), written));
    String declarer =
        history
            .memo()
            .of(
                kind + " " + written + " " + site.file(),
                () ->
                    files.get().stream()
                        .filter(
                            file ->
                                cited
                                    .get()
                                    .filter(moment -> declares.test(contents.textAt(file, moment)))
                                    .isPresent())
                        .findFirst()
                        .map(Path::toString)
                        .orElse(""));
    if (declarer.isEmpty()
        || answers(Path.of(declarer), call)
        || files.get().stream()
            .anyMatch(file -> answers(file, call) || histories.isNotCheckedOut(file))) {
      return Optional.empty();
    }
    return cited
        .get()
        .flatMap(moment -> contents.lossSince(Path.of(declarer), moment, declares))
        .filter(
            loss ->
                Cue.at(site.document(), call.span()) != Cue.NEGATIVE
                    && !isStillProvided(history, call, loss))
        .map(
            loss ->
                stale(call, written, PathText.relative(history.root(), Path.of(declarer)), loss));
  }

  private boolean answers(Path file, TaskCall call) {
    return tree.isFile(file)
        && call.kind()
            .isAnsweredBy(
                texts.computeIfAbsent(
                    file, unused -> Document.read(tree, file, Limits.SKILL_BYTES).text()),
                call.name());
  }

  /** Make and just may take the name from a file that they include, or make it by a pattern. */
  private boolean isStillProvided(History history, TaskCall call, Contents.Loss loss) {
    return call.kind() != TaskKind.SCRIPT
        && call.kind() != TaskKind.PACKAGE
        && loss.after().matches("(?sm).*^(-?include|import|mod|from|includes:|\\S*%).*")
        && history.contents().files().stream()
            .filter(
                file ->
                    PathText.name(file)
                        .matches(".*(\\.(mk|make|just)|[tT]ask.*\\.(py|ya?ml))|Makefile.*"))
            .anyMatch(file -> answers(file, call));
  }

  private static Stale stale(TaskCall call, String written, String file, Contents.Loss loss) {
    Map<String, String> before = call.kind().declaredIn(loss.before());
    Map<String, String> added = call.kind().declaredIn(loss.after());
    long lost = before.keySet().stream().filter(name -> !added.containsKey(name)).count();
    added.keySet().removeAll(before.keySet());
    String does = before.getOrDefault(call.name(), "");
    Optional<String> successor =
        added.keySet().stream()
            .filter(
                name ->
                    (!does.isEmpty() && does.equals(added.get(name)))
                        || (lost == 1 && added.size() == 1))
            .findFirst();
    Stale stale =
        Stale.of(
                Stale.Kind.TASK,
                false,
                call.span(),
                written,
                "the "
                    + call.kind().noun
                    + " '"
                    + written
                    + "' was "
                    + (successor.isPresent() ? "renamed in " : "removed from ")
                    + file
                    + " "
                    + loss.when())
            .by(loss.commit());
    return successor
        .map(name -> stale.suggesting(name, List.of(new Edit(call.span(), name)), false))
        .orElse(stale);
  }

  /** The names that no build file at hand declares, whether or not one ever did. */
  List<String> unanswered(Site site) {
    List<TaskCall> calls = TaskCall.in(site.document());
    List<Path> files =
        calls.isEmpty()
            ? List.of()
            : everyFile.computeIfAbsent(site.home().roots().get(0), tree::filesUnder);
    return calls.stream()
        .filter(
            call ->
                files.stream()
                    .noneMatch(
                        file ->
                            call.kind().files().contains(PathText.name(file))
                                && answers(file, call)))
        .map(call -> call.span().of(site.document().text()))
        .toList();
  }
}
