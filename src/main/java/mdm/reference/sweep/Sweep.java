package mdm.reference.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.markdown.Address;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Marketplace;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.library.lock.InstalledSkills;
import mdm.library.pages.Pages;
import mdm.reference.cite.Citation;
import mdm.reference.resolve.Certainty;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Place;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Searches a project for every place that names the subject. */
public final class Sweep {
  private static final int REACH = 24;

  /** Other tools' records hold hashes and upstream paths, which are theirs to change. */
  private static final Pattern RECORD =
      Pattern.compile("(?i).*[.-]lock(\\.\\w+)?|.*\\.(patch|diff|jsonl|log|sum|sha\\d+)");

  /**
   * Under these keys other installers note a skill's path in its source, which is not ours to
   * change.
   */
  private static final Pattern UPSTREAM_KEY =
      Pattern.compile(
          "(?:github-path|skillPath|resolved_path)\"?[ \\t]*[:=][ \\t]*[\"']?[^\"'\\s]*\\z");

  private static final int LONGEST_PATH = 200;

  /** Below its project, as in .claude/skills/deploy. */
  private static final int DEPTH_OF_A_SKILL = 3;

  private static final String ENTERING = "(?:\\bcd|\\bpushd|working-directory:) +[\"']?(?:\\./)?";

  private static final Pattern SET_APART =
      Pattern.compile(
          "(?is).*([`\"'*]/?§[`\"'*]|(?<![\\w./])/§(?!/)|\\w:§|§\\W{0,3}skill\\b|\\bskills?\\W{0,4}§).*");

  private final Workspace workspace;
  private final FileTree tree;
  private final Resolver resolver;
  private final Subject subject;
  private final ProjectFiles project;
  private final PathReader paths;
  private final List<String> spellings;
  private final Pattern word;

  public Sweep(Workspace workspace, Resolver resolver, Subject subject, ProjectFiles project) {
    this.workspace = workspace;
    this.resolver = resolver;
    this.subject = subject;
    this.project = project;
    tree = workspace.tree();
    paths = new PathReader(workspace, subject, project.tops());
    spellings =
        Stream.of(Normalizer.Form.NFC, Normalizer.Form.NFD)
            .map(form -> Normalizer.normalize(subject.word(), form))
            .flatMap(
                name ->
                    Stream.of(
                        name,
                        Address.encode(name),
                        URLEncoder.encode(name, UTF_8).replace("+", "%20")))
            .distinct()
            .toList();
    word =
        Pattern.compile(
            "(?<![\\p{L}\\p{N}_-]|[\\p{L}\\p{N}]\\.)(?:"
                + spellings.stream().map(Pattern::quote).collect(joining("|"))
                + ")(?![\\p{L}\\p{M}\\p{N}_-]|\\.(?!md\\b)[\\p{L}\\p{N}])");
  }

  /** In the order of their files and places. A bare word counts only in what an agent reads. */
  public List<Naming> namings() {
    Set<Path> prompts = new HashSet<>();
    for (Entry entry : resolver.entries()) {
      if (!entry.origin().isReadOnly()) {
        Stream.concat(Stream.of(entry.file()), entry.bundledFiles().stream())
            .map(tree::real)
            .forEach(prompts::add);
      }
    }
    prompts.addAll(Neighbours.files(workspace, resolver));

    project.files().stream()
        .filter(file -> workspace.host().instructionFiles().contains(PathText.name(file)))
        .forEach(prompts::add);
    List<Path> files =
        Stream.concat(prompts.stream(), project.files().stream()).distinct().sorted().toList();
    List<Naming> found =
        Parallel.map(files, file -> in(file, prompts.contains(file))).stream()
            .flatMap(List::stream)
            .toList();
    boolean isAlsoARoute =
        found.stream()
            .anyMatch(naming -> !prompts.contains(naming.document().path()) && naming.isRoute());
    return isAlsoARoute ? found.stream().map(Sweep::mayBeThatRoute).toList() : found;
  }

  private static Naming mayBeThatRoute(Naming naming) {
    boolean isCommand = naming.kind() == Naming.Kind.EXACT && naming.followsOnlyASlash();
    return isCommand && !naming.isInPath() ? naming.as(Naming.Kind.NAMES) : naming;
  }

  /** The symbolic links that lead to the subject or into it. */
  public List<Path> links() {
    return project.links().stream()
        .filter(link -> tree.exists(link) && subject.holds(tree.real(link)))
        .toList();
  }

