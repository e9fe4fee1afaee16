package mdm.reference.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Anchors;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Conventions;
import mdm.library.Discovery;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Homes;
import mdm.library.Workspace;
import mdm.library.pages.Pages;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.PathWords;
import org.jspecify.annotations.Nullable;

/**
 * Turns a citation into the file or skill that it names, with exact letter case on every system.
 */
public final class Resolver {
  private static final Pattern INSTALL_ROOT =
      Pattern.compile("(?:~/|\\./)?\\.(?:claude|agents|cursor|codex|gemini|github)/skills/([^/]+)");

  private static final Pattern NAME = Pattern.compile("\\w++(?:[.-]\\w++){0,12}");
  private static final int NEAR = 200;

  private final Conventions host;
  private final FileTree tree;
  private final Homes homes;
  private final Pages pages;
  private final Path library;
  private final Path userHome;
  private final Lazy<Set<String>> declaredNames = new Lazy<>(this::findDeclaredNames);
  private final Lazy<List<Entry>> entries;
  private final Lazy<Map<Path, Entry>> byRoot;
  private final Lazy<Map<String, List<Entry>>> byName;
  private final Lazy<Map<String, Path>> plugins;
  private final Lazy<FileWords> fileWords =
      new Lazy<>(() -> new FileWords(entries().stream().map(Entry::document).toList()));
  private final Map<Path, Map<String, List<String>>> byFoldedName = new ConcurrentHashMap<>();

  /** {@code entries} supplies every skill and rules file that can be cited. */
  public Resolver(Workspace workspace, Supplier<List<Entry>> entries) {
    this(workspace, new Pages(workspace), entries);
  }

  public Resolver(Workspace workspace, Pages pages, Supplier<List<Entry>> entries) {
    this.pages = pages;
    library = workspace.library();
    userHome = workspace.environment().home();
    host = workspace.host();
    tree = workspace.tree();
    homes = new Homes(workspace);
    this.entries = new Lazy<>(entries);
    byRoot =
        new Lazy<>(
            () ->
                this.entries.get().stream()
                    .collect(
                        Collectors.toMap(
                            entry -> tree.real(entry.root()),
                            entry -> entry,
                            (first, second) -> first)));
    byName =
        new Lazy<>(
            () ->
                this.entries.get().stream()
                    .filter(Entry::isSkill)
                    .collect(Collectors.groupingBy(Entry::name)));
    plugins =
        new Lazy<>(
            () -> {
              Map<String, Path> roots = new HashMap<>();
              this.entries.get().stream()
                  .map(homes::of)
                  .forEach(
                      home ->
                          Optional.ofNullable(home.plugin())
                              .ifPresent(root -> roots.putIfAbsent(home.pluginName(), root)));
              return roots;
            });
  }

  /** Resolves citations among these entries and the library's own. */
  public static Resolver among(Workspace workspace, List<Entry> entries) {
    return new Resolver(
        workspace,
        () ->
            Discovery.distinct(
                workspace.tree(),
                Stream.of(entries, workspace.skills(), workspace.rulesFiles())
                    .flatMap(List::stream)
                    .toList()));
  }

  /** The same, and among the skills of every other library that a host of the project loads. */
  public static Resolver withOtherLibraries(Workspace workspace, List<Entry> entries) {
    Pages pages = new Pages(workspace);
    return new Resolver(
        workspace,
        pages,
        () ->
            Discovery.distinct(
                workspace.tree(),
                Stream.concat(
                        among(workspace, entries).entries().stream(), pages.otherSkills().stream())
                    .toList()));
  }

  public Conventions host() {
    return host;
  }

  public FileTree tree() {
    return tree;
  }

  Path userHome() {
    return userHome;
  }

  public List<Entry> entries() {
    return entries.get();
  }

  /** Of the main files of all entries. */
  public FileWords fileWords() {
    return fileWords.get();
  }

  public Set<String> skillNames() {
    return byName.get().keySet();
  }

  /** A skill can be called by its {@code name} field as well as by its folder. */
  public Set<String> declaredNames() {
    return declaredNames.get();
  }

