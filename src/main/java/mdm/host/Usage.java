package mdm.host;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/**
 * When skills were used, from the host's local records. Only names and times are taken from them.
 *
 * @param counters the host's own lifetime tally, by which it ranks descriptions
 * @param projects what the transcripts of each project folder cover
 */
public record Usage(Map<String, Counter> counters, Map<String, Project> projects) {
  public static final Usage NONE = new Usage(Map.of(), Map.of());

  /** An entry of {@code skillUsage}. */
  public record Counter(int count, Instant last) {}

  /** From the first transcript line to the last. */
  public record Period(Instant first, Instant last) {
    Period join(Period other) {
      return new Period(
          first.isBefore(other.first) ? first : other.first,
          last.isAfter(other.last) ? last : other.last);
    }
  }

  /**
   * The transcripts of one working directory: their span, and the times at which each name was
   * used.
   */
  public record Project(Period period, Map<String, List<Instant>> uses) {}

  public static Usage read(Workspace workspace, Instant until) {
    workspace.notices().working("reading usage records");
    Environment environment = workspace.environment();
    Path state =
        environment.path("CLAUDE_CONFIG_DIR").orElse(environment.home()).resolve(".claude.json");
    Json tally = HostSettings.read(workspace, state).child("skillUsage");
    Map<String, Counter> counters = new HashMap<>();
    for (String name : tally.keys()) {
      tally
          .child(name)
          .number("lastUsedAt")
          .map(millis -> Instant.ofEpochMilli(millis.longValue()))
          .ifPresent(
              last ->
                  counters.put(
                      name, new Counter(tally.child(name).integer("usageCount", 1), last)));
    }
    return new Usage(
        counters,
        Transcripts.read(workspace.tree(), environment.hostConfig().resolve("projects"), until));
  }

  /** The host may record the folder's name or the declared one, with or without the plugin. */
  private static List<String> names(Catalogue catalogue, Entry entry) {
    return Stream.concat(
            Stream.of(entry.name(), entry.qualifiedName(), catalogue.command(entry)),
            Catalogue.declaredName(entry).stream())
        .distinct()
        .toList();
  }

  private List<Instant> times(List<String> names) {
    return projects.values().stream()
        .flatMap(
            project ->
                names.stream()
                    .flatMap(name -> project.uses().getOrDefault(name, List.of()).stream()))
        .toList();
  }

  /** Use in any project counts, since a name says nothing of which copy ran. */
  public Optional<Instant> lastUse(Catalogue catalogue, Entry entry) {
    List<String> names = names(catalogue, entry);
    return Stream.concat(
            times(names).stream(),
            names.stream().map(counters::get).filter(Objects::nonNull).map(Counter::last))
        .max(Comparator.naturalOrder());
  }

  /** The host's score: the count, halved for each week of disuse, down to a tenth. */
  double rank(Catalogue catalogue, Entry entry, Instant now) {
    if (counters.isEmpty() && projects.isEmpty()) {
      return 0;
    }
    List<String> names = names(catalogue, entry);
    int count =
        Math.max(
            times(names).size(),
            names.stream()
                .map(counters::get)
                .filter(Objects::nonNull)
                .mapToInt(Counter::count)
                .sum());
    return lastUse(catalogue, entry)
        .map(
            last ->
                count
                    * Math.max(
                        0.1,
                        Math.pow(
                            0.5,
                            Math.max(0, Duration.between(last, now).toMinutes())
                                / (7.0 * 24 * 60))))
        .orElse(0.0);
  }

  /**
   * The time for which there are transcripts of sessions that could have used these skills. For a
   * project's skills, those are sessions in the project, or anywhere that one of them ran.
   */
  public Optional<Period> coverage(Catalogue catalogue, List<Entry> skills) {
    Workspace workspace = catalogue.workspace();
    String encoded =
        workspace
            .tree()
            .repositoryOf(workspace.root())
            .orElse(workspace.root())
            .toString()
            .replaceAll("[^A-Za-z0-9]", "-");
    String prefix = encoded.substring(0, Math.min(200, encoded.length()));
    String renamed = workspace.environment().get("CLAUDE_CODE_PROJECT_DIR_NAME").orElse(prefix);
    boolean everywhere =
        skills.stream().noneMatch(entry -> entry.origin().scope() == Scope.PROJECT);
    Set<String> names =
        projects.isEmpty()
            ? Set.of()
            : skills.stream()
                .flatMap(entry -> names(catalogue, entry).stream())
                .collect(Collectors.toSet());
    return projects.entrySet().stream()
        .filter(
            project ->
                everywhere
                    || project.getKey().equals(renamed)
                    || project.getKey().startsWith(prefix + "-")
                    || !Collections.disjoint(names, project.getValue().uses().keySet()))
        .map(project -> project.getValue().period())
        .reduce(Period::join);
  }
}