  public List<Naming> in(Path file, boolean prompt) {
    TextFile content;
    try {
      content = TextFile.decode(tree.scan(file, Limits.JSON_BYTES));
    } catch (IOException e) {
      if (PathText.isMarkdown(PathText.name(file)) || e instanceof AccessDeniedException) {
        workspace
            .notices()
            .warn(
                "cannot look for references in "
                    + workspace.display(file)
                    + ": "
                    + Refusal.reason(e));
      }
      return List.of();
    }
    if (spellings.stream().noneMatch(content.text()::contains) || isMdmsOwn(file)) {
      return List.of();
    }
    Document document = new Document(file, content);
    Site site = Pages.isPage(PathText.name(file)) ? resolver.siteOf(document) : null;
    List<Citation> citations =
        site == null
            ? List.of()
            : Neighbours.citations(site, true).stream()
                .sorted(Comparator.comparing(Citation::span))
                .toList();
    List<Naming> found = new ArrayList<>();
    for (MatchResult match : word.matcher(content.text()).results().toList()) {
      Span span = new Span(match.start(), match.end());
      List<Citation> around = around(citations, span);
      Optional<Naming.Kind> cited =
          site == null
              ? Optional.empty()
              : asCited(site, around, span, prompt).or(() -> asLinkText(site, citations, span));
      boolean inAddress =
          around.stream().anyMatch(citation -> citation.kind() == Citation.Kind.LINK);
      Naming.Kind kind =
          cited
              .or(() -> asPath(document, span))
              .map(sure -> allowedIn(file, sure, inAddress))
              .orElseGet(() -> asWord(document, span));
      Naming naming = new Naming(document, span, kind, inAddress);
      if (mayCountFromAPackage(naming)) {
        naming = naming.as(Naming.Kind.BREAKS);
      }
      if ((kind != Naming.Kind.WORD || prompt) && !isUpstreamsPath(naming)) {
        found.add(naming);
      }
    }
    return found;
  }

  private static boolean isMdmsOwn(Path file) {
    return PathText.name(file).matches("\\.mdm-(baseline|lock|shard)\\.json")
        || PathText.parent(file).endsWith(InstalledSkills.RECORDS);
  }

  private static boolean isUpstreamsPath(Naming naming) {
    Document document = naming.document();
    int start = naming.span().start();
    boolean isInRecord =
        isInstallersRecord(document.path())
            || (document.path().endsWith(DocType.SKILL_FILE) && start < document.body().start());
    return isInRecord
        && UPSTREAM_KEY
            .matcher(document.text().substring(Math.max(0, start - LONGEST_PATH), start))
            .find();
  }

  private static boolean isInstallersRecord(Path file) {
    String name = PathText.name(file);
    return RECORD.matcher(name).matches() && name.matches("(?i).*(skill|agent).*");
  }

  /** A word with a dot can be read in two ways: as a file, and as a skill's name. */
  private static List<Citation> around(List<Citation> citations, Span name) {
    int last = Span.lastStartingBy(citations, Citation::span, name.start());
    return citations.subList(Math.max(0, last - 1), last + 1).stream()
        .filter(citation -> citation.span().contains(name.start()))
        .toList();
  }

  private Optional<Naming.Kind> asCited(
      Site site, List<Citation> readings, Span name, boolean prompt) {
    return readings.stream()
        .flatMap(citation -> asCitation(site, citation, name, prompt).stream())
        .min(Comparator.naturalOrder());
  }

  private static Naming.Kind allowedIn(Path file, Naming.Kind kind, boolean inAddress) {
    String name = PathText.name(file);
    if (kind == Naming.Kind.EXACT && RECORD.matcher(name).matches()) {
      return Naming.Kind.BREAKS;
    }
    // A changelog tells of the past, in which the old path was right.
    return kind.compareTo(Naming.Kind.NAMES) < 0 && !inAddress && FileKinds.isChangelog(name)
        ? Naming.Kind.NAMES
        : kind;
  }

  private Optional<Naming.Kind> asCitation(
      Site site, Citation citation, Span name, boolean prompt) {
    if (citation.namesSkill()) {
      Optional<Place> place =
          name.end() == citation.span().end() ? resolver.resolve(site, citation) : Optional.empty();
      // Outside a prompt, /name may be a route.
      boolean exact =
          citation.kind() == Citation.Kind.SKILL
              && (prompt || !citation.lead().equals("/"))
              && !mayMeanANamesake(site);
      return place.map(
          found ->
              !subject.holds(found.target())
                  ? Naming.Kind.WORD
                  : exact ? Naming.Kind.EXACT : Naming.Kind.NAMES);
    }
    int start = citation.span().start() + citation.lead().length();
    Span whole =
        withExtension(site.document().text(), name)
            .filter(span -> span.start() >= start)
            .orElse(null);
    if (whole == null
        || (!citation.path().contains("/")
            && subject.isFolder()
            && citation.kind() != Citation.Kind.LINK)) {
      return Optional.empty();
    }
    String written = site.document().text().substring(start, whole.end());
    if (written.contains("#") || written.contains("?")) {
      return Optional.of(Naming.Kind.WORD);
    }
    String path =
        citation.kind() == Citation.Kind.LINK ? Address.of(written).decodedPath() : written;
    // A path of one name and a slash, such as kiln/, is too often another folder.
    boolean isNameAndSlash =
        citation.kind() != Citation.Kind.LINK
            && citation.path().equals(path + "/")
            && !path.contains("/");
    Place place = isNameAndSlash ? null : resolver.resolve(site, citation).orElse(null);
    Place head = place == null ? null : resolver.resolve(site, citation.of(path)).orElse(null);
    if (place == null || head == null) {
      return Optional.empty();
    }
    boolean isInside = subject.holds(place.target()) && subject.holds(head.target());
    if (!subject.places().contains(isInside ? head.target() : place.target())) {
      return Optional.of(Naming.Kind.WORD);
    }
    return Optional.of(
        switch (Certainty.of(resolver, site, citation, place)) {
          case SURE -> Naming.Kind.EXACT;
          case UNPROVED -> Naming.Kind.BREAKS;
          case RIVALLED -> Naming.Kind.NAMES;
        });
  }

