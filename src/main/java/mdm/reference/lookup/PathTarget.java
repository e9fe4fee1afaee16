package mdm.reference.lookup;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.FileKinds;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.cite.Layouts;
import mdm.reference.cite.PathWords;
import mdm.reference.cite.StandIns;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Resolver.Reading;
import mdm.reference.resolve.Site;

/** A file or a folder. */
public final class PathTarget implements Target {
  private static final Pattern BUILT =
      Pattern.compile("(.*/)?(dist|build|out|target|bin|node_modules|tmp|cache|local)/.*");
  private static final Pattern HOSTS_OWN =
      Pattern.compile("(\\./)?\\.(claude|agents|codex|cursor|gemini|vscode)/[^/]+/?");
  private static final Pattern WEB_SITE =
      Pattern.compile("www\\..*|[\\w.-]+\\.(com|org|net|io|dev|ai)(/.*)?");

  private static final int MOST_USES_READ = 100;
  private static final int REMOVALS_OF_A_RECURRING_FILE = 3;

  private final Context context;
  private final Resolver resolver;
  private final Site site;
  private final Citation mention;
  private final String path;
  private final List<Reading> readings;
  private final Optional<Place> place;
  private final PathHistory past;

  public PathTarget(Context context, Citation mention, List<Reading> readings) {
    this.context = context;
    this.mention = mention;
    this.readings = readings;
    resolver = context.resolver();
    site = context.site();
    path = mention.path();
    place = path.isEmpty() ? resolver.resolve(site, mention) : resolver.firstThatExists(readings);
    past = new PathHistory(context, mention, readings);
  }

  @Override
  public Fact sort() {
    return Fact.PATH;
  }

  @Override
  public boolean exists() {
    return place.isPresent();
  }

  /** The file that it leads to, if that is Markdown. */
  public Optional<Path> page() {
    return place
        .map(Place::target)
        .filter(file -> PathText.isMarkdown(PathText.name(file)) && context.tree().isFile(file));
  }

  @Override
  public Optional<Loss> loss() {
    return past.loss();
  }

  @Override
  public Optional<Path> within(Path real) {
    boolean isShortForm = place.isEmpty() && PathWords.hasExtension(path) && past.isEndOf(real);
    if (isShortForm && !isStock()) {
      return Optional.of(real);
    }
    boolean isMarked = mention.kind() != Kind.SAMPLE && mention.kind() != Kind.DRAWN;
    boolean countsWhatIsInside = place.isPresent() || isMarked;
    return targets()
        .filter(target -> countsWhatIsInside ? target.startsWith(real) : target.equals(real))
        .filter(target -> !target.equals(site.file()) && !site.home().roots().contains(target))
        .findFirst();
  }

  @Override
  public String absence() {
    return context.quoted(mention) + " does not exist";
  }

  @Override
  public Optional<Repair> nearMatch() {
    Repairs repairs = new Repairs(context, mention);
    if (place.isPresent()) {
      return repairs.to(new Place(site.folder(), place.get().target()), false);
    }
    return inOtherCase()
        .flatMap(found -> repairs.to(found, !Cue.speaksOfCase(site.document(), mention.span())))
        .or(
            () ->
                new NearMatches(context, mention)
                    .among(readings)
                    .flatMap(near -> repairs.to(near, false)));
  }

  @Override
  public boolean has(Fact fact) {
    return switch (fact) {
      case FROM_ANOTHER_FOLDER -> countsFromAnotherFolder();
      case ELSEWHERE -> past.isElsewhere();
      case AMBIGUOUS -> past.isAmbiguous();
      case IN_A_NAMED_FOLDER -> past.isInANamedFolder();
      case WRONG_CASE -> inOtherCase().isPresent();
      case NOT_CHECKED_OUT -> targets().anyMatch(context.histories()::isNotCheckedOut);
      case IGNORED -> isIgnored();
      case OWN_SOURCE -> isOwnSource();
      case OF_THE_LIBRARY -> past.place().filter(old -> old.startsWith(site.skills())).isPresent();
      case BEYOND_THE_PLUGIN -> past.place().filter(this::isBeyondThePlugin).isPresent();
      case RECURRING -> past.place().filter(this::hasComeAndGone).isPresent();
      case STOCK -> isStock();
      case PLACEHOLDER -> readings.isEmpty() || StandIns.isIn(path) || isLinkToNoFile();
      case WEB_ADDRESS -> isWebAddress();
      case FOREIGN -> isForeign();
      case BUNDLED -> isBundled();
      case SHIPPED ->
          isLink()
              && PathText.isMarkdown(path)
              && (path.endsWith("/" + DocType.SKILL_FILE)
                  || PathWords.BUNDLED.matcher(path).matches());
      case NEEDED -> isNeeded();
      case MADE ->
          PathWords.hasExtension(path) && context.made().computeIfAbsent(path, unused -> isMade());
      default -> false;
    };
  }

