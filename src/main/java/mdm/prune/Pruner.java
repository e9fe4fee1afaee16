package mdm.prune;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.FileKinds;
import mdm.document.Placeholders;
import mdm.document.text.Similarity;
import mdm.document.text.Span;
import mdm.git.Commit;
import mdm.git.Histories;
import mdm.host.Budget;
import mdm.host.Catalogue;
import mdm.host.Usage;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.prune.Assessment.Verdict;
import mdm.prune.Evidence.Kind;
import mdm.reference.Graph;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Resolver;
import mdm.reference.resolve.Site;

/** Gathers the evidence on every skill of a library. It changes nothing. */
public final class Pruner {
  private static final double NEAR_DUPLICATE = 0.7;
  private static final int FEWEST_PHRASES = 12;

  /** Fewer days of transcripts than this cannot show that a skill is unused. */
  private static final int FEWEST_DAYS = 14;

  /**
   * The verdicts, the most urgent first.
   *
   * @param usage a sentence on what the usage data covers
   * @param own the view's entries by real path: the host may reach one through a link elsewhere
   */
  public record Result(
      Catalogue catalogue,
      Map<Path, Entry> own,
      Window window,
      String usage,
      List<Assessment> assessments,
      List<Group> groups,
      Budget budget,
      Graph graph) {
    /** Disuse first, by what it frees. */
    public List<Assessment> toRetire() {
      return assessments.stream()
          .filter(one -> one.action() == Assessment.Action.RETIRE)
          .sorted(
              Comparator.comparing((Assessment one) -> !one.has(Kind.UNUSED))
                  .thenComparing(Assessment::verdict)
                  .thenComparing(one -> -one.cost()))
          .toList();
    }

    /** Dead commands first, and then by the number of dead citations. */
    public List<Assessment> toRepair() {
      return assessments.stream()
          .filter(one -> one.action() == Assessment.Action.REPAIR)
          .sorted(
              Comparator.comparing(
                      (Assessment one) ->
                          one.repairs().stream()
                              .noneMatch(fact -> fact.place() != null && fact.place().inCommand()))
                  .thenComparing(one -> -one.repairs().size()))
          .toList();
    }

    /** What was looked at, in a sentence. */
    public String checked() {
      long dead =
          assessments.stream()
              .flatMap(one -> one.evidence().stream())
              .filter(fact -> fact.place() != null)
              .count();
      long alive = assessments.stream().mapToInt(one -> graph.from(one.skill()).size()).sum();
      return "Checked "
          + Words.count(assessments.size(), "skill")
          + " over "
          + Words.count(window.days(), "day")
          + " to "
          + Window.day(window.end())
          + ": "
          + Words.count(alive + dead, "citation")
          + ", "
          + Words.number(dead)
          + " dead.";
    }

    /** The skill by the path that the view has for it, which is the one to archive. */
    public Entry inView(Assessment assessment) {
      return own.getOrDefault(
          catalogue.workspace().tree().real(assessment.skill().root()), assessment.skill());
    }

    public List<Assessment> with(Verdict verdict) {
      return assessments.stream().filter(assessment -> assessment.verdict() == verdict).toList();
    }

    /** The characters of the listing that pruning would free. */
    public int freed() {
      return with(Verdict.PRUNE).stream().mapToInt(Assessment::frees).sum();
    }
  }

  private final Workspace workspace;
  private final FileTree tree;
  private final Catalogue catalogue;
  private final Window window;
  private final Usage usage;
  private final Rot rot;
  private final Function<Entry, Optional<LockEntry>> sources;
  private final Set<String> names;
  private final Map<Entry, Entry> twins = new HashMap<>();
  private final Graph graph;
  private final Budget budget;
  private final Map<Entry, Budget.Line> listing;
  private final Map<Entry, Timeline> timelines = new HashMap<>();
  private final Map<String, LocalDate> keptUntil;
  private final Optional<Usage.Period> coverage;

