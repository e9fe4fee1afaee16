package mdm.reference.judge;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.cite.PathWords;
import mdm.reference.cite.StandIns;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Resolver.Reading;
import mdm.reference.resolve.Site;

/**
 * Decides whether a path that resolves to nothing is a fault. docs/references.md has the grading.
 */
final class MissingPaths {
  private static final Pattern BUILT =
      Pattern.compile("(.*/)?(dist|build|out|target|bin|node_modules|tmp|cache|local)/.*");

  private static final Pattern STOCK_NAME =
      Pattern.compile(
          "(?i)(skill|readme|claude|agents|gemini|changelog|license|index|main|package|config|settings|setup|__init__|requirements|plan|todo|notes)\\.\\w+");

  private static final Pattern WILD = Pattern.compile("[<>{}*$\\[\\]|]");

  private final Resolver resolver;
  private final Histories histories;
  private final NearMatches nearMatches;
  private final FileTree tree;
  private final Site site;
  private final Verdicts verdicts;
  private final PastPaths past;
  private final OwnPaths signs;

  MissingPaths(Resolver resolver, Histories histories, Site site, Set<String> foldersThatResolve) {
    this.resolver = resolver;
    this.histories = histories;
    this.site = site;
    signs = new OwnPaths(resolver, histories, site, foldersThatResolve);
    nearMatches = new NearMatches(resolver);
    tree = resolver.tree();
    verdicts = new Verdicts(resolver, histories, site);
    past = new PastPaths(resolver, histories, site);
  }

  Optional<Stale> judge(Citation citation) {
    return grade(citation)
        .map(
            stale ->
                stale.commit() != null && stale.suggestion() != null
                    ? stale
                    : missingFolder(citation).map(stale::under).orElse(stale));
  }