  private boolean isLink() {
    return mention.kind() == Kind.LINK;
  }

  private String firstName() {
    return path.replaceFirst("^\\./", "").split("/", -1)[0];
  }

  private Stream<Path> targets() {
    return place.isPresent()
        ? place.stream().map(Place::target)
        : readings.stream().map(reading -> resolver.place(reading).target());
  }

  private boolean countsFromAnotherFolder() {
    boolean namesItsBase =
        mention.hasVariable() || path.startsWith("/") || Resolver.isInstallPath(path);
    return isLink()
        && !namesItsBase
        && place
            .filter(found -> context.tree().isFile(found.target()))
            .filter(found -> !context.tree().real(found.base()).equals(site.folder()))
            .isPresent();
  }

  private Optional<Place> inOtherCase() {
    // SCRIPTS/run.sh is how people write a variable, and a bare name may be any file's.
    boolean mayBeMeant =
        path.matches("[A-Z_]{3,}/.*") || (mention.isBareName() && site.owner() == null);
    if (mayBeMeant && !isLink()) {
      return Optional.empty();
    }
    for (Reading reading : past.specificReadings()) {
      Optional<Path> file =
          resolver
              .walk(reading.base(), reading.path(), true)
              .filter(
                  found ->
                      isLink() || (context.tree().isFile(found) && !found.equals(site.file())));
      if (file.isPresent()) {
        return Optional.of(new Place(reading.base(), context.tree().real(file.get())));
      }
    }
    return Optional.empty();
  }

  /** A skill that the library has lost is not installed either, though git ignores its copy. */
  private boolean isIgnored() {
    if (place.isPresent()) {
      Path file = place.get().target();
      return context.isIgnored(file)
          && context.histories().of(file).filter(history -> !history.isTracked(file)).isPresent();
    }
    Stream<Path> places = past.place().isPresent() ? past.place().stream() : targets();
    return places.anyMatch(
        target -> context.isIgnored(PathWords.hasExtension(path) ? target : target.resolve("any")));
  }

  /** Nobody generates such a file. */
  private boolean isOwnSource() {
    boolean meansSkill =
        isLink() || mention.hasVariable() || context.tree().holds(site.skill(), firstName());
    return site.hasFolder()
        && meansSkill
        && targets()
            .filter(target -> target.startsWith(site.skill()))
            .map(target -> PathText.relative(site.skill(), target))
            .filter(within -> !BUILT.matcher(within).matches() && !StandIns.isIn(within))
            .anyMatch(this::isPageOrScript);
  }

  private boolean isPageOrScript(String within) {
    return PathText.isMarkdown(within)
        ? isLink() || within.startsWith("references/")
        : FileKinds.isScript(within) && within.startsWith("scripts/");
  }

  /** An installed plugin has none of its marketplace's own docs/, tests/ or settings. */
  private boolean isBeyondThePlugin(Path old) {
    boolean isASkills =
        old.startsWith(site.skill())
            || path.contains("skills/")
            || old.endsWith(DocType.SKILL_FILE);
    if (!site.isPublished() || isASkills) {
      return false;
    }
    Path plugin = context.tree().real(requireNonNull(site.home().plugin()));
    if (!site.home().roots().contains(plugin)) {
      return resolver.pluginRoots().stream().noneMatch(old::startsWith);
    }
    // The plugin is the whole repository, so only a path with more to it than any project's counts.
    boolean isSpecific =
        past.loss().filter(Loss::exact).isPresent() || old.startsWith(site.skills());
    return !isSpecific || path.matches("\\.\\w.*") || FileKinds.hasStockName(path);
  }

  private boolean hasComeAndGone(Path old) {
    return context
        .histories()
        .of(old)
        .filter(history -> history.removalsOf(old) >= REMOVALS_OF_A_RECURRING_FILE)
        .isPresent();
  }

