package mdm.reference.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.markdown.Anchors;
import mdm.document.text.Lines;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.Cue;
import mdm.reference.cite.Layouts;
import mdm.reference.cite.PathWords;
import mdm.reference.resolve.FileWords;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Resolver.Reading;
import mdm.reference.resolve.Site;

/**
 * The signs that a path which git never had, and which is no link, was meant to be there all the
 * same.
 */
final class OwnPaths {
  private static final Pattern TRADE_WORD =
      Pattern.compile("(?<![\\w/\\[(-])(?:SKILL\\.md|plugin\\.json|hooks\\.json|PreToolUse)");
  private static final int TRADE_WORDS_OF_A_TEACHER = 4;
  private static final int CUSTOM = 3;
  private static final Pattern NESTED =
      Pattern.compile("(?<![\\w${.-])([\\w.-]++)/(?=([^/\\s]{1,200}+)/)");
  private static final Pattern OTHER_REPOSITORY =
      Pattern.compile("git clone|github\\.com/[\\w-]+/|pip install");

  /** Said of a file of notes or data, these mean that it comes with use. */
  private static final Pattern KEPT_UP =
      Pattern.compile("(?i)\\b(?:if|updates?|refresh\\w*|append\\w*|record|writes?|cache\\w*)\\b");

  private static final Pattern OF_AN_APPLICATION =
      Pattern.compile("(\\./)?assets/(.*/.*|.*\\.(png|jpe?g|gif|svg|webp|mp[34]|wav|css))");

  private final Resolver resolver;
  private final FileTree tree;
  private final Site site;
  private final NearMatches nearMatches;
  private final Verdicts verdicts;
  private final Set<String> foldersThatResolve;
  private final Lazy<Boolean> isAboutOtherSkills = new Lazy<>(this::teachesAuthors);
  private final Lazy<Boolean> namesAnotherRepository;
  private final Lazy<FileWords> ownWords = new Lazy<>(this::readOwnWords);
  private final Lazy<Set<String>> nestedFolders = new Lazy<>(this::findNestedFolders);
  private final Map<String, Boolean> made = new HashMap<>();

  OwnPaths(Resolver resolver, Histories histories, Site site, Set<String> foldersThatResolve) {
    this.resolver = resolver;
    this.site = site;
    this.foldersThatResolve = foldersThatResolve;
    namesAnotherRepository =
        new Lazy<>(() -> OTHER_REPOSITORY.matcher(site.document().text()).find());
    tree = resolver.tree();
    nearMatches = new NearMatches(resolver);
    verdicts = new Verdicts(resolver, histories, site);
  }

  Optional<Stale> judge(Citation citation, List<Reading> readings) {
    // A command that climbs out of a folder is run from one that mdm cannot know.
    if (!PathWords.hasExtension(citation.path())
        || (citation.kind() == Kind.COMMAND && citation.path().startsWith("../"))) {
      return Optional.empty();
    }
    Stale missing = verdicts.stale(Stale.Kind.MISSING, false, citation, "does not exist");
    Optional<Place> guess =
        readings.stream().flatMap(reading -> nearMatches.of(reading).stream()).findFirst();
    if (guess.isPresent()) {
      return Optional.of(verdicts.pointing(missing, citation, guess.get(), false));
    }

    boolean own = isBundled(citation, readings);
    Optional<Place> namesake = nearMatches.elsewhere(site, citation, own);
    if ((!own && namesake.isEmpty() && !isBesideSiblings(citation))
        || isAboutOtherSkills.get()
        || hasAnotherRoot(citation)
        || isInASubproject(citation)
        || isMadeBySomeSkill(citation)
        || (namesake.isEmpty() && isRunInPassing(citation))
        || Layouts.drawElsewhere(site.document(), citation.path(), PathText.name(site.skill()))) {
      return Optional.empty();
    }
    return Optional.of(
        namesake
            .map(
                place ->
                    verdicts.pointing(
                        missing,
                        citation,
                        citation.hasVariable()
                            ? new Place(readings.get(0).base(), place.target())
                            : place,
                        false))
            .orElse(missing));
  }

  private boolean isBundled(Citation citation, List<Reading> readings) {
    if (site.owner() == null || !site.owner().hasFolder()) {
      return false;
    }
    if (citation.kind() == Kind.COMMAND
        && citation.span().start() < site.document().body().start()
        && site.home().plugin() == null) {
      return true;
    }
    if (citation.hasVariable()) {
      return !site.home().roots().contains(readings.get(0).base())
          || Anchors.letters(citation.lead()).contains("plugin");
    }
    Matcher bundled = PathWords.BUNDLED.matcher(citation.path());
    if (!bundled.matches()) {
      String folder = PathText.folder(citation.path());
      if (PathText.isMarkdown(citation.path())
          && folder.matches("\\w[\\w/-]*")
          && !folder.startsWith("docs/")
          && !MissingPaths.isStock(PathText.name(citation.path()))
          && !tree.holds(site.skill(), ".git")
          && isFolderOfSkills(folder)) {
        return true;
      }
      return citation.path().contains("skills/")
          && (PathText.isMarkdown(citation.path()) || MissingPaths.isScript(citation.path()))
          && readings.stream()
              .anyMatch(
                  reading ->
                      !reading.base().startsWith(site.skill())
                          && resolver.place(reading).target().startsWith(site.skill()));
    }
    // Sites and games have an assets/ too.
    if (OF_AN_APPLICATION.matcher(citation.path()).matches()
        && !tree.isFolder(site.skill().resolve(PathText.folder(citation.path())))) {
      return false;
    }
    // A sample command may run the scripts/ of some other project, so it needs a second sign.
    return (citation.kind() != Kind.COMMAND && !citation.path().startsWith("./scripts/"))
        || tree.holds(site.skill(), bundled.group(1))
        || (site.document().path().equals(site.owner().file())
            && !citation.path().startsWith("./"));
  }

