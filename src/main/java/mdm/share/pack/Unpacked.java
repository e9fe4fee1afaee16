package mdm.share.pack;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Words;

/** A disk that holds what one zip does and nothing else, with each skill where it lies today. */
final class Unpacked implements FileTree {
  private final Map<Path, byte[]> files = new HashMap<>();
  private final Map<Path, SortedSet<String>> folders = new HashMap<>();

  Unpacked(List<Upload> uploads) {
    for (Upload upload : uploads) {
      upload
          .files()
          .forEach((path, content) -> put(upload.skill().folder().resolve(path), content.bytes()));
    }
  }

  private void put(Path file, byte[] bytes) {
    files.put(file, bytes);
    for (Path at = file; at.getParent() != null; at = PathText.parent(at)) {
      folders
          .computeIfAbsent(PathText.parent(at), unused -> new TreeSet<>())
          .add(PathText.name(at));
    }
  }

  @Override
  public Kind kind(Path path) {
    if (files.containsKey(real(path))) {
      return Kind.FILE;
    }
    return folders.containsKey(real(path)) ? Kind.FOLDER : Kind.MISSING;
  }

  @Override
  public boolean isLink(Path path) {
    return false;
  }

  @Override
  public Optional<Path> linkTarget(Path path) {
    return Optional.empty();
  }

  @Override
  public List<String> list(Path folder) {
    return List.copyOf(folders.getOrDefault(real(folder), new TreeSet<>()));
  }

  @Override
  public byte[] read(Path file, long limit) throws IOException {
    byte[] bytes = files.get(real(file));
    if (bytes == null) {
      throw new NoSuchFileException(file.toString());
    }
    if (bytes.length > limit) {
      throw new IOException("it is over the limit of " + Words.size(limit));
    }
    return bytes;
  }

  @Override
  public Path real(Path path) {
    return path.normalize();
  }
}
