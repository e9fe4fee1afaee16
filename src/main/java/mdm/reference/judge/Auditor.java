package mdm.reference.judge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.Lazy;
import mdm.io.Limits;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.library.lock.InstalledAnyhow;
import mdm.reference.cite.Citation;
import mdm.reference.cite.Citation.Kind;
import mdm.reference.cite.HeadingCitations;
import mdm.reference.cite.ManifestCitations;
import mdm.reference.cite.MentionFinder;
import mdm.reference.code.SourceNames;
import mdm.reference.lookup.Context;
import mdm.reference.lookup.Fact;
import mdm.reference.lookup.GlobTarget;
import mdm.reference.lookup.HeadingTarget;
import mdm.reference.lookup.NameTarget;
import mdm.reference.lookup.Outline;
import mdm.reference.lookup.PathTarget;
import mdm.reference.lookup.SkillTarget;
import mdm.reference.lookup.Target;
import mdm.reference.lookup.TaskTarget;
import mdm.reference.resolve.Neighbours;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Finds the mentions of a page, and puts each to the table. One instance serves many threads. */
public final class Auditor {
  private static final List<Reason> TABLE = List.of(Reason.values());

  private final Resolver resolver;
  private final Histories histories;
  private final Predicate<Entry> isInstalled;
  private final Lazy<Optional<SourceNames>> names;
  private final Map<Path, Lazy<Outline>> outlines = new ConcurrentHashMap<>();
  private final Map<Path, String> buildFiles = new ConcurrentHashMap<>();

  /** {@code pages} are all that will be audited, since the source is searched once for them all. */
  public Auditor(
      Workspace workspace, Resolver resolver, Histories histories, Supplier<Stream<Site>> pages) {
    this.resolver = resolver;
    this.histories = histories;
    isInstalled = InstalledAnyhow.in(workspace);
    names =
        new Lazy<>(
            () ->
                histories
                    .of(resolver.tree().real(workspace.root()))
                    .map(history -> search(history, pages.get())));
  }

  private SourceNames search(History history, Stream<Site> pages) {
    Set<SourceNames.Quote> quotes = new HashSet<>();
    pages
        .filter(this::speaksOfThisSource)
        .filter(site -> histories.of(site.file()).equals(Optional.of(history)))
        .forEach(
            site ->
                MentionFinder.beyondCitations(site.document()).stream()
                    .filter(mention -> mention.kind() == Kind.NAME)
                    .forEach(
                        mention -> quotes.add(new SourceNames.Quote(site.file(), mention.path()))));
    return new SourceNames(resolver.tree(), history, resolver.pages().paths().files(), quotes);
  }

  /** The search is slow, and the table would pass over whatever it found for other pages. */
  private boolean speaksOfThisSource(Site site) {
    return !site.isPublished() && !site.isManifest() && !isInstalled(site);
  }

  private boolean isInstalled(Site site) {
    return site.owner() != null && isInstalled.test(site.owner());
  }

  public List<Stale> audit(Site site) {
    return judge(site).stream()
        .filter(Decision::isReported)
        .map(judged -> Stale.of(judged.facts(), judged.reason()))
        .toList();
  }

  public List<Decision> judge(Site site) {
    List<Facts> mentions = mentions(site);
    // One word may be read as a path, a skill and a name. If one of them is there, that is meant.
    Set<Integer> settled = new HashSet<>();
    mentions.stream()
        .filter(
            facts ->
                (facts.holds(Fact.PATH) || facts.holds(Fact.SKILL)) && facts.holds(Fact.RESOLVES))
        .forEach(facts -> settled.add(facts.mention().span().start()));
    List<String> lostFolders = new ArrayList<>();
    List<Decision> decisions = new ArrayList<>();
    for (Facts facts : mentions) {
      Citation mention = facts.mention();
      boolean isDrawn = mention.kind() == Kind.DRAWN;
      boolean isSecondReading =
          settled.contains(mention.span().start())
              && !facts.holds(Fact.HEADING)
              && !facts.holds(Fact.RESOLVES);
      if (isSecondReading
          || (isDrawn && lostFolders.stream().anyMatch(mention.path()::startsWith))) {
        facts.settle();
      }
      Decision decision = new Decision(facts, Reason.first(TABLE, facts).orElseThrow());
      decisions.add(decision);
      if (decision.isReported()) {
        settled.add(mention.span().start());
      }
      if (decision.isReported() && isDrawn && mention.path().endsWith("/")) {
        lostFolders.add(mention.path());
      }
    }
    return decisions;
  }