  /**
   * The first folder of the path that is nowhere, which is the one fault of all the paths through
   * it.
   */
  private Optional<String> missingFolder(Citation citation) {
    String path = citation.path();
    boolean skillsOwn =
        !citation.hasVariable()
            && !path.startsWith("/")
            && (citation.kind() == Kind.LINK || PathWords.BUNDLED.matcher(path).matches());
    for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      if (resolver.readings(site, citation).stream()
          .filter(reading -> !skillsOwn || reading.base().startsWith(site.skill()))
          .allMatch(lacksFolder(path.length() - slash))) {
        return Optional.of(citation.lead() + path.substring(0, slash + 1));
      }
    }
    return Optional.empty();
  }

  private Predicate<Reading> lacksFolder(int lettersAfter) {
    return reading ->
        resolver
            .walk(
                reading.base(),
                reading.path().substring(0, Math.max(0, reading.path().length() - lettersAfter)),
                false)
            .isEmpty();
  }

  private Optional<Stale> grade(Citation citation) {
    boolean link = citation.kind() == Kind.LINK;
    String path = citation.path();
    if (!link && citation.isBareName() && STOCK_NAME.matcher(path).matches()) {
      return Optional.empty();
    }
    // A bare name could be any project's file; it is ours only beside the skill.
    List<Reading> readings =
        resolver.readings(site, citation).stream()
            .filter(
                reading ->
                    link
                        || !citation.isBareName()
                        || (reading.base().startsWith(site.skills())
                            && !site.home().roots().contains(reading.base())))
            .toList();
    if (readings.isEmpty() || WILD.matcher(path).find() || isInSkillNamedNear(citation)) {
      return Optional.empty();
    }

    Lazy<Cue> cue = new Lazy<>(() -> cueOf(citation));
    Optional<Stale> stale = wrongCase(citation, readings).or(() -> past.judge(citation, readings));
    if (stale.isPresent()) {
      // "Such as src/a.py" is still out of date once that file is gone, though less surely a fault.
      boolean doubtful =
          !link
              && cue.get() != Cue.NONE
              && cue.get() != Cue.NEGATIVE
              && stale.get().kind() != Stale.Kind.CASE
              && (cue.get() == Cue.EXAMPLE
                  || stale.get().kind() == Stale.Kind.MOVED
                  || wasInLibrary(readings));
      boolean counts = cue.get() == Cue.NONE || doubtful || (link && cue.get() != Cue.NEGATIVE);
      // A skill that the library lost is no longer installed either, though git ignores its copy.
      boolean expected = isExpectedElsewhere(citation, readings);
      boolean uninstalled =
          expected && Resolver.isInstallPath(path) && stale.get().kind() == Stale.Kind.DELETED;
      return stale
          .filter(unused -> counts && (!expected || uninstalled))
          .map(found -> doubtful || uninstalled ? found.unproven() : found);
    }
    if (StandIns.isIn(path)) {
      return Optional.empty();
    }
    return (site.isTemplate()
            ? inTemplate(citation, readings)
            : link ? brokenLink(citation, readings) : signs.judge(citation, readings))
        .filter(
            unused ->
                cue.get() == Cue.NONE || (link && isShipped(path) && cue.get() != Cue.NEGATIVE))
        .filter(unused -> !isExpectedElsewhere(citation, readings));
  }

  /** A script that is run is read, whatever running it writes. */
  private Cue cueOf(Citation citation) {
    Cue cue = Cue.at(site.document(), citation.span());
    boolean run = cue == Cue.OUTPUT && citation.kind() == Kind.COMMAND && isScript(citation.path());
    // A section of examples is where a skill lists the ones that it ships.
    boolean listed =
        cue == Cue.EXAMPLE
            && citation.kind() != Kind.COMMAND
            && citation.path().matches("(references|assets)/.*")
            && tree.holds(site.skill(), citation.path().split("/", -1)[0])
            && Cue.inSentence(site.document(), citation.span()) == Cue.NONE;
    return run || listed ? Cue.NONE : cue;
  }

  static boolean isScript(String path) {
    return path.matches(".*\\.(py|sh|[cm]?js|ts|rb|ps1)");
  }

  /**
   * A template's paths are for where it will be put, unless they plainly mean the skill's own
   * files.
   */
  private Optional<Stale> inTemplate(Citation citation, List<Reading> readings) {
    if (citation.kind() == Kind.LINK) {
      return brokenLink(citation, readings)
          .filter(
              stale ->
                  site.isGuide()
                      || (stale.suggestion() != null
                          && !STOCK_NAME.matcher(PathText.name(citation.path())).matches()))
          .map(Stale::unproven);
    }
    return site.isGuide() && tree.holds(site.skill(), citation.path().split("/", -1)[0])
        ? signs.judge(citation, readings)
        : Optional.empty();
  }

  /** What git once had among the skills was no output and no optional file of a project. */
  private boolean wasInLibrary(List<Reading> readings) {
    return readings.stream()
        .map(reading -> resolver.place(reading).target())
        .anyMatch(
            target ->
                target.startsWith(site.skills())
                    && histories.fate(target, site.file()).isPresent());
  }

  /**
   * A link to a skill's own Markdown is meant to be followed, whatever the sentence around it says.
   */
  private boolean isShipped(String path) {
    return path.endsWith("/" + DocType.SKILL_FILE)
        || (PathWords.BUNDLED.matcher(path).matches() && PathText.isMarkdown(path));
  }

  /** Generated files, and files that this checkout leaves out, are not missing. */
  private boolean isExpectedElsewhere(Citation citation, List<Reading> readings) {
    List<Path> targets =
        readings.stream().map(reading -> resolver.place(reading).target()).toList();
    boolean own =
        (citation.kind() == Kind.LINK
                || citation.hasVariable()
                || tree.holds(site.skill(), citation.path().split("/", -1)[0]))
            && targets.stream().anyMatch(target -> isOwnSource(citation, target));
    return targets.stream()
        .anyMatch(
            target -> histories.isNotCheckedOut(target) || (!own && isIgnored(citation, target)));
  }

  private boolean isIgnored(Citation citation, Path target) {
    return histories.isIgnored(
            PathWords.hasExtension(citation.path()) ? target : target.resolve("any"))
        && !histories.isIgnored(site.file());
  }

  /** A page or a script of the skill itself, which nobody generates. */
  private boolean isOwnSource(Citation citation, Path target) {
    String within = PathText.relative(site.skill(), target);
    return site.owner() != null
        && site.owner().hasFolder()
        && target.startsWith(site.skill())
        && !BUILT.matcher(within).matches()
        && !StandIns.isIn(within)
        && (PathText.isMarkdown(within)
            ? citation.kind() == Kind.LINK || within.startsWith("references/")
            : isScript(within) && within.startsWith("scripts/"));
  }

  /** A file that is there for its author alone. */
  Optional<Stale> judgeIgnored(Citation citation, Path target) {
    return isOwnSource(citation, target)
            && isIgnored(citation, target)
            && histories.of(target).filter(history -> !history.isTracked(target)).isPresent()
            && cueOf(citation) == Cue.NONE
        ? Optional.of(
            verdicts.stale(
                Stale.Kind.IGNORED,
                false,
                citation,
                "is ignored by git, so no other checkout has it"))
        : Optional.empty();
  }

  /** An agent tries other folders, and a reader's click does not. */
  Optional<Stale> judgeClick(Citation link, Place place) {
    return link.kind() != Kind.LINK
            || link.hasVariable()
            || link.path().isEmpty()
            || link.path().startsWith("/")
            || site.isTemplate()
            || tree.real(place.base()).equals(site.folder())
            || Resolver.isInstallPath(link.path())
        ? Optional.empty()
        : Optional.of(
            verdicts.pointing(
                verdicts.stale(
                    Stale.Kind.UNCLICKABLE,
                    false,
                    link,
                    "does not count from this file's folder, so a click on it fails"),
                link,
                new Place(site.folder(), place.target()),
                false));
  }

  private Optional<Stale> wrongCase(Citation citation, List<Reading> readings) {
    // SCRIPTS/run.sh is how people write a variable.
    if (citation.kind() != Kind.LINK && citation.path().matches("[A-Z_]{3,}/.*")) {
      return Optional.empty();
    }
    for (Reading reading : readings) {
      Optional<Path> file =
          resolver
              .walk(reading.base(), reading.path(), true)
              .filter(
                  found ->
                      citation.kind() == Kind.LINK
                          || (tree.isFile(found) && !found.equals(site.file())));
      if (file.isPresent()) {
        return Optional.of(
            verdicts.pointing(
                verdicts.stale(
                    Stale.Kind.CASE,
                    citation.kind() == Kind.LINK,
                    citation,
                    "differs in letter case from the file, so it fails on Linux"),
                citation,
                new Place(reading.base(), tree.real(file.get())),
                true));
      }
    }
    return Optional.empty();
  }

  private Optional<Stale> brokenLink(Citation citation, List<Reading> readings) {
    String path = citation.path();
    Optional<Place> guess =
        nearMatches.of(readings.get(0)).or(() -> nearMatches.forLink(site, citation));
    // "(url)" is template text, "/docs/page" a web route, and "../../issues" a page of the forge.
    boolean fileLike =
        PathWords.hasExtension(path)
            ? !path.matches("www\\..*|[^/]+\\.(com|org|net|io|dev|ai)(/.*)?|.*@.*")
            : path.matches("(\\.\\.?/|references/|assets/|scripts/).*");
    boolean leavesProject =
        site.home().roots().stream()
            .noneMatch(resolver.place(readings.get(0)).target()::startsWith);
    if (guess.isEmpty() && path.matches("www\\..*|[\\w.-]+\\.(com|org|net|io|dev|ai)/.*")) {
      return Optional.of(
          verdicts.stale(
              Stale.Kind.UNCLICKABLE,
              false,
              citation,
              "has no https://, so it is taken for a file"));
    }
    if (guess.isEmpty() && path.startsWith("/") && path.endsWith("/") && path.length() > 1) {
      return Optional.of(
          verdicts.stale(
              Stale.Kind.UNCLICKABLE,
              false,
              citation,
              "is no folder of this project, so a click on it fails"));
    }
    if (guess.isEmpty()
        && (!fileLike
            || path.startsWith("/")
            || (leavesProject && !PathWords.hasExtension(path)))) {
      return Optional.empty();
    }
    // A page that was copied from a web site keeps that site's routes.
    if (guess.isEmpty()
        && !PathWords.hasExtension(path)
        && !path.endsWith("/")
        && !site.document().path().endsWith(DocType.SKILL_FILE)) {
      return Optional.of(
          verdicts.stale(
              Stale.Kind.UNCLICKABLE,
              false,
              citation,
              "looks like a page of a web site, and is no file here"));
    }
    // A link into a tree of sources that is nowhere here may be a sample, or meant for the user's
    // project.
    boolean foreign =
        guess.isEmpty()
            && !path.startsWith("./")
            && !path.startsWith("../")
            && !PathWords.BUNDLED.matcher(path).matches()
            && path.contains("/")
            && (path.startsWith(".")
                ? site.home().plugin() != null
                : !PathText.isMarkdown(path)
                    && readings.stream()
                        .noneMatch(reading -> tree.holds(reading.base(), path.split("/", -1)[0])));
    Stale broken = verdicts.stale(Stale.Kind.BROKEN_LINK, !foreign, citation, "does not exist");
    return Optional.of(
        guess.map(place -> verdicts.pointing(broken, citation, place, false)).orElse(broken));
  }

  static boolean isStock(String name) {
    return STOCK_NAME.matcher(name).matches();
  }

  private boolean isInSkillNamedNear(Citation citation) {
    return citation.kind() != Kind.LINK
        && citation.lead().isEmpty()
        && !citation.path().startsWith(".")
        && PathWords.hasExtension(citation.path())
        && resolver.skillsNamedNear(site, citation).stream()
            .anyMatch(skill -> resolver.walk(skill, citation.path(), false).isPresent());
  }
}
