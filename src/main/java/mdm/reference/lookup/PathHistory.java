package mdm.reference.lookup;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.FileKinds;
import mdm.git.Commit;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Resolver.Reading;
import mdm.reference.resolve.Site;
import org.jspecify.annotations.Nullable;

/**
 * What git says of a path that leads nowhere: first at the places that it names, then by its end.
 */
final class PathHistory {
  private static final Pattern ELISION = Pattern.compile("(?:^|/)(?:\\.\\.\\.|…)/");
  private static final Pattern ENDS = Pattern.compile("^\\./|/$");
  private static final int MOST_CANDIDATES = 20;

  /** A folder in a code span, or at the end of what follows cd, as in cd "$ROOT/web". */
  private static final String NAMED_FOLDER =
      "`%1$s/`|\\bcd +(?:\\S*/|[\"'\\\\]*)%1$s/?(?![\\w/.-])";

  /** {@code place} is where it was. */
  private record Story(Path place, Loss loss) {}

  private final Context context;
  private final FileTree tree;
  private final Site site;
  private final Citation mention;
  private final List<Reading> readings;
  private final String ending;
  private final Lazy<Optional<Story>> story = new Lazy<>(this::find);

  PathHistory(Context context, Citation mention, List<Reading> readings) {
    this.context = context;
    this.mention = mention;
    this.readings = readings;
    tree = context.tree();
    site = context.site();
    ending = ENDS.matcher(mention.path()).replaceAll("");
  }

  Optional<Loss> loss() {
    return story.get().map(Story::loss);
  }

  Optional<Path> place() {
    return story.get().map(Story::place);
  }

  private boolean isLink() {
    return mention.kind() == Kind.LINK || mention.kind() == Kind.ENTRY;
  }

  /** A bare name could be any folder's file, so it names a place only beside a skill. */
  List<Reading> specificReadings() {
    if (isLink() || !mention.isBareName()) {
      return Resolver.isInstallPath(mention.path()) ? libraryFirst() : readings;
    }
    return readings.stream()
        .filter(reading -> reading.base().startsWith(site.skills()))
        .filter(reading -> !site.home().roots().contains(reading.base()))
        .toList();
  }

  private List<Reading> libraryFirst() {
    return readings.stream()
        .sorted(Comparator.comparing(reading -> reading.path().equals(mention.path())))
        .toList();
  }

  private Optional<Story> find() {
    // Most plain words were never the name of anything, which is quick to tell.
    if (mention.kind() == Kind.SAMPLE && everNamed().isEmpty()) {
      return Optional.empty();
    }
    Optional<Story> targetMoved =
        specificReadings().stream().flatMap(reading -> at(reading).stream()).findFirst();
    return agreed(targetMoved, leftBehind()).or(this::byItsEnding);
  }

