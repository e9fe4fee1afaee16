package mdm.reference.lookup;

import java.nio.file.Path;
import java.util.Optional;

/** What a mention names. Paths, skills, headings, tasks, names and globs answer alike. */
public interface Target {
  /** Which of those it is. */
  Fact sort();

  boolean exists();

  /** What history says of it. Asked only if it does not exist. */
  Optional<Loss> loss();

  /** The message for when history says nothing. */
  String absence();

  default Optional<Repair> nearMatch() {
    return Optional.empty();
  }

  /** The file that it names or named, if that is this real path or lies below it. */
  default Optional<Path> within(Path real) {
    return Optional.empty();
  }

  /** Answers the facts that only some sorts have. */
  default boolean has(Fact fact) {
    return false;
  }
}
