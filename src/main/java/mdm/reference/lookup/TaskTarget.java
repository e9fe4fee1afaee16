package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.text.Similarity;
import mdm.git.Contents;
import mdm.git.History;
import mdm.io.PathText;
import mdm.library.pages.ProjectPaths;
import mdm.reference.cite.Citation;
import mdm.reference.cite.TaskKind;

/** A package script, a Make or just target, a task or a workspace's package. */
public final class TaskTarget implements Target {
  private static final Pattern INCLUDED =
      Pattern.compile(".*(\\.(mk|make|just)|[tT]ask.*\\.(py|ya?ml))|Makefile.*");

  private static final Pattern SCRIPT_OF_MISE =
      Pattern.compile("mise[-/]tasks/(.+?)(/_default)?(\\.\\w+)?$");

  private final Context context;
  private final Citation mention;
  private final TaskKind kind;
  private final Function<Path, String> texts;

  /** {@code texts} reads a build file as it is now. */
  public TaskTarget(Context context, Citation mention, Function<Path, String> texts) {
    this.context = context;
    this.mention = mention;
    this.texts = texts;
    kind = TaskKind.valueOf(mention.lead());
  }

  @Override
  public Fact sort() {
    return Fact.TASK;
  }

  @Override
  public boolean exists() {
    ProjectPaths paths = context.resolver().pages().paths();
    return kind.files().stream()
            .flatMap(name -> paths.named(name).stream())
            .anyMatch(this::provides)
        || (kind == TaskKind.MISE && paths.files().stream().anyMatch(this::isScriptOfMise));
  }

  /** mise runs mise-tasks/lint/go as lint:go, and mise-tasks/lint/_default as lint. */
  private boolean isScriptOfMise(Path file) {
    Matcher script = SCRIPT_OF_MISE.matcher(PathText.of(file));
    return script.find() && script.group(1).equals(mention.path().replace(':', '/'));
  }

  private boolean provides(Path file) {
    return kind.mayProvide(texts.apply(file), mention.path());
  }

  private boolean declares(String text) {
    return text.contains(mention.path()) && kind.declaredIn(text).containsKey(mention.path());
  }

  @Override
  public Optional<Loss> loss() {
    History history = context.history().orElse(null);
    if (history == null) {
      return Optional.empty();
    }
    Contents contents = history.contents();
    List<Path> files =
        kind.files().stream()
            .flatMap(name -> contents.everNamed(name).stream())
            .sorted(Comparator.comparingInt(Path::getNameCount))
            .toList();
    if (files.isEmpty() || files.stream().anyMatch(context.histories()::isNotCheckedOut)) {
      return Optional.empty();
    }
    List<History.Touch> moments = context.moments(mention).toList();
    // A short name may have stood in the page as a plain word before it was a task.
    for (History.Touch moment :
        moments.isEmpty() ? moments : List.of(moments.get(0), moments.get(moments.size() - 1))) {
      for (Path file : files) {
        if (declares(contents.textAt(file, moment))) {
          return contents
              .lossSince(file, moment, this::declares)
              .filter(loss -> !isInAnIncludedFile())
              .map(loss -> loss(PathText.relative(history.root(), file), loss));
        }
      }
    }
    return Optional.empty();
  }

  private boolean isInAnIncludedFile() {
    return kind != TaskKind.SCRIPT
        && kind != TaskKind.PACKAGE
        && context.resolver().pages().paths().files().stream()
            .anyMatch(file -> INCLUDED.matcher(PathText.name(file)).matches() && provides(file));
  }

  private Loss loss(String file, Contents.Loss loss) {
    Map<String, String> before = kind.declaredIn(loss.before());
    Map<String, String> added = kind.declaredIn(loss.after());
    added.keySet().removeAll(before.keySet());
    String command = before.getOrDefault(mention.path(), "");
    Optional<Repair> successor =
        added.keySet().stream()
            .filter(
                name -> kind == TaskKind.PACKAGE || isAlike(command, added.getOrDefault(name, "")))
            .findFirst()
            .map(name -> Repair.guess(mention.span(), name));
    String change = successor.isPresent() ? " was renamed in " : " was removed from ";
    return Loss.ofName(
        "the " + kind.noun() + " " + context.quoted(mention) + change + file + " " + loss.when(),
        loss.commit(),
        successor);
  }

  /** Whether two commands share most of their words. */
  private static boolean isAlike(String one, String other) {
    Set<String> words = new HashSet<>(Similarity.words(one));
    Set<String> others = new HashSet<>(Similarity.words(other));
    long shared = words.stream().filter(others::contains).count();
    return shared > 0 && 3 * shared >= 2L * Math.max(words.size(), others.size());
  }

  @Override
  public String absence() {
    return "there is no " + kind.noun() + " " + context.quoted(mention);
  }

  @Override
  public boolean has(Fact fact) {
    return fact == Fact.BEYOND_THE_PLUGIN && context.site().isPublished();
  }
}
