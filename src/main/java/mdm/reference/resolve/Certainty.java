package mdm.reference.resolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.io.FileTree;
import mdm.reference.cite.Citation;

/**
 * How surely a path means the place that it resolves to. To count it from the library, or from
 * where a skill may be installed, is enough to keep quiet, but not always enough to rewrite it.
 */
public enum Certainty {
  SURE,
  /** Nothing else is there in this checkout, but something may be in another. */
  UNPROVED,
  /** Another reading finds something else. */
  RIVALLED;

  public static Certainty of(Resolver resolver, Site site, Citation citation, Place place) {
    if (goesOneFolderUp(citation)) {
      return ofSibling(resolver.tree(), site, citation, place);
    }
    Path library = site.skills();
    if (citation.namesSkill() || !place.base().equals(library)) {
      return SURE;
    }
    Optional<String> installed = Resolver.installFolder(citation.path());
    if (installed.isPresent()) {
      return ofInstalled(resolver, site, citation, place, installed.get());
    }
    if (library.equals(site.folder()) || site.home().roots().contains(library)) {
      return SURE;
    }
    boolean hasRival =
        resolver.readings(site, citation).stream()
            .flatMap(reading -> resolver.firstThatExists(List.of(reading)).stream())
            .anyMatch(other -> !other.target().equals(place.target()));
    if (hasRival) {
      return RIVALLED;
    }
    // A project may have a docs/assets/ as well as the skill called docs.
    return resolver.tree().isFile(place.target()) ? SURE : UNPROVED;
  }

  private static boolean goesOneFolderUp(Citation citation) {
    return citation.kind() != Citation.Kind.LINK
        && citation.lead().isEmpty()
        && citation.path().matches("\\.\\./[^.].*");
  }

  /** An agent runs "cd ../backend" from wherever it works, and not from its skill's folder. */
  private static Certainty ofSibling(FileTree tree, Site site, Citation citation, Place place) {
    if (!site.hasFolder() || !place.base().equals(site.skill())) {
      return SURE;
    }
    boolean hasRival =
        site.home().roots().stream()
            .map(root -> root.resolve(citation.path().substring("../".length())).normalize())
            .anyMatch(other -> tree.exists(other) && !tree.real(other).equals(place.target()));
    if (hasRival) {
      return RIVALLED;
    }
    boolean isInCommand =
        citation.kind() == Citation.Kind.COMMAND || citation.kind() == Citation.Kind.SAMPLE;
    return isInCommand && !tree.isFile(place.target()) ? UNPROVED : SURE;
  }

  private static Certainty ofInstalled(
      Resolver resolver, Site site, Citation citation, Place place, String folder) {
    FileTree tree = resolver.tree();
    boolean isPersonal = folder.startsWith("~") || citation.hasVariable();
    List<Path> bases = isPersonal ? List.of(resolver.userHome()) : site.home().roots();
    for (Path base : bases) {
      Path literal = base.resolve(folder.replaceFirst("^~/", "")).normalize();
      if (tree.exists(literal)) {
        return place.target().startsWith(tree.real(literal)) ? SURE : RIVALLED;
      }
    }
    boolean isOwn = site.hasFolder() && place.target().startsWith(site.skill());
    return isOwn || !isPersonal ? SURE : UNPROVED;
  }
}