  /**
   * The page's mentions of a real path or of what lies below it, each with the file that it names.
   */
  public Map<Citation, Path> mentionsOf(Site site, Path real) {
    Map<Citation, Path> found = new LinkedHashMap<>();
    for (Facts facts : mentions(site)) {
      facts.target().within(real).ifPresent(file -> found.put(facts.mention(), file));
    }
    return found;
  }

  /** Those that only history could judge are left out where there is none. */
  private List<Facts> mentions(Site site) {
    Context context = new Context(resolver, histories, site);
    PageFacts shared = new PageFacts(site, this::isInstalled);
    List<Facts> found = new ArrayList<>();
    BiConsumer<Citation, Target> add =
        (mention, target) -> found.add(new Facts(context, mention, target, shared));
    if (site.isManifest()) {
      for (ManifestCitations.Cited cited :
          ManifestCitations.in(resolver.tree(), resolver.host(), site.document())) {
        Citation entry = cited.citation();
        add.accept(
            entry,
            new PathTarget(
                context, entry, List.of(new Resolver.Reading(cited.base(), entry.path()))));
      }
      return found;
    }
    List<Citation> mentions = Neighbours.citations(site, false);
    if (context.history().isPresent()) {
      mentions.addAll(MentionFinder.beyondCitations(site.document()));
    }
    List<HeadingCitations.CitedFile> pages = new ArrayList<>();
    for (Citation mention : mentions) {
      Target target = targetOf(context, mention).orElse(null);
      if (target == null) {
        continue;
      }
      add.accept(mention, target);
      Path page = target instanceof PathTarget path ? path.page().orElse(null) : null;
      if (page != null && !mention.anchor().isEmpty()) {
        add.accept(mention, new HeadingTarget(context, mention, outline(site, page), List.of()));
      }
      if (page != null && mayHaveHeadingsQuoted(site, mention, page)) {
        pages.add(new HeadingCitations.CitedFile(mention.span(), page));
      }
    }
    pages.sort(Comparator.comparing(HeadingCitations.CitedFile::span));
    for (HeadingCitations.Cited cited : HeadingCitations.find(site.document(), pages)) {
      Citation title =
          Citation.plain(
              Kind.TITLE, cited.title(), Words.oneLine(cited.title().of(site.document().text())));
      List<Outline> nearby =
          cited.alternatives().stream().map(file -> outline(site, file)).toList();
      add.accept(title, new HeadingTarget(context, title, outline(site, cited.file()), nearby));
    }
    return found;
  }

  private Optional<Target> targetOf(Context context, Citation mention) {
    Site site = context.site();
    return switch (mention.kind()) {
      case MENTION ->
          Optional.<Target>of(new SkillTarget(context, mention))
              .filter(unused -> SkillTarget.isDistinctive(mention.path()));
      case SKILL -> Optional.of(new SkillTarget(context, mention));
      case TASK -> Optional.of(new TaskTarget(context, mention, this::buildFile));
      case GLOB -> Optional.of(new GlobTarget(context, mention));
      case NAME ->
          speaksOfThisSource(site)
              ? names.get().map(source -> new NameTarget(context, mention, source))
              : Optional.empty();
      default -> Optional.of(new PathTarget(context, mention, resolver.readings(site, mention)));
    };
  }

  /** "README.md" alone usually means whichever one the agent is working on. */
  private static boolean mayHaveHeadingsQuoted(Site site, Citation mention, Path page) {
    boolean mayBeAnyProjects =
        FileKinds.hasStockName(mention.path()) || !page.startsWith(site.skills());
    return mention.kind() == Kind.LINK
        || (mention.kind() != Kind.SAMPLE
            && mention.kind() != Kind.DRAWN
            && !(mention.isBareName() && mayBeAnyProjects));
  }

  private String buildFile(Path file) {
    return buildFiles.computeIfAbsent(
        file, unused -> Document.read(resolver.tree(), file, Limits.SKILL_BYTES).text());
  }

  private Outline outline(Site site, Path file) {
    return outlines
        .computeIfAbsent(
            file, unused -> new Lazy<>(() -> new Outline(document(site, file), file, histories)))
        .get();
  }

  private Document document(Site site, Path file) {
    if (file.equals(site.file())) {
      return site.document();
    }
    return resolver
        .ownerOf(file)
        .filter(entry -> resolver.tree().real(entry.file()).equals(file))
        .map(Entry::document)
        .orElseGet(() -> Document.read(resolver.tree(), file, Limits.SKILL_BYTES));
  }
}
