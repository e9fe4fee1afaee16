package mdm.git;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** What files held at earlier commits, and when they lost something. */
public final class Contents {
  /**
   * The change that took something out of a file.
   *
   * @param commit null if it is not committed yet
   */
  public record Loss(@Nullable Commit commit, String before, String after) {
    public String when() {
      return Fate.when(commit);
    }
  }

  private final History history;
  private final Map<String, String> versions = new HashMap<>();
  private @Nullable Map<String, List<String>> byName;

  Contents(History history) {
    this.history = history;
  }

  /** Every path that a file of this name has had. */
  public List<Path> everNamed(String name) {
    return history.ask(List.of(), store -> named(store, name));
  }

  /** The same for a folder. */
  public List<Path> foldersEverNamed(String name) {
    return history.ask(List.of(), store -> named(store, name + "/"));
  }

  private List<Path> named(Store store, String key) throws IOException {
    if (byName == null) {
      byName = new HashMap<>();
      Set<String> folders = new HashSet<>();
      for (String path : history.log(store).paths) {
        byName.computeIfAbsent(PathText.name(path), unused -> new ArrayList<>(1)).add(path);
        for (int slash = path.lastIndexOf('/');
            slash > 0 && folders.add(path.substring(0, slash));
            slash = path.lastIndexOf('/', slash - 1)) {
          String folder = path.substring(0, slash);
          byName
              .computeIfAbsent(PathText.name(folder) + "/", unused -> new ArrayList<>(1))
              .add(folder);
        }
      }
    }
    return byName.getOrDefault(key, List.of()).stream()
        .sorted()
        .map(history.root()::resolve)
        .toList();
  }

  /** Every path that a file has had and that passes the test. It is given from the root. */
  public List<Path> everMatching(Predicate<String> test) {
    return history.ask(
        List.of(),
        store ->
            history.log(store).paths.stream()
                .filter(test)
                .sorted()
                .map(history.root()::resolve)
                .toList());
  }

  /** The versions of the file that hold the text, oldest first. Blame would know only the last. */
  public Stream<History.Touch> holding(Path file, String text) {
    List<History.Touch> touches = new ArrayList<>(history.touches(file));
    Collections.reverse(touches);
    return touches.stream().filter(touch -> textAt(touch.path(), touch).contains(text));
  }

  /** Whether that commit has a file or a folder there. */
  public boolean existedAt(Path path, History.Touch moment) {
    return history.ask(
        false,
        store ->
            store.holds(history.log(store).steps.get(moment.order()).id(), history.relative(path)));
  }

  /** The same just before a commit, or before the changes that are not committed yet. */
  public boolean existedBefore(Path path, @Nullable Commit change) {
    return history.ask(
        false,
        store ->
            store.holds(
                change == null ? store.head : store.repository.resolve(change.id() + "^"),
                history.relative(path)));
  }

  /** Whether the change comes before that commit in the log. */
  public boolean precedes(History.Touch touch, Commit commit) {
    ObjectId id = ObjectId.fromString(commit.id());
    return history.ask(
        true,
        store ->
            history.log(store).steps.subList(0, touch.order()).stream()
                .anyMatch(step -> step.id().equals(id)));
  }

  /** The files that a commit added. */
  public List<Path> addedBy(Commit commit) {
    return history.ask(
        List.of(),
        store ->
            store.diff(ObjectId.fromString(commit.id())).values().stream()
                .filter(change -> change.before() == null)
                .map(change -> history.root().resolve(change.path()))
                .sorted()
                .toList());
  }

  /** Empty where the file did not exist. */
  public String textAt(Path file, History.Touch moment) {
    return history.ask(
        "",
        store -> {
          String path = history.relative(file);
          Log log = history.log(store);
          Log.Event version =
              log.events(path).stream()
                  .filter(event -> event.commit() >= moment.order())
                  .findFirst()
                  .orElse(null);
          if (version == null || version.kind() == Log.REMOVED) {
            return "";
          }
          String key = version.commit() + " " + path;
          if (!versions.containsKey(key)) {
            versions.put(key, store.text(store.blobAt(log.steps.get(version.commit()).id(), path)));
          }
          return versions.getOrDefault(key, "");
        });
  }

