package mdm.io;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;

/** A disk that holds these files and nothing else. */
public final class MemoryTree implements FileTree {
  private final Map<Path, byte[]> files = new HashMap<>();
  private final Map<Path, SortedSet<String>> folders = new HashMap<>();

  public MemoryTree(Map<Path, byte[]> contents) {
    contents.forEach(this::put);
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
