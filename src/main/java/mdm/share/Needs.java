package mdm.share;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import mdm.document.Document;
import mdm.git.remote.Revision;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.reference.cite.Citation;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;
import mdm.share.source.Offer;
import mdm.share.source.SourceSkills;

/** Finds what a skill cites in its source and will not find where it lands. */
final class Needs {
  private final Delivery delivery;
  private final Workspace landed;
  private final Lazy<Resolver> here;

  /** {@code landed} is the project as the delivery will leave it. */
  Needs(Delivery delivery, Workspace landed) {
    this.delivery = delivery;
    this.landed = landed;
    here =
        new Lazy<>(
            () ->
                new Resolver(
                    landed, () -> landed.entriesUnder(delivery.lock.library(), DocType.SKILL)));
  }

  /** One line for each skill that it needs, and one for all the files. */
  List<String> unmet(Offer offer, Path folder) {
    SourceSkills source = delivery.sources.skillsIn(offer.revision());
    Entry original = source.entry(offer.path());
    Entry installed =
        new Entry(
            DocType.SKILL,
            offer.name(),
            folder.resolve(DocType.SKILL_FILE),
            landed.originOf(folder),
            landed.tree());
    Set<String> skills = new TreeSet<>();
    Set<String> paths = new TreeSet<>();
    for (Site site : here.get().sites(installed)) {
      Path inSource = original.folder().resolve(folder.relativize(site.document().path()));
      Site there = source.resolver().site(original, new Document(inSource, site.document().file()));
      for (Citation citation :
          site.isTemplate() ? List.<Citation>of() : Citation.in(site.document())) {
        Optional<Path> target = lostTarget(citation, site, there, source.resolver());
        Optional<Entry> other =
            target.flatMap(source.resolver()::ownerOf).filter(owner -> isAnother(owner, original));
        if (other.isPresent() && !isInstalled(other.get(), folder, citation)) {
          skills.add(SourceSkills.pathOf(other.get().folder()));
        } else if (target.isPresent() && meansTheSource(citation, target.get(), original)) {
          paths.add(citation.span().of(site.document().text()));
        }
      }
    }
    return describe(offer, skills, paths);
  }

  /** Where the citation leads in the source, if here it leads nowhere. */
  private Optional<Path> lostTarget(Citation citation, Site site, Site there, Resolver source) {
    boolean isLost =
        citation.kind() != Citation.Kind.MENTION && here.get().resolve(site, citation).isEmpty();
    return isLost ? source.resolve(there, citation).map(Place::target) : Optional.empty();
  }

  /** A skill at the root holds every file, and so is no sign of what is meant. */
  private static boolean isAnother(Entry owner, Entry skill) {
    return !owner.folder().startsWith(skill.folder()) && !owner.folder().equals(Revision.ROOT);
  }

  /** A name is also met by a personal skill, and a path only by a neighbour. */
  private boolean isInstalled(Entry other, Path folder, Citation citation) {
    return landed.tree().isFolder(folder.resolveSibling(other.name()))
        || (citation.namesSkill()
            && landed.tree().isFolder(landed.personalLibrary().resolve(other.name())));
  }

  /** A plain path such as src/app.py means the user's project, even if the source has one too. */
  private static boolean meansTheSource(Citation citation, Path target, Entry skill) {
    if (citation.namesSkill()) {
      return false;
    }
    boolean isOwnFile = target.startsWith(skill.folder()) && !target.equals(skill.folder());
    boolean isAnchored =
        citation.path().startsWith("../") || Words.lower(citation.lead()).contains("plugin");
    return isOwnFile || isAnchored || citation.kind() == Citation.Kind.LINK;
  }

  private List<String> describe(Offer offer, Set<String> cited, Set<String> paths) {
    List<String> lines = new ArrayList<>();
    List<String> skills = new ArrayList<>();
    for (String path : cited) {
      delivery.installedAs(offer.source(), path).stream()
          .findFirst()
          .ifPresentOrElse(
              name ->
                  lines.add(
                      "cites the skill '"
                          + PathText.name(path)
                          + "', which you have as '"
                          + name
                          + "'"),
              () -> skills.add(path));
    }
    if (!skills.isEmpty()) {
      lines.add(
          "cites "
              + Words.count(skills.size(), "other skill")
              + " of its source that you do not have; to add "
              + (skills.size() == 1 ? "it: " : "them: ")
              + delivery.addCommand(
                  offer.source(),
                  skills.stream().map(path -> path.contains("/") ? path : "./" + path).toList()));
    }
    if (!paths.isEmpty()) {
      lines.add(
          "cites what only its source's layout has, so these lead nowhere here: "
              + Words.some(List.copyOf(paths), 3));
    }
    return lines;
  }
}
