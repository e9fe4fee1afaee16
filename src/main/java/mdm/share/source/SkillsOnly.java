package mdm.share.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.PathText;

/** A commit without the folders that lead to no skill, so that a search need not enter them. */
final class SkillsOnly implements FileTree {
  private final Revision revision;
  private final Set<Path> leadingToSkills = new HashSet<>();
  private final String manifestFolder;

  SkillsOnly(Revision revision, List<Path> skills, String manifestFolder) {
    this.revision = revision;
    this.manifestFolder = manifestFolder;
    skills.forEach(folder -> leadingToSkills.addAll(PathText.upwards(folder)));
  }

  @Override
  public List<String> list(Path folder) {
    return revision.list(folder).stream().filter(name -> isShown(folder, name)).toList();
  }

  private boolean isShown(Path folder, String name) {
    Path path = folder.resolve(name);
    return !isFolder(path) || name.equals(manifestFolder) || leadingToSkills.contains(path);
  }

  @Override
  public Kind kind(Path path) {
    return revision.kind(path);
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
  public byte[] read(Path file, long limit) throws IOException {
    return revision.read(file, limit);
  }

  @Override
  public Path real(Path path) {
    return path;
  }
}
