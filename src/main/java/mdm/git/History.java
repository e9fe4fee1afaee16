package mdm.git;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Hashes;
import mdm.io.Notices;
import mdm.io.PathText;
import mdm.io.Refusal;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about the past of one repository's files, given by their real paths.
 *
 * <p>Nothing is opened before the first question. If git cannot answer, that is said once and every
 * answer is empty.
 */
public final class History implements AutoCloseable {
  /**
   * One commit's change to a file.
   *
   * @param path the file's path at the time
   * @param time when the commit landed
   * @param size how many files the commit changed
   */
  public record Touch(int order, Path path, Instant time, int size, boolean added) {}

  /** A file's text on each side of a commit; empty where it did not exist. */
  public record Revision(String before, String after) {}

  interface Question<T> {
    T ask(Store store) throws IOException;
  }

  private static final List<String> INSTRUCTIONS = List.of("CLAUDE.md", "AGENTS.md", "GEMINI.md");

  private final FileTree disk;
  private final Path root;
  private final Environment environment;
  private final Notices notices;
  private final Map<Path, List<Trail.Life>> lives = new HashMap<>();
  private final Map<Path, List<Touch>> touches = new HashMap<>();
  private @Nullable Store opened;
  private @Nullable Log log;
  private @Nullable Trail trail;
  private @Nullable FolderFates folders;
  private boolean broken;
  private boolean incomplete;
  private @Nullable Memo memo;
  private final Contents contents = new Contents(this);
  private final @Nullable String past;

  /** With {@code past}, the history ends at that commit and not at HEAD. */
  History(
      FileTree disk, Path root, Environment environment, Notices notices, @Nullable String past) {
    this.past = past;
    this.disk = disk;
    this.root = root;
    this.environment = environment;
    this.notices = notices;
  }

  public Path root() {
    return root;
  }

  synchronized <T> T ask(T fallback, Question<T> question) {
    if (broken) {
      return fallback;
    }
    try {
      if (opened == null) {
        opened =
            new Store(
                disk,
                root,
                requireNonNullElse(past, Constants.HEAD),
                environment,
                this::reportMissingObjects);
      }
      return question.ask(opened);
    } catch (MissingObjectException e) {
      reportMissingObjects();
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      broken = true;
      notices.warn(
          "cannot read the git history of "
              + root
              + " ("
              + e.getMessage()
              + "); carrying on without it");
    }
    return fallback;
  }

  /** The question, with its answer kept under the key. */
  private static <K, T> Question<T> once(Map<K, T> answers, K key, Question<T> question) {
    return store -> {
      if (!answers.containsKey(key)) {
        answers.put(key, question.ask(store));
      }
      return requireNonNull(answers.get(key));
    };
  }

  private void reportMissingObjects() {
    incomplete = true;
    notices.warn(
        "part of the git history of "
            + root
            + " was never downloaded, as in a partial clone, so some moves may read as deletions, and lost names go unseen");
  }

  Log log(Store store) throws IOException {
    if (log == null) {
      notices.working("reading git history");
      if (!store.repository.getObjectDatabase().getShallowCommits().isEmpty()) {
        notices.warn(
            "this is a shallow clone, so older moves and deletions are unknown; git fetch"
                + " --unshallow brings them");
      }
      Path cache =
          environment.answersFolder().resolve("history").resolve(Hashes.of(root.toString()));
      log =
          store.head == null
              ? Log.empty()
              : LogWalk.read(
                  store.replacements, store.head, cache, past == null, this::reportMissingObjects);
    }
    return log;
  }

  String relative(Path file) {
    return PathText.relative(root, file);
  }

  /**
   * What became of the file that stood at a path; empty if none ever left it. A path can have
   * served several files, so {@code citer} says who is asking: it cannot mean one that left before
   * its time.
   */
  public Optional<Fate> fate(Path file, @Nullable Path citer) {
    return ask(
        Optional.empty(),
        store -> {
          List<Trail.Life> all = lives(store, file);
          if (all.isEmpty()) {
            return Optional.empty();
          }
          List<Trail.Life> known = all.size() == 1 ? all : knownTo(citer, all);
          Trail.Life life = trail(store).likeliest(known.isEmpty() ? all.subList(0, 1) : known);
          String now = life.end().path();
          int step = now == null ? life.end().deletion() : life.removal();
          return Optional.of(
              new Fate(
                  step == Trail.UNCOMMITTED ? null : store.commit(log(store).steps.get(step).id()),
                  now == null ? null : root.resolve(now),
                  life.end().certain()
                      && (now == null
                          || !trail(store).wasOverwritten(relative(file), birthOf(citer)))));
        });
  }

