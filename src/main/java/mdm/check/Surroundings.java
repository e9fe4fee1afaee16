package mdm.check;

import java.nio.file.Path;
import java.util.List;
import mdm.io.PathText;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Resolver;

/**
 * What a check of a whole project takes in besides its library.
 *
 * @param skills those of the other libraries that its hosts load
 * @param pages CLAUDE.md and its kin
 * @param manifests the JSON files that cite skills and scripts
 */
public record Surroundings(List<Entry> skills, List<Path> pages, List<Path> manifests) {
  static final Surroundings NONE = new Surroundings(List.of(), List.of(), List.of());

  static Surroundings of(Workspace workspace, Resolver resolver) {
    return new Surroundings(
        resolver.pages().otherSkills().stream()
            .filter(skill -> !workspace.excludes(skill.file()))
            .toList(),
        workspace.settings().instructions() ? pages(workspace, resolver) : List.of(),
        manifests(workspace, resolver));
  }

  static List<Path> manifests(Workspace workspace, Resolver resolver) {
    return shared(workspace, Neighbours.manifests(workspace, resolver));
  }

  static List<Path> pages(Workspace workspace, Resolver resolver) {
    return shared(workspace, Neighbours.files(workspace, resolver));
  }

  /** The answer must not depend on anyone's personal files, such as CLAUDE.local.md. */
  private static List<Path> shared(Workspace workspace, List<Path> files) {
    Path root = workspace.tree().real(workspace.root());
    return files.stream()
        .filter(file -> workspace.tree().real(file).startsWith(root) && !workspace.excludes(file))
        .filter(file -> !PathText.name(file).contains(".local."))
        .toList();
  }
}
