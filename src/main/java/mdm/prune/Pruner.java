package mdm.prune;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
import mdm.prune.Assessment.Verdict;
import mdm.prune.Evidence.Kind;
import mdm.reference.Graph;
import mdm.reference.judge.Stale;
import mdm.reference.resolve.Resolver;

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
      Budget budget,
      Graph graph) {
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
      return with(Verdict.PRUNE).stream()
          .mapToInt(assessment -> assessment.cost() == 0 ? 0 : assessment.cost() + 1)
          .sum();
    }
  }

  private final Workspace workspace;
  private final FileTree tree;
  private final Catalogue catalogue;
  private final Window window;
  private final Usage usage;
  private final Map<Path, List<Stale>> staleByFile;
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
    this.staleByFile = staleByFile;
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

    graph = Graph.of(workspace, resolver);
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
            ? "Usage was not read."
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
                .orElse("No transcripts of this project were found, so use is unknown.");
    return new Result(
        catalogue,
        own,
        window,
        covered,
        assessments.values().stream().sorted(Comparator.comparing(Assessment::verdict)).toList(),
        pruner.budget,
        pruner.graph);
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
    references(
        skill,
        subjects.size(),
        timeline.lastCommit().map(Commit::time).orElse(Instant.MIN),
        evidence);
    subjects.forEach(cited -> timeline.drift(cited, window).ifPresent(evidence::add));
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
    use(line, lastUse, evidence.stream().anyMatch(fact -> fact.kind() == Kind.NEW))
        .ifPresent(evidence::add);
    if (workspace.settings().pinned().stream().anyMatch(pin -> Settings.pins(pin, skill.name()))) {
      evidence.add(new Evidence(Kind.PINNED, "pinned in " + Settings.FILE));
    }
    LocalDate until = keptUntil.get(skill.name());
    if (until != null && until.isAfter(Window.day(window.end()))) {
      evidence.add(new Evidence(Kind.KEPT, "someone chose to keep it, until " + until));
    }
    return new Assessment(
        skill, evidence, timeline.lastCommit().orElse(null), lastUse.orElse(null), line.cost());
  }

  /**
   * Deleted files are the skill's subject if SKILL.md itself cites them, they are at least half of
   * the project's files that it cites, and nobody has worked on it since they went.
   */
  private void references(Entry skill, int living, Instant lastChange, List<Evidence> evidence) {
    List<Stale> stale =
        Stream.concat(Stream.of(skill.file()), skill.bundledFiles().stream())
            .flatMap(file -> staleByFile.getOrDefault(tree.real(file), List.of()).stream())
            .filter(Stale::proven)
            .toList();
    Predicate<Stale> subject =
        found ->
            found.kind() == Stale.Kind.DELETED
                && skill.document().text().contains(found.target())
                && found.commit() != null
                && !found.commit().time().isBefore(lastChange)
                && !found
                    .target()
                    .matches(
                        "(.*/)?(SKILL\\.md|[^/]*\\.rules\\.md)|(.*/)?(skills|references|assets)/.*");
    long deleted = stale.stream().filter(subject).map(Stale::target).distinct().count();
    long moved =
        stale.stream()
            .filter(found -> found.kind() == Stale.Kind.MOVED)
            .map(Stale::target)
            .distinct()
            .count();
    stale.stream()
        .map(
            found ->
                found.certain() || found.kind() == Stale.Kind.MOVED
                    ? new Evidence(
                        Kind.MOVED_REFERENCE,
                        found.message()
                            + "; mdm validate --fix"
                            + (found.certain() ? "" : " --unsafe-fixes")
                            + " mends it")
                    : new Evidence(
                        subject.test(found) && deleted >= living + moved
                            ? Kind.DELETED_SUBJECT
                            : Kind.BROKEN_REFERENCE,
                        found.message()))
        .distinct()
        .forEach(evidence::add);
  }

  private Optional<Evidence> use(Budget.Line line, Optional<Instant> lastUse, boolean isNew) {
    if (lastUse.filter(time -> time.isAfter(window.start())).isPresent()) {
      return Optional.of(new Evidence(Kind.RECENTLY_USED, "used on " + Window.day(lastUse.get())));
    }
    if (isNew || !showsDisuse() || catalogue.shadowedBy(line.entry()).isPresent()) {
      return Optional.empty();
    }
    if (line.listed() == Budget.Listed.NAME_ONLY) {
      return Optional.of(
          new Evidence(
              Kind.UNSEEN,
              "no use recorded, but the model may never have seen its description, which is over"
                  + " the budget"));
    }
    return coverage.map(
        period ->
            new Evidence(
                Kind.UNUSED,
                "no use recorded from "
                    + Window.day(
                        period.first().isAfter(window.start()) ? period.first() : window.start())
                    + " to "
                    + Window.day(period.last())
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
              match ->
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
                                      + "'"))));
    }
  }

  /** Shielding one skill can shield those that it cites, so this repeats until nothing changes. */
  private void shieldCited(Map<Entry, Assessment> assessments) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Map.Entry<Entry, Assessment> item : assessments.entrySet()) {
        List<String> citers =
            item.getValue().verdict() != Verdict.PRUNE
                ? List.of()
                : graph.to(item.getKey()).stream()
                    .filter(
                        edge ->
                            !assessments.containsKey(edge.from())
                                || assessments.get(edge.from()).verdict() != Verdict.PRUNE)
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