  private Pruner(
      Catalogue catalogue,
      List<Entry> skills,
      Histories histories,
      Window window,
      Usage usage,
      Map<Path, List<Stale>> staleByFile) {

    this.catalogue = catalogue;
    this.window = window;
    this.usage = usage;
    workspace = catalogue.workspace();
    tree = workspace.tree();
    Resolver resolver =
        new Resolver(
            workspace,
            () ->
                Stream.concat(
                        catalogue.entries().stream()
                            .filter(entry -> !entry.origin().isReadOnly() && entry.isSkill()),
                        workspace.rulesFiles().stream())
                    .toList());

    Map<Entry, List<Site>> sites = new ConcurrentHashMap<>();
    graph = Graph.of(workspace, resolver, entry -> sites.computeIfAbsent(entry, resolver::sites));
    sources = Lock.sources(workspace);
    rot =
        new Rot(
            workspace,
            histories,
            skills.stream()
                .filter(skill -> sources.apply(skill).isEmpty())
                .flatMap(skill -> sites.getOrDefault(skill, List.of()).stream())
                .filter(
                    site ->
                        !site.isTemplate() && !FileKinds.isChangelog(PathText.name(site.file())))
                .toList(),
            staleByFile);
    names = resolver.skillNames();
    budget = catalogue.budget(usage);
    listing = budget.lines().stream().collect(Collectors.toMap(Budget.Line::entry, line -> line));
    keptUntil =
        new Archive(workspace, skills.isEmpty() ? workspace.library() : skills.get(0).file())
            .kept();
    coverage = usage.coverage(catalogue, skills);
    skills.forEach(skill -> timelines.put(skill, Timeline.of(skill, tree, histories, window)));
  }

  /** Judges the view's skills. {@code stale} is what validate says of their files, by real path. */
  public static Result run(
      View view,
      Map<Path, List<Stale>> stale,
      Histories histories,
      Window window,
      boolean withUsage) {
    FileTree tree = view.workspace().tree();
    Catalogue catalogue = view.everything();
    Map<Path, Entry> own = new HashMap<>();
    (view.scopes().isEmpty() ? view.entries() : view.entriesOf(catalogue))
        .forEach(entry -> own.put(tree.real(entry.root()), entry));
    List<Entry> skills =
        catalogue.entries().stream()
            .filter(
                entry ->
                    entry.isSkill()
                        && !entry.origin().isReadOnly()
                        && own.containsKey(tree.real(entry.root())))
            .sorted(Comparator.comparing(Entry::name))
            .toList();
    catalogue.workspace().notices().working("weighing " + Words.count(skills.size(), "skill"));
    for (String pin : view.workspace().settings().pinned()) {
      if (catalogue.entries().stream().noneMatch(entry -> Settings.pins(pin, entry.name()))) {
        view.workspace()
            .notices()
            .warn("the pin '" + pin + "' in " + Settings.FILE + " matches no skill");
      }
    }
    Pruner pruner =
        new Pruner(
            catalogue,
            skills,
            histories,
            window,
            withUsage ? catalogue.host().usage(catalogue.workspace(), window.end()) : Usage.NONE,
            stale);
    Map<Entry, Assessment> assessments = new LinkedHashMap<>();
    Parallel.map(skills, pruner::assess)
        .forEach(assessment -> assessments.put(assessment.skill(), assessment));
    pruner.addDuplicates(skills, assessments);
    pruner.shieldCited(assessments);
    String covered =
        !withUsage
            ? "Use was not read, so nothing is called unused."
            : pruner
                .coverage
                .map(
                    period ->
                        "Transcripts cover "
                            + Window.day(period.first())
                            + " to "
                            + Window.day(period.last())
                            + (pruner.showsDisuse()
                                ? "; use on other machines and in other hosts is not seen."
                                : ", too little of the period to call any skill unused."))
                .orElse(
                    "No transcripts of this project were found, so use is unknown and nothing is"
                        + " called unused.");
    return new Result(
        catalogue,
        own,
        window,
        covered,
        assessments.values().stream().sorted(Comparator.comparing(Assessment::verdict)).toList(),
        pruner.groups(assessments.values()),
        pruner.budget,
        pruner.graph);
  }

