package mdm.reference.sweep;

import java.nio.file.Path;
import java.util.Set;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/**
 * What is about to move or go.
 *
 * @param places its real path, and those of folders that mirror it under the same name
 * @param entry null for a plain document
 */
public record Subject(Set<Path> places, Path real, @Nullable Entry entry) {
  public static Subject of(FileTree tree, Entry entry) {
    Path real = tree.real(entry.root());
    return new Subject(Set.of(real), real, entry);
  }

  public static Subject of(Path real) {
    return new Subject(Set.of(real), real, null);
  }

  public String fileName() {
    return PathText.name(entry == null ? real : entry.root());
  }

  boolean isFolder() {
    return entry != null && entry.hasFolder();
  }

  /** What people call it in a sentence. */
  String word() {
    return isFolder() ? fileName() : PathText.withoutMd(fileName());
  }

  public boolean holds(Path path) {
    return places.stream().anyMatch(path::startsWith);
  }
}
