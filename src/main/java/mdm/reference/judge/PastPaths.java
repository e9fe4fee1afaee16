package mdm.reference.judge;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import mdm.git.Commit;
import mdm.git.Fate;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Resolver.Reading;
import mdm.reference.resolve.Site;

/** What git's history says of the paths in one file that lead nowhere. */
final class PastPaths {
  /** A file deleted this long before the citing text began is a namesake, not the subject. */
  private static final Duration LONG_GONE = Duration.ofDays(365);

  private final Resolver resolver;
  private final Histories histories;
  private final FileTree tree;
  private final Site site;
  private final Verdicts verdicts;

  PastPaths(Resolver resolver, Histories histories, Site site) {
    this.resolver = resolver;
    this.histories = histories;
    this.site = site;
    tree = resolver.tree();
    verdicts = new Verdicts(resolver, histories, site);
  }

  Optional<Stale> judge(Citation citation, List<Reading> readings) {
    Optional<Stale> file =
        citation.path().endsWith("/")
            ? Optional.empty()
            : agreed(fromHistory(citation, readings), leftBehind(citation));
    return file.isPresent() || site.isTemplate()
        ? file
        : PathWords.hasExtension(citation.path())
            ? byItsEnding(citation)
            : folder(citation, readings);
  }

  /**
   * People name a script without its folder, and a file from a package's top or from a project
   * around this one.
   */
  private Optional<Stale> byItsEnding(Citation citation) {
    String path = citation.path().replaceFirst("^\\./", "");
    History history =
        citation.kind() == Kind.LINK
                || citation.hasVariable()
                || site.home().plugin() != null
                || path.matches("\\..*|te?mp\\b.*")
                || MissingPaths.isStock(PathText.name(path))
                || !(path.contains("/") || path.matches(".*\\.(py|sh)"))
            ? null
            : histories.of(site.file()).orElse(null);
    if (history == null) {
      return Optional.empty();
    }
    String inner = path.substring(path.indexOf('/') + 1);
    List<Path> matches =
        history.contents().everNamed(PathText.name(path)).stream()
            .filter(
                file ->
                    file.endsWith(path)
                        || (inner.contains("/") && file.equals(history.root().resolve(inner))))
            .toList();
    List<Fate> fates =
        matches.stream().anyMatch(file -> tree.exists(file) || histories.isNotCheckedOut(file))
            ? List.of()
            : matches.stream().flatMap(file -> history.fate(file, site.file()).stream()).toList();
    if (fates.isEmpty()
        || fates.stream().map(fate -> Optional.ofNullable(fate.now())).distinct().count() > 1) {
      return Optional.empty();
    }
    Fate fate =
        fates.stream()
            .max(
                Comparator.comparing(
                    known -> known.commit() == null ? Instant.MAX : known.commit().time()))
            .orElseThrow();
    Path now = fate.now();
    if (!witnessed(histories, site, citation, fate)
        || Cue.at(site.document(), citation.span()) != Cue.NONE) {
      return Optional.empty();
    }
    Stale stale =
        verdicts
            .stale(
                now == null ? Stale.Kind.DELETED : Stale.Kind.MOVED,
                false,
                citation,
                (now == null ? "was deleted " : "was moved ") + fate.when())
            .by(fate.commit());
    return Optional.of(
        now == null
            ? stale
            : verdicts.pointing(stale, citation, new Place(history.root(), now), false));
  }

  /** Any project may have a src/ or a docs/, so a folder counts only if this file saw it go. */
  private Optional<Stale> folder(Citation citation, List<Reading> readings) {
    boolean link = citation.kind() == Kind.LINK;
    for (Reading reading : readings) {
      Place place = resolver.place(reading);
      boolean specific = link || reading.path().replaceFirst("^\\./", "").split("/").length > 1;
      Fate fate =
          specific
              ? histories
                  .fateOfFolder(place.target(), site.file())
                  .filter(known -> link || witnessed(histories, site, citation, known))
                  .orElse(null)
              : null;
      // A published skill's docs/plans/ is its user's, whatever this repository once kept there.
      if (fate != null
          && (link
              || fate.now() != null
              || site.home().plugin() == null
              || place.target().startsWith(site.skills()))) {
        Path now = fate.now();
        return Optional.of(
            (now == null
                    ? verdicts.stale(
                        Stale.Kind.DELETED, link, citation, "was removed " + fate.when())
                    : verdicts.pointing(
                        verdicts.stale(
                            Stale.Kind.MOVED, true, citation, "was moved " + fate.when()),
                        citation,
                        new Place(place.base(), now),
                        fate.certain()))
                .by(fate.commit()));
      }
    }
    return Optional.empty();
  }

  /** Whether the file already held the citation when its target went. */
  static boolean witnessed(Histories histories, Site site, Citation citation, Fate fate) {
    History history = histories.of(site.file()).orElse(null);
    Commit removal = fate.commit();
    if (history == null || removal == null) {
      return history != null;
    }
    return history.touchesBefore(site.file(), removal).stream()
        .findFirst()
        .filter(
            touch ->
                history
                    .revision(touch)
                    .after()
                    .contains(citation.span().of(site.document().text())))
        .isPresent();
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

  private Optional<Stale> fromHistory(Citation citation, List<Reading> readings) {
    for (Reading reading : readings) {
      Place place = resolver.place(reading);
      if (citation.kind() != Kind.LINK && isAnyProjects(reading, place)) {
        continue;
      }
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
            verdicts
                .pointing(
                    verdicts.stale(Stale.Kind.MOVED, true, citation, "was moved " + fate.when()),
                    citation,
                    new Place(place.base(), now),
                    true)
                .by(fate.commit()));
      }
      Stale gone =
          verdicts
              .stale(
                  now == null ? Stale.Kind.DELETED : Stale.Kind.MOVED,
                  true,
                  citation,
                  (now == null ? "was deleted " : "was removed, and probably moved, ")
                      + fate.when())
              .by(fate.commit());
      return Optional.of(
          (now != null
                  ? Optional.of(new Place(place.base(), now))
                  : new NearMatches(resolver).of(reading))
              .map(guess -> verdicts.pointing(gone, citation, guess, false))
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
            || (citation.path().startsWith("../") && PathWords.hasExtension(citation.path()))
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
              verdicts
                  .pointing(
                      verdicts.stale(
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

  /** A published skill that speaks of .github/ci.yml or docs/README.md means its user's. */
  private boolean isAnyProjects(Reading reading, Place place) {
    return site.home().plugin() != null
        && site.owner() != null
        && site.home().roots().contains(reading.base())
        && !place.target().startsWith(site.skill())
        && !reading.path().contains("skills/")
        && !reading.path().endsWith(DocType.SKILL_FILE)
        && (reading.path().matches("\\.\\w.*")
            || MissingPaths.isStock(PathText.name(reading.path()))
            || isBeyondPlugin(place.target()));
  }

  /** An installed plugin has none of its marketplace's own docs/ or tests/. */
  private boolean isBeyondPlugin(Path target) {
    Path plugin = tree.real(requireNonNull(site.home().plugin()));
    return !site.home().roots().contains(plugin)
        && !target.startsWith(plugin)
        && (site.home().roots().contains(PathText.parent(plugin))
            ? resolver.pluginRoots().stream().noneMatch(target::startsWith)
            : !target.startsWith(PathText.parent(plugin)));
  }
}
