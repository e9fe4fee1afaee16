package mdm.io.write;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import mdm.io.Disk;
import mdm.io.Hashes;
import mdm.io.PathText;

/** What is on the disk at this moment. Nothing is remembered, and no last link is followed. */
final class OnDisk {
  private OnDisk() {}

  static boolean isThere(Path path) {
    return Files.exists(path, NOFOLLOW_LINKS);
  }

  /** A disk that ignores case finds both names of a file whose case was corrected. */
  static boolean isSpelled(Path path) {
    return new Disk().holds(PathText.parent(path), PathText.name(path));
  }

  static boolean isFolder(Path path) {
    return Files.isDirectory(path, NOFOLLOW_LINKS);
  }

  static boolean isEmptyFolder(Path path) throws IOException {
    if (!isFolder(path)) {
      return false;
    }
    try (DirectoryStream<Path> names = Files.newDirectoryStream(path)) {
      return !names.iterator().hasNext();
    }
  }

  static boolean holds(Path file, String hash) throws IOException {
    return Files.isRegularFile(file, NOFOLLOW_LINKS) && Hashes.of(file).equals(hash);
  }

  static boolean leadsTo(Path link, String target) throws IOException {
    return Files.isSymbolicLink(link) && Files.readSymbolicLink(link).toString().equals(target);
  }

  static void removeIfThere(Path path) throws IOException {
    if (isThere(path)) {
      Files.delete(path);
    }
  }

  static void removeIfEmpty(Path folder) throws IOException {
    if (isEmptyFolder(folder)) {
      Files.delete(folder);
    }
  }
}