  /** Skills of different plugins are installed apart, and are not the team's to fold together. */
  private List<Group> groups(Collection<Assessment> assessments) {
    return assessments.stream()
        .filter(one -> one.action() != Assessment.Action.RETIRE && !one.has(Kind.KEPT))
        .collect(
            Collectors.groupingBy(
                one -> catalogue.namespace(one.skill()), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(skills -> Group.among(skills, twins).stream())
        .sorted(Comparator.comparing(Group::likeness).thenComparing(group -> -group.cost()))
        .toList();
  }

  private boolean showsDisuse() {
    return coverage
        .filter(
            period ->
                Duration.between(
                            period.first().isAfter(window.start())
                                ? period.first()
                                : window.start(),
                            period.last())
                        .toDays()
                    >= Math.min(FEWEST_DAYS, window.days() / 2))
        .isPresent();
  }

  private Assessment assess(Entry skill) {
    Timeline timeline = requireNonNull(timelines.get(skill));
    Budget.Line line = requireNonNull(listing.get(skill));
    List<Evidence> evidence = new ArrayList<>();
    // Rules files and other skills are meant to change without the skills that cite them.
    List<Path> subjects =
        graph.from(skill).stream()
            .filter(
                edge ->
                    edge.to() == null
                        && !edge.target().startsWith(tree.real(PathText.parent(skill.root())))
                        && tree.isFile(edge.target()))
            .map(Graph.Edge::target)
            .distinct()
            .toList();
    evidence.addAll(
        rot.of(
            skill, subjects.size(), timeline.lastCommit().map(Commit::time).orElse(Instant.MIN)));
    Optional<Deprecation> deprecation =
        Deprecation.of(skill, timeline.history(), tree.real(skill.file()), names);
    deprecation.ifPresent(mark -> evidence.add(mark.evidence()));
    if (timeline.uncommitted()) {
      evidence.add(new Evidence(Kind.UNCOMMITTED, "it has uncommitted work"));
    }
    sources
        .apply(skill)
        .ifPresentOrElse(
            item -> evidence.add(new Evidence(Kind.INSTALLED, "installed from " + item.source())),
            () ->
                subjects.forEach(cited -> timeline.drift(cited, window).ifPresent(evidence::add)));
    catalogue
        .shadowedBy(skill)
        .ifPresent(
            winner ->
                evidence.add(
                    new Evidence(
                        Kind.SHADOWED,
                        "never loads on this machine: "
                            + workspace.display(winner.root())
                            + " wins the name")));
    List<Span> placeholders = Placeholders.in(skill.document());
    if (placeholders.size() >= 3
        || (!placeholders.isEmpty()
            && placeholders.get(0).start() < skill.document().body().start())) {
      evidence.add(
          new Evidence(
              Kind.UNFILLED,
              "a template that was never filled in: "
                  + Words.count(placeholders.size(), "placeholder")
                  + " left"));
    }
    timeline.age(window).ifPresent(evidence::add);
    Optional<Instant> lastUse = usage.lastUse(catalogue.names(skill));
    use(line, lastUse, timeline).ifPresent(evidence::add);
    if (workspace.settings().pinned().stream().anyMatch(pin -> Settings.pins(pin, skill.name()))) {
      evidence.add(new Evidence(Kind.PINNED, "pinned in " + Settings.FILE));
    }
    LocalDate until = keptUntil.get(skill.name());
    if (until != null && until.isAfter(Window.day(window.end()))) {
      evidence.add(new Evidence(Kind.KEPT, "someone chose to keep it, until " + until));
    }
    Optional<Instant> marked =
        deprecation
            .flatMap(Deprecation::since)
            .or(
                () ->
                    timeline
                        .lastCommit()
                        .map(Commit::time)
                        .filter(
                            unused ->
                                evidence.stream().anyMatch(fact -> fact.kind() == Kind.UNFILLED)));
    return new Assessment(
        skill,
        evidence,
        timeline.lastCommit().orElse(null),
        lastUse.orElse(null),
        line.cost(),
        marked.filter(time -> time.isBefore(window.start())).isPresent());
  }

  private Optional<Evidence> use(Budget.Line line, Optional<Instant> lastUse, Timeline timeline) {
    if (lastUse.filter(time -> time.isAfter(window.start())).isPresent()) {
      return Optional.of(new Evidence(Kind.RECENTLY_USED, "used on " + Window.day(lastUse.get())));
    }
    if (timeline.uncommitted()
        || !showsDisuse()
        || catalogue.shadowedBy(line.entry()).isPresent()) {
      return Optional.empty();
    }
    Usage.Period period = coverage.orElseThrow();
    Instant from =
        Collections.max(
            List.of(
                period.first(),
                window.start(),
                timeline.born() == null ? Instant.MIN : timeline.born().time()));
    long days = Duration.between(from, period.last()).toDays();
    if (days < Math.min(FEWEST_DAYS, window.days() / 2)) {
      return Optional.empty();
    }
    boolean manual = catalogue.host().read(line.entry().document()).manualOnly();
    if (!manual && (line.text() == null || usage.neverDescribed(catalogue.names(line.entry())))) {
      return Optional.of(
          new Evidence(
              Kind.UNSEEN,
              "no use recorded, but the model may never have seen its description"
                  + (line.note().isEmpty() ? "" : ": " + line.note())));
    }
    return Optional.of(
        new Evidence(
            Kind.UNUSED,
            (manual
                    ? "never called in " + Words.count(days, "day")
                    : "never fired in "
                        + Words.count(days, "day")
                        + " although the model could see it")
                + lastUse.map(time -> "; last used on " + Window.day(time)).orElse("")));
  }

  /**
   * Of two near-duplicates only one is marked: the one that was used, or else changed, less
   * recently.
   */
  private void addDuplicates(List<Entry> skills, Map<Entry, Assessment> assessments) {
    Function<Entry, Assessment> of = skill -> requireNonNull(assessments.get(skill));
    Function<Entry, Instant> changed =
        skill ->
            requireNonNull(timelines.get(skill)).uncommitted()
                ? Instant.MIN
                : Optional.ofNullable(of.apply(skill).lastChange())
                    .map(Commit::time)
                    .orElse(Instant.MIN);
    List<Entry> ranked =
        skills.stream()
            .sorted(
                Comparator.comparing((Entry skill) -> of.apply(skill).verdict() != Verdict.PRUNE)
                    .thenComparing(
                        skill -> requireNonNullElse(of.apply(skill).lastUse(), Instant.MIN))
                    .thenComparing(changed)
                    .reversed())
            .toList();
    List<int[]> phrases =
        Parallel.map(
            ranked,
            skill ->
                Similarity.phrases(
                    skill.description()
                        + " "
                        + skill.document().body().of(skill.document().text())));
    Similarity index = new Similarity(phrases);
    for (int i = 0; i < ranked.size(); i++) {
      int own = i;
      Entry skill = ranked.get(i);
      if (phrases.get(i).length < FEWEST_PHRASES) {
        continue;
      }
      index
          .nearest(
              phrases.get(i),
              other ->
                  other < own
                      && catalogue.namespace(ranked.get(other)).equals(catalogue.namespace(skill)))
          .filter(match -> match.score() >= NEAR_DUPLICATE)
          .ifPresent(
              match -> {
                twins.put(skill, ranked.get(match.other()));
                assessments.put(
                    skill,
                    of.apply(skill)
                        .with(
                            new Evidence(
                                Kind.DUPLICATE,
                                "about "
                                    + Math.round(match.score() * 100)
                                    + "% of its text is that of '"
                                    + ranked.get(match.other()).name()
                                    + "'")));
              });
    }
  }

  /** Shielding one skill can shield those that it cites, so this repeats until nothing changes. */
  private void shieldCited(Map<Entry, Assessment> assessments) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<Entry, Assessment> item : assessments.entrySet()) {
        List<String> citers =
            item.getValue().action() != Assessment.Action.RETIRE
                ? List.of()
                : graph.to(item.getKey()).stream()
                    .filter(
                        edge ->
                            !assessments.containsKey(edge.from())
                                || assessments.get(edge.from()).action()
                                    != Assessment.Action.RETIRE)
                    .map(
                        edge ->
                            edge.from() == null
                                ? workspace.display(edge.file())
                                : edge.from().name())
                    .distinct()
                    .toList();
        if (!citers.isEmpty()) {
          item.setValue(
              item.getValue().with(new Evidence(Kind.CITED, "cited by " + Words.some(citers, 3))));
          changed = true;
        }
      }
    }
  }
}
