package mdm.reference.judge;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.markdown.Anchors;
import mdm.document.text.Span;
import mdm.git.Commit;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Resolver.Reading;
import mdm.reference.resolve.Restyle;
import mdm.reference.resolve.Site;

/**
 * Decides whether a path that resolves to nothing is a fault. docs/references.md has the grading.
 */
final class MissingPaths {
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "[<>{}*$\\[\\]|^…]|\\.\\.\\.|(?:^|/)path/to\\b|(?:^|[/_.-])(?:foo|bar|baz|xxx+|XXX+|NNN+|YYYY)(?:$|[/_.-])|(?:^|/)(?:my|your|some)[-_]|\\.local\\.\\w+$");
  private static final Pattern STOCK_NAME =
      Pattern.compile(
          "(?i)(skill|readme|claude|agents|gemini|changelog|license|index|main|package|config|settings|setup|__init__|requirements|plan|todo|notes)\\.\\w+");

  /** A file deleted this long before the citing text began is a namesake, not the subject. */
  private static final Duration LONG_GONE = Duration.ofDays(365);

  private final Resolver resolver;
  private final Histories histories;
  private final NearMatches nearMatches;
  private final FileTree tree;
  private final Site site;
  private final Set<String> foldersThatResolve;

  MissingPaths(Resolver resolver, Histories histories, Site site, Set<String> foldersThatResolve) {
    this.resolver = resolver;
    this.histories = histories;
    this.site = site;
    this.foldersThatResolve = foldersThatResolve;
    nearMatches = new NearMatches(resolver);
    tree = resolver.tree();
  }

  Optional<Stale> judge(Citation citation) {
    boolean link = citation.kind() == Kind.LINK;
    String path = citation.path();
    if (!link
        && (path.endsWith("/") || (citation.isBareName() && STOCK_NAME.matcher(path).matches()))) {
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
    if (readings.isEmpty() || path.matches(".*[<>{}*$\\[\\]|].*")) {
      return Optional.empty();
    }

    Lazy<Cue> cue = new Lazy<>(() -> Cue.at(site.document(), citation.span()));
    Optional<Stale> stale =
        wrongCase(citation, readings)
            .or(() -> agreed(fromHistory(citation, readings), leftBehind(citation)));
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
      return stale
          .filter(unused -> counts && !isExpectedElsewhere(readings))
          .map(found -> doubtful ? found.unproven() : found);
    }
    if (PLACEHOLDER.matcher(path).find() || site.isTemplate()) {
      return Optional.empty();
    }
    return (link ? brokenLink(citation, readings) : likelyMissing(citation, readings))
        .filter(
            unused ->
                cue.get() == Cue.NONE || (link && isShipped(path) && cue.get() != Cue.NEGATIVE))
        .filter(unused -> !isExpectedElsewhere(readings));
  }

  /** The target may have moved, or the citing file. If both stories hold, neither is certain. */
  private static Optional<Stale> agreed(Optional<Stale> targetMoved, Optional<Stale> citerMoved) {
    if (targetMoved.isEmpty() || citerMoved.isEmpty()) {
      return targetMoved.or(() -> citerMoved);
    }
    return Objects.equals(targetMoved.get().suggestion(), citerMoved.get().suggestion())
        ? targetMoved
        : citerMoved.map(Stale::uncertain);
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
  private boolean isExpectedElsewhere(List<Reading> readings) {
    return readings.stream()
        .map(reading -> resolver.place(reading).target())
        .anyMatch(
            target ->
                histories.isNotCheckedOut(target)
                    || (histories.isIgnored(target) && !histories.isIgnored(site.file())));
  }

  private Optional<Stale> wrongCase(Citation citation, List<Reading> readings) {
    for (Reading reading : readings) {
      Optional<Path> file =
          resolver
              .walk(reading.base(), reading.path(), true)
              .filter(found -> citation.kind() == Kind.LINK || tree.isFile(found));
      if (file.isPresent()) {
        return Optional.of(
            pointing(
                stale(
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

  private Optional<Stale> fromHistory(Citation citation, List<Reading> readings) {
    for (Reading reading : readings) {
      Place place = resolver.place(reading);
      Fate fate =
          histories
              .fate(place.target(), site.file())
              .filter(known -> citation.kind() == Kind.LINK || !isLongGone(known))
              .orElse(null);
      if (fate == null) {
        continue;
      }
      Path now = fate.now();
      if (now != null && fate.certain()) {
        return Optional.of(
            pointing(
                    stale(Stale.Kind.MOVED, true, citation, "was moved " + fate.when()),
                    citation,
                    new Place(place.base(), now),
                    true)
                .by(fate.commit()));
      }
      Stale gone =
          stale(
                  now == null ? Stale.Kind.DELETED : Stale.Kind.MOVED,
                  true,
                  citation,
                  (now == null ? "was deleted " : "was removed, and probably moved, ")
                      + fate.when())
              .by(fate.commit());
      return Optional.of(
          (now != null ? Optional.of(new Place(place.base(), now)) : nearMatches.of(reading))
              .map(guess -> pointing(gone, citation, guess, false))
              .orElse(gone));
    }
    return Optional.empty();
  }

  private boolean isLongGone(Fate fate) {
    Commit removal = fate.commit();
    List<History.Touch> own = ownHistory();
    return removal != null
        && !own.isEmpty()
        && removal.time().plus(LONG_GONE).isBefore(own.get(own.size() - 1).time());
  }

  private List<History.Touch> ownHistory() {
    return histories.of(site.file()).map(history -> history.touches(site.file())).orElse(List.of());
  }

  /** The target stayed where it was, and the citing file moved away from it. */
  private Optional<Stale> leftBehind(Citation citation) {
    History history = histories.of(site.file()).orElse(null);
    if (history == null
        || citation.hasVariable()
        || citation.path().startsWith("/")
        || !(citation.kind() == Kind.LINK
            || citation.path().startsWith("../")
            || PathWords.BUNDLED.matcher(citation.path()).matches())) {
      return Optional.empty();
    }
    String written = citation.span().of(site.document().text());
    History.Touch move = null;
    Set<Path> tried = new HashSet<>(List.of(site.folder()));
    List<Stale> stories = new ArrayList<>();
    for (History.Touch touch : history.touches(site.file())) {
      Path oldFolder = PathText.parent(touch.path());
      if (tried.add(oldFolder) && history.revision(touch).after().contains(written)) {
        Path old = tree.real(oldFolder.resolve(citation.path()).normalize());
        Optional<Fate> fate =
            tree.exists(old)
                ? Optional.of(
                    new Fate(
                        null,
                        old,
                        !old.startsWith(history.root())
                            || !history.hasChangedHands(old, site.file())))
                : histories.fate(old, site.file());
        Path now = fate.map(Fate::now).orElse(null);
        if (now != null) {
          Commit commit = move == null ? null : history.commit(move).orElse(null);
          stories.add(
              pointing(
                      stale(
                          Stale.Kind.MOVED,
                          true,
                          citation,
                          "was right until this file moved " + new Fate(commit, null, true).when()),
                      citation,
                      new Place(site.folder(), now),
                      fate.orElseThrow().certain())
                  .by(commit));
        }
      }
      move = touch;
    }
    return stories.stream()
        .reduce(
            (later, earlier) ->
                Objects.equals(later.suggestion(), earlier.suggestion())
                    ? later
                    : earlier.uncertain());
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
    if (guess.isEmpty()
        && (!fileLike
            || path.startsWith("/")
            || (leavesProject && !PathWords.hasExtension(path)))) {
      return Optional.empty();
    }
    Stale broken = stale(Stale.Kind.BROKEN_LINK, true, citation, "does not exist");
    return Optional.of(guess.map(place -> pointing(broken, citation, place, false)).orElse(broken));
  }

  private Optional<Stale> likelyMissing(Citation citation, List<Reading> readings) {
    if (!PathWords.hasExtension(citation.path())) {
      return Optional.empty();
    }
    Stale missing = stale(Stale.Kind.MISSING, false, citation, "does not exist");
    Optional<Place> guess =
        readings.stream().flatMap(reading -> nearMatches.of(reading).stream()).findFirst();
    if (guess.isPresent()) {
      return Optional.of(pointing(missing, citation, guess.get(), false));
    }
    return isBundled(citation, readings) || isBesideSiblings(citation)
        ? Optional.of(missing)
        : Optional.empty();
  }

  private boolean isBundled(Citation citation, List<Reading> readings) {
    if (site.owner() == null || !site.owner().hasFolder()) {
      return false;
    }
    if (citation.hasVariable()) {
      return !site.home().roots().contains(readings.get(0).base())
          || Anchors.letters(citation.lead()).contains("plugin");
    }
    Matcher bundled = PathWords.BUNDLED.matcher(citation.path());
    if (!bundled.matches()) {
      return citation.path().contains("skills/")
          && readings.stream()
              .anyMatch(
                  reading ->
                      !reading.base().startsWith(site.skill())
                          && resolver.place(reading).target().startsWith(site.skill()));
    }
    // A sample command may run the scripts/ of some other project, so it needs a second sign.
    return citation.kind() != Kind.COMMAND
        || tree.holds(site.skill(), bundled.group(1))
        || (site.document().path().equals(site.owner().file())
            && !citation.path().startsWith("./"));
  }

  private boolean isBesideSiblings(Citation citation) {
    return citation.kind() != Kind.COMMAND
        && foldersThatResolve.contains(citation.lead() + PathText.folder(citation.path()));
  }

  private Stale stale(Stale.Kind kind, boolean proven, Citation citation, String what) {
    String written = citation.span().of(site.document().text());
    return Stale.of(kind, proven, citation.span(), written, "'" + written + "' " + what);
  }

  private Stale pointing(Stale stale, Citation citation, Place place, boolean certain) {
    String path = Restyle.path(tree, citation, place.base(), place.target());
    return stale.suggesting(
        Restyle.text(citation, path),
        Restyle.edits(citation, path),
        certain && leadsEveryoneTo(citation.of(path), place.target()));
  }

  /** The proof of a fix: read afresh, it leads to the target, and does so in any checkout. */
  private boolean leadsEveryoneTo(Citation fixed, Path target) {
    String text = Restyle.text(fixed, fixed.path());
    // Outside a link or a code span, a space would split the path in two.
    boolean readable =
        fixed.kind() == Kind.LINK
            || ((fixed.kind() == Kind.CODE || !text.contains(" "))
                && PathWords.path(text, new Span(0, text.length()), Kind.CODE)
                    .filter(read -> read.path().equals(fixed.path()))
                    .isPresent());
    boolean shared =
        tree.repositoryOf(site.file()).isEmpty()
            || (site.home().roots().stream().anyMatch(target::startsWith)
                && (tree.isFolder(target) || !isTracked(site.file()) || isTracked(target)));
    return readable
        && shared
        && resolver.resolve(site, fixed).map(Place::target).equals(Optional.of(target));
  }

  private boolean isTracked(Path file) {
    return histories.of(file).map(history -> history.isTracked(file)).orElse(true);
  }
}