  /** Whether the file at this path may not be the one that {@code citer} first knew there. */
  public boolean hasChangedHands(Path file, Path citer) {
    return ask(
        false,
        store ->
            trail(store).wasOverwritten(relative(file), birthOf(citer))
                || knownTo(citer, lives(store, file)).stream()
                    .anyMatch(
                        life ->
                            !relative(file).equals(life.end().path()) || !life.end().certain()));
  }

  private List<Trail.Life> knownTo(@Nullable Path citer, List<Trail.Life> all) {
    return all.stream().filter(life -> life.removal() <= birthOf(citer)).toList();
  }

  /** As a place in the log. A file of another repository may be older than all of it. */
  private int birthOf(@Nullable Path citer) {
    return citer == null || !citer.startsWith(root)
        ? Integer.MAX_VALUE
        : touches(citer).stream().mapToInt(Touch::order).max().orElse(Trail.UNCOMMITTED);
  }

  private List<Trail.Life> lives(Store store, Path file) throws IOException {
    return once(lives, file, same -> trail(store).lives(relative(file))).ask(store);
  }

  private Trail trail(Store store) throws IOException {
    if (trail == null) {
      trail = new Trail(store, log(store));
    }
    return trail;
  }

  /** Whether git knows the file, so that every checkout will have it. */
  public boolean isTracked(Path file) {
    return ask(
        true, store -> store.atHead(relative(file)) != null || store.isStaged(relative(file)));
  }

  private Renames renames(Store store, int commit) throws IOException {
    return store.renames(log(store).steps.get(commit).id());
  }

  /** The commits that changed a file, newest first, back through its renames. */
  public List<Touch> touches(Path file) {
    return ask(List.of(), once(touches, file, store -> follow(store, relative(file))));
  }

  private List<Touch> follow(Store store, String start) throws IOException {
    Log steps = log(store);
    List<Touch> found = new ArrayList<>();
    List<Log.Event> own = steps.events(start);
    String path =
        !own.isEmpty() && own.get(0).kind() != Log.REMOVED
            ? start
            : source(store.uncommittedRenames(), start).orElse(start);
    int after = -1;
    while (path != null) {
      String current = path;
      path = null;
      for (Log.Event event : steps.events(current)) {
        if (event.commit() <= after || event.kind() == Log.REMOVED) {
          continue;
        }
        found.add(touch(steps, current, event));
        if (event.kind() == Log.ADDED) {
          after = event.commit();
          path = predecessor(store, current, after).orElse(null);
          break;
        }
      }
    }
    return found;
  }