  /**
   * A link to ../a.md breaks when a.md moves, and also when its page does. If history has both
   * stories and they lead to different files, neither is certain.
   */
  private static Optional<Story> agreed(Optional<Story> first, Optional<Story> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.or(() -> second);
    }
    Loss one = first.get().loss();
    Loss other = second.get().loss();
    if (one.successor().map(Repair::text).equals(other.successor().map(Repair::text))) {
      return first;
    }
    Optional<Repair> guess = other.successor().map(Repair::doubted);
    return Optional.of(
        new Story(
            second.get().place(),
            new Loss(other.message(), other.commit(), true, true, true, guess)));
  }

  private Optional<Fate> fateOf(Path path) {
    Histories histories = context.histories();
    Optional<Fate> ofFile =
        mention.path().endsWith("/") ? Optional.empty() : histories.fate(path, site.file());
    return ofFile.or(
        () ->
            PathWords.hasExtension(ending) && !isLink()
                ? Optional.empty()
                : histories.fateOfFolder(path, site.file()));
  }

  private Optional<Story> at(Reading reading) {
    Place old = context.resolver().place(reading);
    Fate fate = fateOf(old.target()).orElse(null);
    if (fate == null) {
      return Optional.empty();
    }
    boolean wasTrue = context.wasTrue(mention, old.target());
    boolean isFile = PathWords.hasExtension(ending) || isLink();
    // Folders come and go under the same few names.
    if (!isFile && !wasTrue) {
      return Optional.empty();
    }
    Optional<Repair> successor =
        successor(old.target(), fate)
            .or(() -> new NearMatches(context, mention).slip(reading).map(Place::target))
            .flatMap(
                now ->
                    new Repairs(context, mention)
                        .to(new Place(old.base(), now), isSure(old.target(), fate)));
    boolean moved = fate.now() != null;
    return Optional.of(
        new Story(
            old.target(),
            new Loss(message(fate), fate.commit(), isFile || moved, wasTrue, moved, successor)));
  }

  /** Git pairs files by their content, but a page names a file for the part that it plays. */
  private boolean isSure(Path old, Fate fate) {
    Path now = fate.now();
    if (now == null || !fate.certain()) {
      return false;
    }
    if (tree.isFolder(now)) {
      return !wasAlreadyThere(now, fate.commit());
    }
    String name = PathText.name(old);
    boolean wasSetAside = PathText.name(now).matches(Pattern.quote(name) + "[.~].*");
    boolean mayBeBoilerplate = FileKinds.hasStockName(name) && !keptItsNeighbours(old, now);
    return !wasSetAside && !mayBeBoilerplate;
  }

  /** When the last file of todo/ goes to done/, that is no new name for todo/. */
  private boolean wasAlreadyThere(Path folder, @Nullable Commit move) {
    return context
        .histories()
        .of(folder)
        .filter(history -> history.contents().existedBefore(folder, move))
        .isPresent();
  }

  private boolean keptItsNeighbours(Path old, Path now) {
    Path from = PathText.parent(old);
    Path to = PathText.parent(now);
    Optional<Path> folderNow = context.histories().fateOfFolder(from, site.file()).map(Fate::now);
    return to.equals(from) || folderNow.equals(Optional.of(to));
  }

  private String message(Fate fate) {
    String shown =
        mention.kind() == Kind.DRAWN ? "'" + mention.path() + "'" : context.quoted(mention);
    if (fate.now() != null) {
      return shown
          + (fate.certain() ? " was moved " : " was removed, and probably moved, ")
          + fate.when();
    }
    return shown
        + (PathWords.hasExtension(ending) ? " was deleted " : " was removed ")
        + fate.when();
  }

  /** Failing a rename, what the same commit added in its place: timer.rs may have become timer/. */
  private Optional<Path> successor(Path old, Fate fate) {
    Commit commit = fate.commit();
    if (fate.now() != null || commit == null) {
      return Optional.ofNullable(fate.now());
    }
    Path folder = PathText.parent(old);
    String stem = NearMatches.stem(PathText.name(old));
    List<Path> added =
        context.histories().of(old).stream()
            .flatMap(history -> history.contents().addedBy(commit).stream())
            .filter(file -> file.startsWith(folder) && tree.exists(file))
            .map(file -> folder.resolve(folder.relativize(file).getName(0)))
            .toList();
    return added.stream()
        .filter(file -> (PathText.name(file) + ".").startsWith(stem + "."))
        .min(Comparator.comparingInt(file -> PathText.name(file).length()));
  }

  /** The target stayed where it was, and the page moved away from it. */
  private Optional<Story> leftBehind() {
    String path = mention.path();
    boolean countsFromPage =
        mention.kind() == Kind.LINK
            || (path.startsWith("../") && PathWords.hasExtension(path))
            || PathWords.BUNDLED.matcher(path).matches();
    History history = context.history().orElse(null);
    if (history == null || !countsFromPage || mention.hasVariable() || path.startsWith("/")) {
      return Optional.empty();
    }
    Set<Path> tried = new HashSet<>(List.of(site.folder()));
    Optional<Story> found = Optional.empty();
    History.Touch move = null;
    for (History.Touch touch : history.touches(site.file())) {
      boolean isNewFolder = tried.add(PathText.parent(touch.path()));
      if (isNewFolder
          && history.contents().textAt(touch.path(), touch).contains(context.written(mention))) {
        Commit commit = move == null ? null : history.commit(move).orElse(null);
        found = agreed(found, seenFrom(history, PathText.parent(touch.path()), commit));
      }
      move = touch;
    }
    return found;
  }

  private Optional<Story> seenFrom(History history, Path oldFolder, @Nullable Commit move) {
    Path old = tree.real(oldFolder.resolve(mention.path()).normalize());
    Optional<Fate> fate = context.histories().fate(old, site.file());
    if (tree.exists(old)) {
      boolean isSameFile =
          !old.startsWith(history.root()) || !history.hasChangedHands(old, site.file());
      fate = Optional.of(new Fate(null, old, isSameFile));
    }
    Path now = fate.map(Fate::now).orElse(null);
    if (now == null) {
      return Optional.empty();
    }
    String message =
        context.quoted(mention) + " was right until this file moved " + Fate.when(move);
    Optional<Repair> repair =
        new Repairs(context, mention).to(new Place(site.folder(), now), fate.get().certain());
    return Optional.of(new Story(old, new Loss(message, move, true, true, true, repair)));
  }

  /** People name a file without its folders, from a package's top, or with "..." in between. */
  private boolean mayBeShort() {
    return !isLink() && !mention.hasVariable() && !ending.matches("|(\\.\\./|[/~]).*");
  }

  private boolean endsInIt(Path path) {
    if (ELISION.matcher(ending).find()) {
      String parts = ELISION.splitAsStream(ending).map(Pattern::quote).collect(joining("/(.*/)?"));
      return PathText.of(path).matches(".*/" + parts.replace("\\Q\\E/(.*/)?", ""));
    }
    // The first name may be the project's own, which a clone need not have.
    String inner = ending.substring(ending.indexOf('/') + 1);
    boolean mayNameProject = inner.contains("/") || mention.kind() == Kind.DRAWN;
    return path.endsWith(ending)
        || (mayNameProject && path.equals(site.home().roots().get(0).resolve(inner)));
  }

  boolean isElsewhere() {
    return mayBeShort() && existing().findAny().isPresent();
  }

  /** After "cd web", scripts/build.sh is web's own, whatever became of the one at the root. */
  boolean isAmbiguous() {
    Path old = place().filter(place -> !place.startsWith(site.skills())).orElse(null);
    if (old == null || !mayBeShort() || mention.kind() == Kind.ATTACHMENT) {
      return false;
    }
    Optional<Path> successor = fateOf(old).map(Fate::now);
    return Stream.concat(existing(), everNamed().stream().filter(this::endsInIt))
        .filter(other -> !other.equals(old) && !other.startsWith(site.skills()))
        .filter(other -> !isInASampleThatItDoesNotName(site.home().roots().get(0), other))
        .limit(MOST_CANDIDATES)
        .anyMatch(other -> isAnotherFile(other, successor));
  }

  private boolean isAnotherFile(Path other, Optional<Path> successor) {
    if (tree.exists(other)) {
      return !successor.equals(Optional.of(other));
    }
    return context.wasTrue(mention, other) && !successor.equals(fateOf(other).map(Fate::now));
  }

  /** As src/main/ is below a line that says "Inside apps/desktop/:". */
  boolean isInANamedFolder() {
    if (!mayBeShort() || mention.kind() == Kind.ATTACHMENT) {
      return false;
    }
    String before = site.document().text().substring(0, mention.span().start());
    return existing()
        .filter(path -> path.endsWith(ending))
        .map(path -> PathText.upwards(path).get(Path.of(ending).getNameCount()))
        .map(folder -> Pattern.quote(PathText.relative(site.home().roots().get(0), folder)))
        .limit(MOST_CANDIDATES)
        .map(folder -> Pattern.compile(NAMED_FOLDER.formatted(folder)))
        .anyMatch(naming -> naming.matcher(before).find());
  }

  private Stream<Path> existing() {
    return context.resolver().pages().paths().named(PathText.name(ending)).stream()
        .filter(this::endsInIt);
  }

  /** Whether it may be the short form of this path. */
  boolean isEndOf(Path path) {
    return mayBeShort() && endsInIt(path);
  }

  private List<Path> everNamed() {
    String name = PathText.name(ending);
    return context.history().stream()
        .map(History::contents)
        .flatMap(
            past ->
                Stream.concat(past.everNamed(name).stream(), past.foldersEverNamed(name).stream()))
        .toList();
  }

  private Optional<Story> byItsEnding() {
    History history = context.history().filter(unused -> mayBeShort()).orElse(null);
    if (history == null) {
      return Optional.empty();
    }
    List<Path> matches = everNamed().stream().filter(this::endsInIt).toList();
    if (matches.isEmpty() || isElsewhere() || matches.stream().anyMatch(this::isStillThere)) {
      return Optional.empty();
    }
    return matches.stream()
        .filter(old -> !isInASampleThatItDoesNotName(history.root(), old))
        .limit(MOST_CANDIDATES)
        .filter(old -> context.wasTrue(mention, old))
        .flatMap(old -> fateOf(old).map(fate -> new Story(old, ofShortForm(old, fate))).stream())
        .max(Comparator.comparing(found -> timeOf(found.loss().commit())));
  }

  /** Samples and fixtures imitate other projects, down to a repository's origin/main. */
  private boolean isInASampleThatItDoesNotName(Path root, Path old) {
    String page = PathText.relative(root, site.file());
    return Stream.of(PathText.folder(PathText.relative(root, old)).split("/"))
        .anyMatch(
            name ->
                FileKinds.imitatesAProject(name)
                    && !ending.contains(name + "/")
                    && !page.contains(name + "/"));
  }

  /** An import names a module alike whether it is a folder or a file. */
  private boolean isStillThere(Path old) {
    String module = PathText.name(old) + ".";
    boolean mayBeModule = !PathWords.hasExtension(ending) && !mention.path().endsWith("/");
    return tree.exists(old)
        || context.histories().isNotCheckedOut(old)
        || (mayBeModule
            && tree.list(PathText.parent(old)).stream().anyMatch(name -> name.startsWith(module)));
  }

  private static Instant timeOf(@Nullable Commit commit) {
    return commit == null ? Instant.MAX : commit.time();
  }

  private Loss ofShortForm(Path old, Fate fate) {
    Optional<Repair> successor =
        successor(old, fate)
            .map(now -> new Repairs(context, mention).toShortForm(old, ending, now));
    return new Loss(message(fate), fate.commit(), false, true, fate.now() != null, successor);
  }
}