  private boolean isStock() {
    if (mention.hasVariable()) {
      return false;
    }
    String rest = path.replaceFirst("^\\./", "").substring(firstName().length());
    if (HOSTS_OWN.matcher(path).matches()) {
      return hasStockName() || !PathWords.hasExtension(path);
    }
    // Where every package has a src/lib.rs, the one that was at the root need not be meant.
    if (!mention.lead().isEmpty() || !hasStockName()) {
      return rest.equals("/");
    }
    return rest.length() <= 1
        || (past.isElsewhere() && past.loss().filter(lost -> !lost.moved()).isPresent());
  }

  private boolean hasStockName() {
    return PathText.isMarkdown(path) ? FileKinds.isStockPage(path) : FileKinds.hasStockName(path);
  }

  /** "(url)" is a template's text, "/docs/page" a route, and "../../issues" a page of the forge. */
  private boolean isLinkToNoFile() {
    if (!isLink() || isWebAddress()) {
      return false;
    }
    if (path.startsWith("/") || path.contains("@")) {
      return true;
    }
    boolean isInProject =
        targets()
            .limit(1)
            .anyMatch(target -> site.home().roots().stream().anyMatch(target::startsWith));
    boolean isLocal = path.startsWith(".") || PathWords.BUNDLED.matcher(path).matches();
    return !PathWords.hasExtension(path) && !(isLocal && isInProject);
  }

  /** A page that was copied from a web site keeps that site's routes. */
  private boolean isWebAddress() {
    boolean isRoute = path.matches("/.+/");
    boolean isCopiedRoute =
        site.isBundled() && path.matches("\\.\\.?/.*[^/]") && !PathWords.hasExtension(path);
    return isRoute || isCopiedRoute || WEB_SITE.matcher(path).matches();
  }

  /** Such a link may be a sample, or be meant for the project of the skill's user. */
  private boolean isForeign() {
    boolean isLocal = path.matches("\\.\\.?/.*|[^/]*") || PathWords.BUNDLED.matcher(path).matches();
    if (isLocal || path.startsWith(".")) {
      return site.isGuide() || (!isLocal && site.isPublished());
    }
    return !PathText.isMarkdown(path)
        && readings.stream()
            .noneMatch(reading -> context.tree().holds(reading.base(), firstName()));
  }

  private boolean isBundled() {
    return PathWords.hasExtension(path) && new NearMatches(context, mention).meansOwnFile(readings);
  }

  /**
   * A hook's script, an import of CLAUDE.md, or a script that is run from the skill's own folder.
   */
  private boolean isNeeded() {
    if (mention.kind() == Kind.ATTACHMENT) {
      return site.file().endsWith("CLAUDE.md") && PathText.isMarkdown(path);
    }
    boolean isHook = mention.span().start() < site.document().body().start();
    boolean isAnchored =
        isHook ? !site.isPublished() || isBundled() : mention.hasVariable() && isBundled();
    return mention.kind() == Kind.COMMAND && FileKinds.isScript(path) && isAnchored;
  }

  private boolean isMade() {
    if (Layouts.drawElsewhere(site.document(), path, PathText.name(site.skill()))) {
      return true;
    }
    boolean isOwn = PathWords.BUNDLED.matcher(path).matches();
    return !FileKinds.isScript(path)
        && resolver
            .fileWords()
            .of(path)
            .limit(MOST_USES_READ)
            .filter(
                use ->
                    !isOwn || context.tree().real(use.document().path()).startsWith(site.skill()))
            .anyMatch(use -> Cue.inSentence(use.document(), use.span()) == Cue.OUTPUT);
  }

  /**
   * The first folder of the path that is nowhere, which is the one fault of all paths through it.
   */
  public Optional<String> missingFolder() {
    boolean isSkillsOwn =
        site.hasFolder()
            && !mention.hasVariable()
            && (isLink() || PathWords.BUNDLED.matcher(path).matches());
    List<Reading> meant =
        readings.stream()
            .filter(reading -> !isSkillsOwn || reading.base().startsWith(site.skill()))
            .toList();
    for (int slash = path.indexOf('/', 1); slash >= 0; slash = path.indexOf('/', slash + 1)) {
      int lettersAfter = path.length() - slash;
      if (meant.stream().allMatch(reading -> lacksFolder(reading, lettersAfter))) {
        return Optional.of(mention.lead() + path.substring(0, slash + 1));
      }
    }
    return Optional.empty();
  }

  private boolean lacksFolder(Reading reading, int lettersAfter) {
    String folder =
        reading.path().substring(0, Math.max(0, reading.path().length() - lettersAfter));
    return resolver.walk(reading.base(), folder, false).isEmpty();
  }
}