  /**
   * The last change since the moment after which the file, wherever it moved, no longer passes the
   * test.
   */
  public Optional<Loss> lossSince(Path file, History.Touch moment, Predicate<String> holds) {
    return history.ask(
        Optional.empty(),
        store -> {
          Log log = history.log(store);
          String path = history.relative(file);
          for (int since = moment.order(); ; ) {
            int from = since;
            String before = "";
            for (Log.Event event :
                log.events(path).stream()
                    .filter(later -> later.commit() < from)
                    .sorted(Comparator.comparingInt(later -> -later.commit()))
                    .toList()) {
              ObjectId id = log.steps.get(event.commit()).id();
              Optional<Renames.Match> moved =
                  event.kind() == Log.REMOVED ? store.renames(id).of(path) : Optional.empty();
              String after =
                  store.text(store.blobAt(id, moved.map(Renames.Match::path).orElse(path)));
              if (!holds.test(after)) {
                before = store.text(store.blobBefore(id, path));
                if (holds.test(before)) {
                  return Optional.of(new Loss(store.commit(id), before, after));
                }
              } else if (moved.isPresent()) {
                path = moved.get().path();
                since = event.commit();
                break;
              }
            }
            if (since == from) {
              before = store.text(store.atHead(path));
              String now =
                  Document.read(store.disk, store.root.resolve(path), Limits.SKILL_BYTES).text();
              return holds.test(before) && !holds.test(now)
                  ? Optional.of(new Loss(null, before, now))
                  : Optional.empty();
            }
          }
        });
  }

  /**
   * Searches the files that have changed or gone since each moment, as they were then.
   *
   * @param search finds words in a file, given its path and bytes; it is called from many threads
   * @return for each moment, the words in each file that has any
   */
  public Map<Integer, Map<Path, Set<String>>> searchChanged(
      SortedSet<Integer> moments,
      Predicate<String> wanted,
      BiFunction<String, byte[], Set<String>> search) {
    return history.ask(
        Map.of(),
        store -> {
          Map<String, NavigableMap<Integer, Optional<ObjectId>>> files = versionsAt(store, moments);
          files.keySet().removeIf(wanted.negate());
          // Git stores a file's versions as changes of one another, so they are read together.
          List<Map<Integer, Set<String>>> words =
              Parallel.map(
                  List.copyOf(files.entrySet()),
                  file -> store.search(file.getKey(), file.getValue(), search));
          Map<Integer, Map<Path, Set<String>>> found = new HashMap<>();
          Iterator<Map<Integer, Set<String>>> ofFiles = words.iterator();
          files.forEach(
              (path, versions) ->
                  ofFiles
                      .next()
                      .forEach(
                          (first, own) -> {
                            int next =
                                requireNonNullElse(versions.higherKey(first), Integer.MAX_VALUE);
                            for (int moment : moments.tailSet(first).headSet(next)) {
                              found
                                  .computeIfAbsent(moment, unused -> new TreeMap<>())
                                  .put(history.root().resolve(path), own);
                            }
                          }));
          return found;
        });
  }

  /** Each file's versions, by the latest moment that has them. An empty one means no file. */
  private Map<String, NavigableMap<Integer, Optional<ObjectId>>> versionsAt(
      Store store, SortedSet<Integer> moments) throws IOException {
    Map<String, NavigableMap<Integer, Optional<ObjectId>>> files = new TreeMap<>();
    store
        .versionsChangedSinceHead()
        .forEach(
            (path, blob) ->
                files.put(path, new TreeMap<>(Map.of(moments.first(), Optional.of(blob)))));
    ObjectId later = requireNonNull(store.head);
    for (int moment : moments) {
      ObjectId commit = history.log(store).steps.get(moment).id();
      for (TreeDiff.FileChange change : store.between(commit, later)) {
        files
            .computeIfAbsent(change.path(), unused -> new TreeMap<>())
            .put(moment, Optional.ofNullable(change.before()));
      }
      later = commit;
    }
    return files;
  }
}