  /** Where the text of a file that this commit added came from. */
  private Optional<String> predecessor(Store store, String path, int commit) throws IOException {
    Log steps = log(store);
    Optional<String> renamed =
        steps.removesAny(commit) ? source(renames(store, commit), path) : Optional.empty();
    if (renamed.isPresent() || !INSTRUCTIONS.contains(PathText.name(path))) {
      return renamed;
    }
    // CLAUDE.md that becomes AGENTS.md leaves a link or an import behind, and so is no rename.
    for (String name : INSTRUCTIONS) {
      String sibling = PathText.folder(path) + name;
      if (steps.events(sibling).contains(new Log.Event(commit, Log.CHANGED))) {
        TreeDiff.FileChange change =
            requireNonNull(store.diff(steps.steps.get(commit).id()).get(sibling));
        if (2 * store.text(change.after()).length() < store.text(change.before()).length()) {
          return Optional.of(sibling);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> source(Renames change, String path) {
    return change.reversed().of(path).filter(Renames.Match::certain).map(Renames.Match::path);
  }

  /** The commits that changed this very path, newest first. Cheaper than following renames. */
  public List<Touch> touchesAt(Path file) {
    return ask(
        List.of(),
        store -> {
          Log steps = log(store);
          String path = relative(file);
          return steps.events(path).stream()
              .filter(event -> event.kind() != Log.REMOVED)
              .map(event -> touch(steps, path, event))
              .toList();
        });
  }

  /** How many commits have removed a file from the path. */
  public long removalsOf(Path file) {
    return ask(
        0L,
        store ->
            log(store).events(relative(file)).stream()
                .filter(event -> event.kind() == Log.REMOVED)
                .count());
  }

  /** How many commits ago the path was last added, changed or removed. */
  public int lastChangeOf(Path file) {
    return ask(
        0,
        store ->
            log(store).events(relative(file)).stream()
                .mapToInt(Log.Event::commit)
                .findFirst()
                .orElse(0));
  }

  private Touch touch(Log steps, String path, Log.Event event) {
    Log.Step step = steps.steps.get(event.commit());
    return new Touch(
        event.commit(),
        root.resolve(path),
        Instant.ofEpochSecond(step.seconds()),
        step.changes().length,
        event.kind() == Log.ADDED);
  }

  public Optional<Commit> commit(Touch touch) {
    return ask(
        Optional.empty(),
        store -> Optional.of(store.commit(log(store).steps.get(touch.order()).id())));
  }

  /** Whether a shallow clone ends at this commit, so that all its files only seem new there. */
  public boolean isCutOff(Touch touch) {
    return ask(
        false,
        store ->
            store
                .repository
                .getObjectDatabase()
                .getShallowCommits()
                .contains(log(store).steps.get(touch.order()).id()));
  }

  /** What the commit did to the file; across a rename, compared with its old self. */
  public Revision revision(Touch touch) {
    return ask(
        new Revision("", ""),
        store -> {
          String path = relative(touch.path());
          String old =
              touch.added() ? source(renames(store, touch.order()), path).orElse(path) : path;
          Map<String, TreeDiff.FileChange> changes =
              store.diff(log(store).steps.get(touch.order()).id());
          TreeDiff.FileChange before = changes.get(old);
          TreeDiff.FileChange after = changes.get(path);
          return new Revision(
              before == null ? "" : store.text(before.before()),
              after == null ? "" : store.text(after.after()));
        });
  }

  /** The file's text in the last commit; empty if it is not there. */
  public String committedText(Path file) {
    return ask("", store -> store.text(store.atHead(relative(file))));
  }

  /** Whether the file on disk is new or differs from the last commit. */
  public boolean isUncommitted(Path file) {
    return ask(
        false,
        store -> {
          ObjectId committed = store.atHead(relative(file));
          return committed == null
              || !(store.workingId(file, false).orElse(committed).equals(committed)
                  || store.workingId(file, true).orElse(committed).equals(committed));
        });
  }

  /** Whether the last commit has a file or a folder there. */
  public boolean isCommitted(Path path) {
    return ask(true, store -> store.holds(store.head, relative(path)));
  }

  /** What became of a folder that is no longer there. */
  public Optional<Fate> fateOfFolder(Path folder, @Nullable Path citer) {
    return ask(
        Optional.empty(),
        store -> {
          if (folders == null) {
            folders = new FolderFates(log(store));
          }
          Map<Path, Fate> files = new TreeMap<>();
          for (String path : folders.lastFiles(relative(folder))) {
            fate(root.resolve(path), citer).ifPresent(fate -> files.put(root.resolve(path), fate));
          }
          return FolderFates.combine(folder, files);
        });
  }

  /** The files as they were where the current branch left {@code ref}. */
  public synchronized FileTree asOf(String ref) {
    return Snapshot.at(required("--since"), ref);
  }

  /** The commit of {@link #asOf}; empty before the first commit. */
  public synchronized Optional<Commit> baseOf(String ref) {
    return Snapshot.baseOf(required("--since"), ref);
  }

  /** The files as the next commit would have them. */
  public synchronized FileTree staged() {
    return Snapshot.ofIndex(required("--staged"));
  }

  private Store required(String option) {
    return ask(Optional.<Store>empty(), Optional::of)
        .orElseThrow(
            () ->
                new Refusal(
                    option + " needs git history, and that of " + root + " cannot be read",
                    "run without " + option));
  }

  @Override
  public synchronized void close() {
    if (memo != null && past == null && isWhole()) {
      memo.save();
    }
    if (opened != null) {
      opened.close();
    }
  }

  public Contents contents() {
    return contents;
  }

  /** The id of the last commit; empty before the first. */
  public String head() {
    return ask("", store -> store.head == null ? "" : store.head.name());
  }

  public Optional<Forge> forge() {
    return ask(
        Optional.empty(),
        store ->
            Forge.of(store.repository.getConfig().getString("remote", "origin", "url"), head()));
  }

  /** The commit at which this branch stood at that time. */
  public Optional<Commit> commitAt(Instant time) {
    return ask(Optional.empty(), store -> store.commitAt(time));
  }

  public boolean isShallow() {
    return ask(false, store -> !store.repository.getObjectDatabase().getShallowCommits().isEmpty());
  }

  /** Whether every question so far had all of the past to answer it. */
  synchronized boolean isWhole() {
    return !isShallow() && !broken && !incomplete;
  }

  public synchronized Memo memo() {
    if (memo == null) {
      memo =
          new Memo(
              environment.answersFolder().resolve("answers").resolve(Hashes.of(root.toString())),
              head());
    }
    return memo;
  }
}