  private Stream<Entry> namesakes() {
    return resolver.pages().otherSkills().stream()
        .filter(
            other ->
                other.name().equals(subject.word()) && !subject.holds(tree.real(other.root())));
  }

  /** After "cd packages/web", .claude/skills/deploy is that package's own, if it has one. */
  private boolean mayCountFromAPackage(Naming naming) {
    if (naming.kind() != Naming.Kind.EXACT || naming.inAddress() || !naming.isInPath()) {
      return false;
    }
    return namesakes()
        .map(other -> PathText.upwards(other.root()).get(DEPTH_OF_A_SKILL))
        .filter(folder -> folder.startsWith(workspace.root()) && !folder.equals(workspace.root()))
        .map(folder -> Pattern.quote(PathText.relative(workspace.root(), folder)))
        .map(folder -> Pattern.compile(ENTERING + folder + "(?![\\w-])"))
        .anyMatch(entering -> entering.matcher(naming.document().text()).find());
  }

  /** Another library keeps its skill of this name, and a page of another host may call that one. */
  private boolean mayMeanANamesake(Site site) {
    if (namesakes().findAny().isEmpty()) {
      return false;
    }
    Path hostFolder = PathText.parent(tree.real(workspace.library()));
    boolean isHostsInstructions =
        hostFolder.endsWith(workspace.host().folder())
            && site.file().equals(hostFolder.resolveSibling("CLAUDE.md"));
    return !isHostsInstructions && !site.file().startsWith(hostFolder);
  }

  /** The text of a link to the subject, where it is just the name. */
  private Optional<Naming.Kind> asLinkText(Site site, List<Citation> citations, Span name) {
    String text = site.document().text();
    int next = Span.lastStartingBy(citations, Citation::span, name.start()) + 1;
    if (next == citations.size()
        || citations.get(next).kind() != Citation.Kind.LINK
        || citations.get(next).span().start() - name.end() > REACH
        || !text.substring(name.end(), citations.get(next).span().start())
            .matches("(\\.md)?[`*]*\\]\\(<?")
        || !text.substring(Math.max(0, name.start() - 5), name.start())
            .matches("(?s).*\\[[`*]*/?")) {
      return Optional.empty();
    }
    Entry entry = subject.entry();
    return resolver
        .resolve(site, citations.get(next))
        .filter(
            place ->
                entry != null
                    && (place.target().equals(subject.real())
                        || place.target().equals(tree.real(entry.file()))))
        .map(place -> Naming.Kind.EXACT);
  }

  private Optional<Span> withExtension(String text, Span name) {
    String extension = subject.fileName().substring(subject.word().length());
    return text.startsWith(extension, name.end())
            && !text.startsWith(".md", name.end() + extension.length())
        ? Optional.of(new Span(name.start(), name.end() + extension.length()))
        : Optional.empty();
  }

  private Optional<Naming.Kind> asPath(Document document, Span name) {
    return withExtension(document.text(), name)
        .flatMap(
            whole -> paths.read(document.path(), document.text(), whole, pluginSources(document)));
  }

  /** A marketplace counts each plugin's paths from that plugin's source. */
  private List<Path> pluginSources(Document document) {
    if (!document.path().endsWith(workspace.host().marketplaceManifest())) {
      return List.of();
    }
    Path root = PathText.parent(PathText.parent(document.path()));
    try {
      List<Path> sources =
          Marketplace.of(tree, root, Json.parse(document.text())).plugins().stream()
              .filter(
                  plugin ->
                      plugin.listed().stream().anyMatch(path -> path.contains(subject.word())))
              .flatMap(plugin -> plugin.local().stream())
              .map(Marketplace.Local::root)
              .distinct()
              .toList();
      return sources.size() == 1 ? sources : List.of();
    } catch (IOException notJson) {
      return List.of();
    }
  }

  private Naming.Kind asWord(Document document, Span name) {
    String text = document.text();
    String around =
        text.substring(Math.max(0, name.start() - REACH), name.start())
            + "§"
            + text.substring(name.end(), Math.min(text.length(), name.end() + REACH));
    Path file = document.path();
    boolean setApart = SET_APART.matcher(around).matches();
    boolean listsSkills =
        isInstallersRecord(file)
            || file.endsWith(Settings.FILE)
            || workspace.host().settingsFiles().stream().anyMatch(file::endsWith);
    if (subject.entry() == null) {
      return Naming.Kind.WORD;
    }
    if (listsSkills) {
      return Naming.Kind.BREAKS;
    }
    return setApart
            && (PathText.isMarkdown(PathText.name(file)) || around.matches("(?is).*(skill|/§).*"))
        ? Naming.Kind.NAMES
        : Naming.Kind.WORD;
  }
}
