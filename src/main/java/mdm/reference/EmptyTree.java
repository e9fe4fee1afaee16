package mdm.reference;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.io.FileTree;

/** A disk with nothing on it, on which a plan can lay files out to be read. */
final class EmptyTree implements FileTree {
  @Override
  public Kind kind(Path path) {
    return Kind.MISSING;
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
    return List.of();
  }

  @Override
  public byte[] read(Path file, long limit) throws IOException {
    throw new NoSuchFileException(file.toString());
  }

  @Override
  public Path real(Path path) {
    return path;
  }
}
