package mdm.share.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Revision;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Marketplace;

/** What one source offers at its newest commit, and what a typed name means there. */
public final class Menu {
  private final Sources sources;
  private final Source source;
  private final Revision revision;
  private final SourceSkills skills;
  private final List<Offer> offers;

  public Menu(Sources sources, Source source) {
    this.sources = sources;
    this.source = source;
    revision = sources.newest(source);
    skills = sources.skillsIn(revision);
    offers = skills.offers(source);
  }

  public List<Offer> offers() {
    return offers;
  }

  /** A skill by its folder, path or name; else a plugin's skills; else any SKILL.md so called. */
  public List<Offer> named(String typed) {
    List<Offer> found = skill(typed, offers);
    if (found.isEmpty()) {
      found = ofPlugin(typed);
    }
    if (found.isEmpty()) {
      found = skill(typed, everything());
    }
    if (found.isEmpty()) {
      List<String> names = offers.stream().map(Offer::name).toList();
      String has = names.isEmpty() ? whatASkillIs() : "it has " + Words.some(names, 12);
      throw new Refusal(
          "the source has no skill or plugin named '" + typed + "'",
          Words.suggest(typed, names, has));
    }
    return found;
  }

  public String whatASkillIs() {
    return "a skill is a folder that holds a "
        + (GitUrl.isLocal(source.url()) ? "committed " : "")
        + DocType.SKILL_FILE;
  }

  private List<Offer> everything() {
    Path under = Revision.ROOT.resolve(source.path());
    return skills.paths().stream()
        .filter(path -> Revision.ROOT.resolve(path).startsWith(under))
        .map(path -> skills.offer(source, path))
        .toList();
  }

  /** A skill that is asked for by one of its names is installed under that name. */
  private List<Offer> skill(String typed, List<Offer> among) {
    if (typed.contains("/")) {
      Path folder = Revision.ROOT.resolve(typed).normalize();
      return matching(among, offer -> Revision.ROOT.resolve(offer.path()).equals(folder));
    }
    List<Offer> found =
        matching(
            among,
            offer -> offer.name().equals(typed) || PathText.name(offer.path()).equals(typed));
    if (found.isEmpty()) {
      found =
          matching(among, offer -> skills.declaredName(offer.path()).equals(Optional.of(typed)));
    }
    if (found.size() > 1) {
      throw new Refusal(
          "the source has " + found.size() + " skills named '" + typed + "':",
          found.stream().map(offer -> "./" + offer.path()).toList(),
          "give the path of the one you mean");
    }
    return found.stream().map(offer -> offer.named(typed)).toList();
  }

  private static List<Offer> matching(List<Offer> offers, Predicate<Offer> test) {
    return offers.stream().filter(test).toList();
  }

  /** All the skills of PLUGIN, or the one of PLUGIN:SKILL. */
  private List<Offer> ofPlugin(String typed) {
    String[] parts = typed.split(":", 2);
    Marketplace.Source place =
        Marketplace.at(revision, Revision.ROOT.resolve(source.path()), sources.workspace().host())
            .named(parts[0])
            .map(Marketplace.Plugin::source)
            .orElseGet(Marketplace.Unknown::new);
    Menu menu = place instanceof Marketplace.Remote remote ? elsewhere(parts[0], remote) : this;
    List<Offer> all = menu.offers.stream().filter(offer -> isIn(place, offer)).toList();
    return parts.length == 1 ? all : menu.skill(parts[1], all);
  }

  private static boolean isIn(Marketplace.Source plugin, Offer offer) {
    if (plugin instanceof Marketplace.Local local) {
      return local.parts().stream().anyMatch(Revision.ROOT.resolve(offer.path())::startsWith);
    }
    return plugin instanceof Marketplace.Remote;
  }

  private Menu elsewhere(String plugin, Marketplace.Remote remote) {
    if (GitUrl.isLocal(remote.url()) && !GitUrl.isLocal(source.url())) {
      throw new Refusal(
          "the plugin '" + plugin + "' points at a folder of this machine",
          "ask the marketplace's author to give its address");
    }
    return new Menu(sources, new SourceReader(sources, sources.workspace()).read(remote));
  }
}
