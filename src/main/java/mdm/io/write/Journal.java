package mdm.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.PathText;

/**
 * What a transaction is about to do, saved before it starts, so that any later run can undo it.
 *
 * <p>It lives in the user's own state folder: a journal inside a repository could be planted there.
 *
 * <p>It is never updated. How far a run got is read from the disk: a step that removes or replaces
 * something first renames it to a backup, whose name only this journal knows. A move whose old
 * place is filled again leaves an empty backup, as a mark that it has run.
 */
final class Journal {
  enum Kind {
    FOLDER,
    MOVE,
    CREATE,
    LINK,
    REPLACE,
    DELETE
  }

  /** The detail is a move's source, a link's target, or the hash of what is written. */
  record Step(Kind kind, Path path, String detail) {
    boolean changesWhatIsThere() {
      return kind == Kind.REPLACE || kind == Kind.DELETE;
    }

    /** Of a move. */
    Path source() {
      return Path.of(detail);
    }
  }

  private final String id;
  private final List<Step> steps;
  private final Set<Path> deleted = new HashSet<>();

  /** For each place that is left, the first step that deletes or moves what was there. */
  private final Map<Path, Integer> leftAt = new HashMap<>();

  private Journal(String id, List<Step> steps) {
    this.id = id;
    this.steps = steps;
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (step.kind() == Kind.DELETE) {
        deleted.add(step.path());
        leftAt.putIfAbsent(step.path(), i);
      } else if (step.kind() == Kind.MOVE) {
        leftAt.putIfAbsent(step.source(), i);
      }
    }
  }

  static Journal of(List<Change> changes) {
    return new Journal(
        Long.toHexString(new Random().nextLong()), changes.stream().map(Journal::step).toList());
  }

  private static Step step(Change change) {
    Path path = change.path();
    if (change instanceof Change.Move move) {
      return new Step(Kind.MOVE, path, move.from().toString());
    }
    if (change instanceof Change.Link link) {
      return new Step(Kind.LINK, path, link.target().toString());
    }
    if (change instanceof Change.Create create) {
      return new Step(Kind.CREATE, path, Hashes.of(create.content()));
    }
    if (change instanceof Change.Copy copy) {
      return new Step(Kind.CREATE, path, copy.hash());
    }
    if (change instanceof Change.Replace replace) {
      return new Step(Kind.REPLACE, path, Hashes.of(replace.after()));
    }
    return new Step(change instanceof Change.MakeFolder ? Kind.FOLDER : Kind.DELETE, path, "");
  }

  String id() {
    return id;
  }

  List<Step> steps() {
    return steps;
  }

  /** Where step {@code index} stages new content: beside its file, so that a rename installs it. */
  Path staged(int index) {
    return sibling(index, "new");
  }

  Path backup(int index) {
    return sibling(index, "old");
  }

  /** In a folder that is itself deleted, nothing can be kept; it goes beside that folder. */
  private Path sibling(int index, String suffix) {
    Path path = steps.get(index).path();
    Path outermost =
        PathText.upwards(path).stream()
            .filter(deleted::contains)
            .reduce(path, (inner, outer) -> outer);
    return outermost.resolveSibling(".mdm-" + id + "-" + index + "." + suffix);
  }

  /** Whether the step goes where an earlier one has yet to make room, and so cannot have run. */
  boolean awaitsItsPlace(int index) {
    return PathText.upwards(steps.get(index).path()).stream()
        .map(place -> leftAt.getOrDefault(place, index))
        .anyMatch(earlier -> earlier < index && !OnDisk.isThere(backup(earlier)));
  }

  /** Whether a later step goes where this move starts. */
  boolean isRefilled(int move) {
    Path left = steps.get(move).source();
    return steps.stream().skip(move).anyMatch(step -> step.path().startsWith(left));
  }

  byte[] serialize() {
    return Json.versioned()
        .put("id", id)
        .putAll(
            "steps",
            steps,
            step ->
                Json.object()
                    .put("kind", step.kind().name())
                    .put("path", step.path().toString())
                    .put("detail", step.detail()))
        .pretty()
        .getBytes(UTF_8);
  }

  static Journal read(Path file) throws IOException {
    Json json = Json.parse(Files.readString(file));
    if (json.integer("version", 0) != 1) {
      throw new IOException("a newer mdm wrote it");
    }
    try {
      return new Journal(
          json.string("id").orElse(""),
          json.children("steps").stream()
              .map(
                  step ->
                      new Step(
                          Kind.valueOf(step.string("kind").orElse("")),
                          Path.of(step.string("path").orElse("")),
                          step.string("detail").orElse("")))
              .toList());
    } catch (IllegalArgumentException e) {
      throw new IOException("it is damaged", e);
    }
  }

  /** Drops the backups of a transaction that ran to its end. */
  void finish() throws IOException {
    for (int i = 0; i < steps.size(); i++) {
      OnDisk.removeIfThere(backup(i));
    }
  }
}
