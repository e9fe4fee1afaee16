package mdm.git;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import mdm.document.Document;
import mdm.io.Limits;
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
      return new Fate(commit, null, true).when();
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
    return history.ask(
        List.of(),
        store -> {
          if (byName == null) {
            byName = new HashMap<>();
            for (String path : history.log(store).paths) {
              byName.computeIfAbsent(PathText.name(path), unused -> new ArrayList<>(1)).add(path);
            }
          }
          return byName.getOrDefault(name, List.of()).stream()
              .sorted()
              .map(history.root()::resolve)
              .toList();
        });
  }

  /**
   * The oldest version of the file that holds the text. Blame would lose it to later edits of its
   * line.
   */
  public Optional<History.Touch> firstHolding(Path file, String text) {
    List<History.Touch> touches = history.touches(file);
    for (int i = touches.size() - 1; i >= 0; i--) {
      if (textAt(touches.get(i).path(), touches.get(i)).contains(text)) {
        return Optional.of(touches.get(i));
      }
    }
    return Optional.empty();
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

  /** The files of the last commit. */
  public List<Path> files() {
    return history.ask(
        List.of(),
        store ->
            store.headFiles().keySet().stream().sorted().map(history.root()::resolve).toList());
  }

  /**
   * Hands over the old bytes of each file that has changed or gone since the moment.
   *
   * @param read gives what is wanted of a file; it is asked once for each content
   * @param known the answers so far, by content
   */
  public <T> Map<Path, T> changedSince(
      History.Touch moment,
      Predicate<String> wanted,
      Function<byte[], T> read,
      Map<String, T> known) {
    return history.ask(
        Map.of(),
        store -> {
          Map<Path, T> found = new TreeMap<>();
          for (TreeDiff.FileChange change :
              store.sinceCommit(history.log(store).steps.get(moment.order()).id())) {
            ObjectId old = change.before();
            if (old != null && wanted.test(change.path())) {
              found.put(
                  history.root().resolve(change.path()),
                  known.computeIfAbsent(old.name(), unused -> read.apply(store.bytes(old))));
            }
          }
          return found;
        });
  }
}
