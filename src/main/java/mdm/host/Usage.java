package mdm.host;

import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.library.Entry;
import mdm.library.Scope;

/**
 * When skills were used, from the host's local records. Only names and times are taken from them.
 *
 * @param until the moment up to which they were read
 * @param counters the host's own lifetime tally, by which it ranks descriptions
 * @param projects what the transcripts of each working directory cover
 */
public record Usage(Instant until, Map<String, Counter> counters, List<Project> projects) {
  public static final Usage NONE = new Usage(Instant.EPOCH, Map.of(), List.of());

  /** How often a name was used, and when last. */
  public record Counter(int count, Instant last) {}

  /** From the first transcript line to the last. */
  public record Period(Instant first, Instant last) {
    public Period join(Period other) {
      return new Period(
          first.isBefore(other.first) ? first : other.first,
          last.isAfter(other.last) ? last : other.last);
    }
  }

  /**
   * The transcripts of one working directory: their span, and when each name was used.
   *
   * @param here whether that directory lies in the project at hand
   * @param described the names whose descriptions the model was shown there; none if no listing was
   *     recorded
   */
  public record Project(
      boolean here, Period period, Map<String, List<Instant>> uses, Set<String> described) {}

  public boolean isEmpty() {
    return counters.isEmpty() && projects.isEmpty();
  }

  private List<Instant> times(List<String> names) {
    return projects.stream()
        .flatMap(
            project ->
                names.stream()
                    .flatMap(name -> project.uses().getOrDefault(name, List.of()).stream()))
        .toList();
  }

  /** Use in any project counts, since a name says nothing of which copy ran. */
  public Optional<Instant> lastUse(List<String> names) {
    return Stream.concat(
            times(names).stream(),
            names.stream().map(counters::get).filter(Objects::nonNull).map(Counter::last))
        .max(Comparator.naturalOrder());
  }

  /** By the transcripts or by the tally, whichever saw more. */
  public int count(List<String> names) {
    return Math.max(
        times(names).size(),
        names.stream().map(counters::get).filter(Objects::nonNull).mapToInt(Counter::count).sum());
  }

  /**
   * The time for which there are transcripts of sessions that could have used these skills. For a
   * project's skills, those are sessions in the project, or anywhere that one of them ran.
   */
  public Optional<Period> coverage(Catalogue catalogue, List<Entry> skills) {
    boolean everywhere =
        skills.stream().noneMatch(entry -> entry.origin().scope() == Scope.PROJECT);
    Set<String> names =
        projects.isEmpty()
            ? Set.of()
            : skills.stream()
                .flatMap(entry -> catalogue.names(entry).stream())
                .collect(Collectors.toSet());
    return projects.stream()
        .filter(
            project ->
                everywhere
                    || project.here()
                    || !Collections.disjoint(names, project.uses().keySet()))
        .map(Project::period)
        .reduce(Period::join);
  }

  /**
   * Whether the sessions in this project recorded their listings, and none showed the description.
   */
  public boolean neverDescribed(List<String> names) {
    List<Project> listed =
        projects.stream()
            .filter(project -> project.here() && !project.described().isEmpty())
            .toList();
    return !listed.isEmpty()
        && listed.stream().allMatch(project -> Collections.disjoint(names, project.described()));
  }
}
