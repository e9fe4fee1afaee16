package mdm.reference.judge;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.text.Lines;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Cue;
import mdm.reference.cite.StandIns;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Restyle;
import mdm.reference.resolve.Site;

/** Decides whether {@code /name} or {@code plugin:name} cites a skill that is gone. */
final class MissingSkills {
  private static final int SHORTEST_GUESS = 8;
  private static final Pattern CALL =
      Pattern.compile("(?i)skill|agent|\\b(?:invoke|run|then|use|see|load|follow)\\b");

  private MissingSkills() {}

  static Optional<Stale> judge(
      Resolver resolver, Histories histories, Site site, Citation citation) {
    String name = citation.path();
    String pluginName = citation.lead().replace("/", "").replace(":", "");
    Path plugin =
        pluginName.isEmpty() ? site.home().plugin() : resolver.pluginRoot(pluginName).orElse(null);
    if (pluginName.isEmpty()
        ? resolver.host().answersTo(name) || resolver.skillNames().contains(name)
        : plugin == null) {
      return Optional.empty();
    }
    FileTree tree = resolver.tree();
    List<Path> owners =
        Stream.concat(
                Stream.ofNullable(plugin),
                site.home().roots().stream().map(root -> root.resolve(resolver.host().folder())))
            .toList();
    boolean mention = citation.kind() == Citation.Kind.MENTION;

    Path skills =
        pluginName.isEmpty() || plugin == null
            ? site.skills()
            : tree.real(plugin.resolve("skills"));
    String written = citation.span().of(site.document().text());
    Optional<Fate> fate =
        histories.fate(skills.resolve(name).resolve(DocType.SKILL_FILE), site.file());
    if ((mention
            && fate.filter(known -> PastPaths.witnessed(histories, site, citation, known))
                .isEmpty())
        || owners.stream().anyMatch(owner -> hasComponent(tree, owner, name))) {
      return Optional.empty();
    }
    Stale stale;
    Optional<String> successor;
    if (fate.isPresent()) {
      successor =
          Optional.ofNullable(fate.get().now())
              .flatMap(resolver::ownerOf)
              .filter(Entry::isSkill)
              .map(Entry::name)
              .filter(other -> !other.equals(name));
      // Whoever names a skill after it has gone may mean one from elsewhere.
      boolean proven =
          !mention
              && (successor.isPresent()
                  || !citation.lead().isEmpty()
                  || PastPaths.witnessed(histories, site, citation, fate.get()));
      stale =
          Stale.of(
                  Stale.Kind.SKILL,
                  proven,
                  citation.span(),
                  written,
                  "the skill '"
                      + written
                      + "' was "
                      + (successor.isPresent() ? "renamed " : "removed ")
                      + fate.get().when())
              .by(fate.get().commit());
    } else {
      successor =
          name.length() < SHORTEST_GUESS
              ? Optional.empty()
              : tree.list(skills).stream()
                  .filter(
                      other ->
                          NearMatches.isSlip(name, other) && resolver.skillNames().contains(other))
                  .findFirst();
      if (successor.isEmpty()
          && (pluginName.isEmpty()
              || !isCalled(site, citation)
              || StandIns.isIn(name)
              || name.matches(".*\\.\\w{1,3}")
              || answersTo(resolver, name)
              || !name.matches("[a-z].*[._-].*"))) {
        return Optional.empty();
      }
      stale =
          Stale.of(
              Stale.Kind.SKILL,
              false,
              citation.span(),
              written,
              "there is no skill '" + written + "'");
    }
    Cue cue = Cue.at(site.document(), citation.span());
    if (cue == Cue.NEGATIVE
        || cue == Cue.OPTIONAL
        || ((fate.isEmpty() || mention) && cue != Cue.NONE)
        || answersTo(resolver, name)) {
      return Optional.empty();
    }
    // "/build" may always have been a folder or a route, so only a longer name is certain.
    boolean certain =
        !mention
            && fate.filter(Fate::certain).isPresent()
            && (!citation.lead().equals("/")
                || name.matches(".*[._-].*")
                || site.document().markdown().inCode(citation.span().start()));
    return Optional.of(
        successor
            .map(
                other ->
                    stale.suggesting(
                        citation.lead() + other,
                        Restyle.edits(citation, other),
                        certain && Citation.canNameSkill(other)))
            .orElse(stale));
  }

  /** A skill can be called by its {@code name} field as well as by its folder. */
  private static boolean answersTo(Resolver resolver, String name) {
    return resolver.entries().stream()
        .anyMatch(
            entry ->
                !entry.name().equals(name) && entry.document().fields().text("name").equals(name));
  }

  /** Whether a word alone in a code span is unlikely to be a skill's name by chance. */
  static boolean isDistinctive(String name) {
    return name.indexOf('-') > 0 || (name.indexOf('.') > 0 && name.indexOf('_') > 0);
  }

  /** A command, an agent, a workflow or whatever else a plugin ships answers to its file's name. */
  private static boolean hasComponent(FileTree tree, Path owner, String name) {
    return tree.list(owner).stream()
        .filter(kind -> !kind.startsWith(".") && !kind.equals("docs"))
        .map(owner::resolve)
        .anyMatch(
            kind ->
                tree.list(kind).stream()
                    .anyMatch(
                        file ->
                            file.equals(name)
                                || file.startsWith(name + ".")
                                || (!PathText.name(kind).equals("skills")
                                    && tree.holds(kind.resolve(file), name + ".md"))));
  }

  /** A product's name before a colon also starts tags, scopes and scripts. */
  private static boolean isCalled(Site site, Citation citation) {
    String text = site.document().text();
    return citation.lead().startsWith("/")
        || !site.document().markdown().inCode(citation.span().start())
        || CALL.matcher(Lines.around(text, citation.span().start(), 60).of(text)).find();
  }
}