  private boolean isBesideSiblings(Citation citation) {
    String text = site.document().text();
    return citation.kind() != Kind.COMMAND
        && foldersThatResolve.contains(citation.lead() + PathText.folder(citation.path()))
        && !(citation.path().matches(".*\\.(md|json|csv|txt|log|ya?ml)")
            && KEPT_UP.matcher(Lines.around(text, citation.span().start(), 80).of(text)).find());
  }

  /** Whether the skill has the folder, or it is the custom of its neighbours to. */
  private boolean isFolderOfSkills(String folder) {
    return tree.isFolder(site.skill().resolve(folder))
        || (site.home().roots().stream().noneMatch(root -> tree.isFolder(root.resolve(folder)))
            && resolver.entries().stream()
                    .filter(
                        other -> other.hasFolder() && tree.isFolder(other.folder().resolve(folder)))
                    .limit(CUSTOM)
                    .count()
                == CUSTOM);
  }

  /**
   * A skill on writing skills is full of the references/ and scripts/ of skills that do not exist.
   */
  private boolean teachesAuthors() {
    return Stream.concat(
            Stream.of(site.document()), Stream.ofNullable(site.owner()).map(Entry::document))
        .anyMatch(
            document ->
                TRADE_WORD.matcher(document.text()).results().count() >= TRADE_WORDS_OF_A_TEACHER);
  }

  /**
   * Whether the skill lacks the path's first folder, and says that such a folder lies in something
   * else.
   */
  private boolean hasAnotherRoot(Citation citation) {
    String first = citation.path().replaceFirst("^\\./", "").split("/", -1)[0];
    if (citation.hasVariable()
        || tree.holds(site.skill(), first)
        || site.home().roots().stream()
            .anyMatch(root -> site.home().plugin() == null && tree.holds(root, first))) {
      return false;
    }
    // A guide to some tool runs that tool's scripts.
    if (first.equals("scripts")
        && citation.kind() == Kind.COMMAND
        && nearMatches.elsewhere(site, citation, true).isEmpty()
        && namesAnotherRepository.get()) {
      return true;
    }
    return nestedFolders.get().contains(first);
  }

  private boolean isMadeBySomeSkill(Citation citation) {
    String path = citation.path();
    return !MissingPaths.isScript(path)
        && made.computeIfAbsent(
            path,
            unused ->
                Stream.concat(
                        ownWords.get().of(path),
                        PathWords.BUNDLED.matcher(path).matches()
                            ? Stream.empty()
                            : resolver.fileWords().of(path))
                    .anyMatch(use -> Cue.inSentence(use.document(), use.span()) == Cue.OUTPUT));
  }

  private FileWords readOwnWords() {
    return new FileWords(
        Stream.concat(
                Stream.of(site.document()), Stream.ofNullable(site.owner()).map(Entry::document))
            .distinct()
            .toList());
  }

  /** The folders that the text shows inside some other folder than a skill. */
  private Set<String> findNestedFolders() {
    return NESTED
        .matcher(site.document().text())
        .results()
        .filter(
            found ->
                !found.group(1).startsWith(".") && !resolver.skillNames().contains(found.group(1)))
        .map(found -> found.group(2))
        .collect(Collectors.toSet());
  }

  /**
   * A script that only some page's sample runs, and the main file never names, is the reader's own.
   */
  private boolean isRunInPassing(Citation citation) {
    Entry owner = site.owner();
    return citation.kind() == Kind.COMMAND
        && !citation.hasVariable()
        && owner != null
        && !site.isGuide()
        && !owner.document().text().contains(PathText.name(citation.path()));
  }

  /** A project's skill may count from the folder in which the work is done. */
  private boolean isInASubproject(Citation citation) {
    return site.home().plugin() == null
        && !citation.hasVariable()
        && citation.path().contains("/")
        && site.home().roots().stream()
            .filter(root -> !site.skills().equals(root))
            .flatMap(
                root ->
                    tree.list(root).stream()
                        .filter(name -> !name.startsWith("."))
                        .map(root::resolve))
            .anyMatch(
                folder ->
                    !tree.holds(folder, DocType.SKILL_FILE)
                        && resolver.walk(folder, citation.path(), false).isPresent());
  }
}
