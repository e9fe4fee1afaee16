package mdm.io.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mdm.io.Disk;
import mdm.io.Hashes;
import mdm.io.Json;
import mdm.io.Notices;
import mdm.io.PathText;

/**
 * What a transaction is about to do, saved before it starts, so that any later run can undo it.
 *
 * <p>It lives in the user's own state folder: a journal inside a repository could be planted there.
 */
record Journal(String id, List<Step> steps) {
  enum Kind {
    FOLDER,
    MOVE,
    CREATE,
    LINK,
    REPLACE,
    DELETE
  }

  /** The detail is a move's source, a link's target, or the hash of what is written. */
  record Step(Kind kind, Path path, String detail) {}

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

  /** Where step {@code index} stages new content: beside its file, so that a rename installs it. */
  Path staged(int index) {
    return sibling(index, "new");
  }

  Path backup(int index) {
    return sibling(index, "old");
  }

  private Path sibling(int index, String suffix) {
    return steps.get(index).path().resolveSibling(".mdm-" + id + "-" + index + "." + suffix);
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

  /** Puts everything back, however far the transaction got. Text typed since then is kept. */
  void undo(Notices notices) throws IOException {
    // A file that was to be removed and written anew may equal its successor; it must stay.
    Set<Path> original =
        IntStream.range(0, steps.size())
            .filter(i -> steps.get(i).kind() == Kind.DELETE && !isThere(backup(i)))
            .mapToObj(i -> steps.get(i).path())
            .collect(Collectors.toSet());
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Path path = step.path();
      removeIfThere(staged(i));
      switch (step.kind()) {
        case FOLDER -> removeIfEmpty(path);
        case MOVE -> {
          Path from = Path.of(step.detail());
          if (isSpelled(path) && !isSpelled(from)) {
            Files.move(path, from, StandardCopyOption.ATOMIC_MOVE);
          }
        }
        case CREATE -> {
          if (!original.contains(path) && holds(path, step.detail())) {
            Files.delete(path);
          }
        }
        case LINK -> {
          if (!original.contains(path)
              && Files.isSymbolicLink(path)
              && Files.readSymbolicLink(path).toString().equals(step.detail())) {
            Files.delete(path);
          }
        }
        case REPLACE, DELETE -> restore(step, backup(i), notices);
      }
    }
  }

  private static void restore(Step step, Path backup, Notices notices) throws IOException {
    if (!isThere(backup)) {
      return;
    }
    Path path = step.path();
    if (!isThere(path) || holds(path, step.detail())) {
      Files.move(backup, path, StandardCopyOption.ATOMIC_MOVE);
    } else if (Files.isRegularFile(backup)
        && Files.isRegularFile(path)
        && Files.mismatch(backup, path) < 0) {
      Files.delete(backup);
    } else {
      notices.warn(
          path + " was edited meanwhile and is left as it is; its earlier text is in " + backup);
    }
  }

  /** Drops the backups of a transaction that ran to its end. */
  void finish() throws IOException {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i).kind() == Kind.REPLACE || steps.get(i).kind() == Kind.DELETE) {
        removeIfThere(backup(i));
      }
    }
  }

  static void removeIfEmpty(Path folder) throws IOException {
    String[] names = folder.toFile().list();
    if (names != null && names.length == 0 && !Files.isSymbolicLink(folder)) {
      Files.delete(folder);
    }
  }

  static boolean isThere(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  /** A disk that ignores case finds both names of a file whose case was corrected. */
  static boolean isSpelled(Path path) {
    return new Disk().holds(PathText.parent(path), PathText.name(path));
  }

  private static void removeIfThere(Path path) throws IOException {
    if (isThere(path)) {
      Files.delete(path);
    }
  }

  static boolean holds(Path file, String hash) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS) && Hashes.of(file).equals(hash);
  }
}
