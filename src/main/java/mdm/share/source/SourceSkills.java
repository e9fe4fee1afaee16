package mdm.share.source;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import mdm.git.remote.GitUrl;
import mdm.git.remote.Revision;
import mdm.io.FileTree;
import mdm.io.Lazy;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Lookalikes;
import mdm.library.Origin;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.library.lock.LockEntry;
import mdm.reference.resolve.Resolver;

/** The skills in one commit of a source, and what each is called. */
public final class SourceSkills {
  private static final Pattern USABLE_NAME = Pattern.compile("\\w[\\w.-]*");

  private final Workspace workspace;
  private final Revision revision;
  private final Lazy<List<Path>> folders;
  private final Lazy<Resolver> resolver;

  SourceSkills(Workspace workspace, Revision revision) {
    this.workspace = workspace;
    this.revision = revision;
    folders = new Lazy<>(() -> revision.foldersHolding(DocType.SKILL_FILE));
    resolver =
        new Lazy<>(() -> new Resolver(seen(revision, Revision.ROOT), () -> entries(Revision.ROOT)));
  }

  private Workspace seen(FileTree tree, Path library) {
    return new Workspace(
        workspace.host(),
        workspace.environment(),
        tree,
        warning -> {},
        Revision.ROOT,
        Settings.DEFAULT,
        library,
        null,
        false);
  }

  private List<Entry> entries(Path under) {
    FileTree narrowed = new SkillsOnly(revision, folders.get(), workspace.host().manifestFolder());
    return seen(narrowed, under).skills().stream()
        .filter(skill -> skill.file().endsWith(DocType.SKILL_FILE))
        .map(skill -> entry(pathOf(skill.folder())))
        .toList();
  }

  public Entry entry(String path) {
    Path folder = Revision.ROOT.resolve(path);
    return new Entry(
        DocType.SKILL, PathText.name(folder), mainFile(path), Origin.of(Scope.PROJECT), revision);
  }

  public static Path mainFile(String path) {
    return Revision.ROOT.resolve(path).resolve(DocType.SKILL_FILE);
  }

  public static String pathOf(Path folder) {
    return folder.equals(Revision.ROOT) ? "" : PathText.relative(Revision.ROOT, folder);
  }

  /** Resolves citations as they are meant in the source. */
  public Resolver resolver() {
    return resolver.get();
  }

  /** The folder of every SKILL.md, be it a sample or a page of another skill. */
  List<String> paths() {
    return folders.get().stream()
        .map(SourceSkills::pathOf)
        .filter(path -> revision.isFile(mainFile(path)))
        .toList();
  }

  /**
   * Where a hidden folder, such as another host's, holds a copy of a skill, only the first counts.
   */
  List<Offer> offers(Source source) {
    if (!source.path().isEmpty() && !LockEntry.isInside(source.path())) {
      throw new Refusal(
          "'" + source.path() + "' is not a path inside the source", "leave out '..'");
    }
    Path under = Revision.ROOT.resolve(source.path());
    List<Offer> offers =
        entries(revision.target(under).orElse(under)).stream()
            .map(skill -> offer(source, pathOf(withoutStandIn(skill))))
            .distinct()
            .toList();
    Set<String> names = new HashSet<>();
    offers.stream().filter(offer -> !isHidden(offer)).forEach(offer -> names.add(offer.name()));
    return offers.stream().filter(offer -> !isHidden(offer) || names.add(offer.name())).toList();
  }

  private static boolean isHidden(Offer offer) {
    return offer.path().startsWith(".");
  }

  /** A SKILL.md at the root that is a link to another stands for that skill. */
  private Path withoutStandIn(Entry skill) {
    Path real = revision.real(skill.file());
    boolean standsIn = skill.folder().equals(Revision.ROOT) && real.endsWith(DocType.SKILL_FILE);
    return standsIn ? PathText.parent(real) : skill.folder();
  }

  public Offer offer(Source source, String path) {
    return new Offer(source, revision, path, name(source, path), entry(path).description());
  }

  /**
   * Among other skills, a skill goes by its folder. One that stands alone, at the root or in a
   * folder such as skill/, goes by its {@code name}.
   */
  private String name(Source source, String path) {
    if (path.isEmpty()) {
      return declaredName(path).orElse(GitUrl.repositoryName(source.url()));
    }
    Path parent = PathText.parent(Revision.ROOT.resolve(path));
    boolean isAmongOthers =
        Lookalikes.isShelf(revision, parent)
            || revision.list(parent).stream()
                .filter(name -> !name.equals(PathText.name(path)))
                .anyMatch(
                    name -> revision.isFile(parent.resolve(name).resolve(DocType.SKILL_FILE)));
    return isAmongOthers ? PathText.name(path) : declaredName(path).orElse(PathText.name(path));
  }

  /** By its folder or by its {@code name}. */
  public boolean answersTo(Source source, String path, String name) {
    return name.equals(PathText.name(path))
        || name.equals(declaredName(path).orElseGet(() -> name(source, path)));
  }

  Optional<String> declaredName(String path) {
    return Optional.of(entry(path).document().fields().text("name"))
        .filter(USABLE_NAME.asMatchPredicate());
  }
}