  private Set<String> findDeclaredNames() {
    return entries().stream()
        .map(entry -> entry.document().fields().text("name"))
        .collect(Collectors.toSet());
  }

  public Pages pages() {
    return pages;
  }

  public Optional<Path> pluginRoot(String name) {
    return Optional.ofNullable(plugins.get().get(name));
  }

  public List<Site> sites(Entry entry) {
    return entry.documents().stream().map(document -> site(entry, document)).toList();
  }

  public Site site(Entry entry, Document document) {
    Homes.Home home = homes.of(entry);
    return new Site(
        document,
        entry,
        tree.real(document.path()),
        tree.real(entry.folder()),
        tree.real(home.skills()),
        home);
  }

  /** A file at its real path, as part of its skill if it has one. */
  public Site siteOf(Document document) {
    return ownerOf(document.path())
        .map(owner -> site(owner, document))
        .orElseGet(() -> neighbour(document));
  }

  /** A file that belongs to no skill. */
  public Site site(Document document) {
    Path file = tree.real(document.path());
    return new Site(
        document,
        null,
        file,
        PathText.parent(file),
        PathText.parent(file),
        homes.of(PathText.parent(document.path())));
  }

  /** The skill or rules file that holds a real path. */
  public Optional<Entry> ownerOf(Path real) {
    return PathText.upwards(real).stream()
        .map(byRoot.get()::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  public Optional<Place> resolve(Site site, Citation citation) {
    if (citation.namesSkill()) {
      return skill(site, citation).map(entry -> new Place(site.skills(), tree.real(entry.file())));
    }
    if (citation.path().isEmpty()) {
      return Optional.of(new Place(site.folder(), site.file()));
    }
    return firstThatExists(readings(site, citation));
  }

  public Optional<Place> firstThatExists(List<Reading> readings) {
    for (Reading reading : readings) {
      Optional<Path> target = walk(reading.base(), reading.path(), false);
      if (target.isPresent()) {
        return Optional.of(new Place(reading.base(), tree.real(target.get())));
      }
    }
    return Optional.empty();
  }

  /** A folder to count from, and the path to follow from there. */
  public record Reading(Path base, String path) {}

  /** Every way to read the path, likeliest first. None if it hangs on something unknown. */
  public List<Reading> readings(Site site, Citation citation) {
    String path = citation.path();
    if (path.indexOf(0) >= 0) {
      return List.of();
    }
    List<Path> plugin = Stream.ofNullable(site.home().plugin()).map(tree::real).toList();
    Set<Path> bases = new LinkedHashSet<>();
    if (citation.hasVariable()) {
      bases.addAll(
          switch (Anchors.letters(citation.lead())) {
            case "claudeskilldir",
                "claudeskillroot",
                "skillroot",
                "skilldir",
                "basedir",
                "skillpath" ->
                List.of(site.skill());
            case "claudepluginroot", "pluginroot" -> plugin;
            case "claudeprojectdir", "projectroot", "reporoot" -> site.home().roots();
            default -> List.of();
          });
    } else if (path.startsWith("/")) {
      bases.addAll(site.home().roots());
    } else if (!path.startsWith("~")) {
      bases.addAll(List.of(site.folder(), site.skill()));
      if (citation.kind() != Kind.LINK && !path.startsWith("../")) {
        // A part of a large skill counts from its own top.
        for (Path above = site.folder();
            above.startsWith(site.skill()) && !above.equals(site.skill());
            above = PathText.parent(above)) {
          if (tree.holds(above, DocType.SKILL_FILE) || tree.holds(above, "references")) {
            bases.add(above);
          }
        }
      }
      if (citation.kind() != Kind.LINK && !path.startsWith(".")) {
        bases.add(site.skills());
      }
      if (!path.startsWith("../")) {
        bases.addAll(plugin);
        bases.addAll(site.home().roots());
      }
      bases.add(PathText.parent(site.document().path()));
      if (citation.kind() != Kind.LINK && PathWords.BUNDLED.matcher(path).matches()) {
        bases.addAll(skillsNamedNear(site, citation));
      }
    }
    List<Reading> readings =
        new ArrayList<>(
            bases.stream()
                .map(base -> new Reading(base, path.startsWith("/") ? path.substring(1) : path))
                .toList());
    // A skill may cite itself or its neighbours by where they will be installed.
    Matcher installed = INSTALL_ROOT.matcher(path);
    if (path.contains("/skills/")
        && installed.lookingAt()
        && (tree.holds(site.skills(), installed.group(1)) || !path.startsWith("~"))) {
      readings.add(new Reading(site.skills(), path.substring(installed.start(1))));
    }
    return readings;
  }

  /** In "the glaze skill's references/cones.md", the path counts from that skill. */
  public List<Path> skillsNamedNear(Site site, Citation citation) {
    String text = site.document().text();
    String around =
        text.substring(
            Math.max(0, citation.span().start() - NEAR),
            Math.min(text.length(), citation.span().end() + NEAR));
    return NAME.matcher(around)
        .results()
        .flatMap(word -> byName.get().getOrDefault(word.group(), List.of()).stream())
        .map(entry -> tree.real(entry.folder()))
        .toList();
  }

  /**
   * Follows a path one name at a time. With {@code anyCase}, the result has the disk's spelling.
   */
  public Optional<Path> walk(Path base, String path, boolean anyCase) {
    Path at = base;
    for (String name : path.split("/")) {
      if (name.equals("..")) {
        at = PathText.parent(at);
      } else if (!name.isEmpty() && !name.equals(".")) {
        String spelled = tree.holds(at, name) ? name : respelled(at, name, anyCase);
        if (spelled == null) {
          return Optional.empty();
        }
        at = at.resolve(spelled);
      }
    }
    return tree.exists(at) ? Optional.of(at) : Optional.empty();
  }

  /** An accent may be stored as one character or as two; people cannot see which. */
  private @Nullable String respelled(Path folder, String name, boolean anyCase) {
    if (!anyCase && isAscii(name)) {
      return null;
    }
    String composed = Words.composed(name);
    for (String other :
        byFoldedName
            .computeIfAbsent(folder, this::foldNames)
            .getOrDefault(Words.fold(name), List.of())) {
      if (anyCase
          ? Words.composed(other).equalsIgnoreCase(composed)
          : Words.composed(other).equals(composed)) {
        return other;
      }
    }
    return null;
  }

  private Map<String, List<String>> foldNames(Path folder) {
    return tree.list(folder).stream().collect(Collectors.groupingBy(Words::fold));
  }

  private static boolean isAscii(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** The real path that a reading names, whether or not it exists. */
  public Place place(Reading reading) {
    return new Place(reading.base(), tree.real(reading.base().resolve(reading.path()).normalize()));
  }

  private Optional<Entry> skill(Site site, Citation citation) {
    String plugin = citation.lead().replace("/", "").replace(":", "");
    List<Entry> named = byName.get().getOrDefault(citation.path(), List.of());
    if (!plugin.isEmpty()) {
      return named.stream()
          .filter(entry -> homes.of(entry).pluginName().equals(plugin))
          .findFirst();
    }
    return named.stream()
        .filter(entry -> homes.of(entry).namespace().equals(site.home().namespace()))
        .findFirst()
        .or(
            () ->
                named.stream()
                    .filter(entry -> named.size() == 1 || entry.file().startsWith(library))
                    .findFirst());
  }

  /** Whether the path is where an installer puts a skill. */
  public static boolean isInstallPath(String path) {
    return INSTALL_ROOT.matcher(path).lookingAt();
  }

  /** The start of such a path, up to the skill's name. */
  static Optional<String> installFolder(String path) {
    Matcher installed = INSTALL_ROOT.matcher(path);
    return installed.lookingAt() ? Optional.of(installed.group()) : Optional.empty();
  }

  public Collection<Path> pluginRoots() {
    return plugins.get().values();
  }

  /** A file that belongs to no skill, and speaks of those of its plugin or of this library. */
  public Site neighbour(Document document) {
    Site site = site(document);
    Path plugin = site.home().plugin();
    return new Site(
        document,
        null,
        site.file(),
        site.skill(),
        tree.real(plugin == null ? library : plugin.resolve("skills")),
        site.home());
  }
}
