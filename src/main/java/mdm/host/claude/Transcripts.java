package mdm.host.claude;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.host.Usage;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.Parallel;
import mdm.io.PathText;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * Streams the host's session logs. Their format is internal, so a line that surprises is skipped.
 */
final class Transcripts {
  private static final String TIMESTAMP = "\"timestamp\"";
  private static final Pattern TYPED =
      Pattern.compile("<command-name>\\s*/?([^<\\s]+)\\s*</command-name>");

  private static final Pattern LISTED = Pattern.compile("(?m)^- (\\S+)(?: \\(\\S+\\))?: ");

  /** A resumed session repeats lines in a new file; the id tells them apart. */
  private record Use(String id, String name, Instant time) {}

  private final Instant until;
  private final List<Use> uses = new ArrayList<>();
  private final Set<String> described = new HashSet<>();
  private Usage.@Nullable Period period;

  private Transcripts(Instant until) {
    this.until = until;
  }

  static Usage usage(Workspace workspace, Instant until) {
    workspace.notices().working("reading usage records");
    Json tally =
        SettingsFiles.read(workspace, Folders.state(workspace.environment())).child("skillUsage");
    Map<String, Usage.Counter> counters = new HashMap<>();
    for (String name : tally.keys()) {
      tally
          .child(name)
          .number("lastUsedAt")
          .map(millis -> Instant.ofEpochMilli(millis.longValue()))
          .ifPresent(
              last ->
                  counters.put(
                      name, new Usage.Counter(tally.child(name).integer("usageCount", 1), last)));
    }
    return new Usage(until, counters, projects(workspace, until));
  }

  /** The transcripts of sessions that were started in the project. */
  static List<Path> sessionsOf(Workspace workspace) {
    FileTree tree = workspace.tree();
    Path folder = Folders.personal(workspace.environment()).resolve("projects");
    return tree.list(folder).stream()
        .filter(isInProject(workspace))
        .map(folder::resolve)
        .flatMap(
            project ->
                tree.list(project).stream()
                    .filter(name -> name.endsWith(".jsonl"))
                    .map(project::resolve))
        .filter(tree::isFile)
        .toList();
  }

  /** A folder of transcripts is named after the directory in which its sessions ran. */
  private static Predicate<String> isInProject(Workspace workspace) {
    String encoded =
        workspace
            .tree()
            .repositoryOf(workspace.root())
            .orElse(workspace.root())
            .toString()
            .replaceAll("[^A-Za-z0-9]", "-");
    String prefix = encoded.substring(0, Math.min(200, encoded.length()));
    String renamed = workspace.environment().get("CLAUDE_CODE_PROJECT_DIR_NAME").orElse(prefix);
    return folder -> folder.equals(renamed) || folder.startsWith(prefix + "-");
  }

  private static List<Usage.Project> projects(Workspace workspace, Instant until) {
    FileTree tree = workspace.tree();
    Path folder = Folders.personal(workspace.environment()).resolve("projects");
    Predicate<String> here = isInProject(workspace);
    List<Usage.Project> projects = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (String project : tree.list(folder)) {
      List<Path> files =
          tree.filesUnder(folder.resolve(project)).stream()
              .filter(file -> PathText.name(file).endsWith(".jsonl") && tree.isFile(file))
              .toList();
      List<Transcripts> sessions = Parallel.map(files, file -> new Transcripts(until).scan(file));
      Map<String, List<Instant>> times = new HashMap<>();
      sessions.stream()
          .flatMap(session -> session.uses.stream())
          .filter(use -> seen.add(use.id() + use.name()))
          .forEach(
              use ->
                  times.computeIfAbsent(use.name(), unused -> new ArrayList<>()).add(use.time()));
      sessions.stream()
          .flatMap(session -> Stream.ofNullable(session.period))
          .reduce(Usage.Period::join)
          .ifPresent(
              span ->
                  projects.add(
                      new Usage.Project(
                          here.test(project),
                          span,
                          times,
                          sessions.stream()
                              .flatMap(session -> session.described.stream())
                              .collect(Collectors.toSet()))));
    }
    return projects;
  }

  private Transcripts scan(Path file) {
    try (BufferedReader lines =
        new BufferedReader(new InputStreamReader(Files.newInputStream(file), UTF_8), 1 << 16)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        timeOf(line)
            .ifPresent(
                time ->
                    period =
                        period == null
                            ? new Usage.Period(time, time)
                            : period.join(new Usage.Period(time, time)));
        if (line.contains("\"Skill\"")
            || line.contains("command-name")
            || line.contains("\"skill_listing\"")) {
          parse(line);
        }
      }
    } catch (IOException ignored) {
      // The host may sweep a transcript away at any moment; what was read still counts.
    }
    return this;
  }

  /** Found without parsing, since nearly all lines matter only for their time. */
  private Optional<Instant> timeOf(String line) {
    int key = line.lastIndexOf(TIMESTAMP);
    int open = key < 0 ? -1 : line.indexOf('"', key + TIMESTAMP.length());
    int close = open < 0 ? -1 : line.indexOf('"', open + 1);
    return close < 0 ? Optional.empty() : instant(line.substring(open + 1, close));
  }

  private Optional<Instant> instant(String text) {
    try {
      return Optional.of(Instant.parse(text)).filter(time -> !time.isAfter(until));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private void parse(String line) {
    Json event;
    try {
      event = Json.parse(line);
    } catch (IOException cutOff) {
      return;
    }
    LISTED
        .matcher(event.child("attachment").string("content").orElse(""))
        .results()
        .forEach(entry -> described.add(entry.group(1)));
    Json message = event.child("message");
    List<String> names = new ArrayList<>();
    if (event.string("type").orElse("").equals("assistant")) {
      message.children("content").stream()
          .filter(block -> is(block, "type", "tool_use") && is(block, "name", "Skill"))
          .forEach(block -> block.child("input").string("skill").ifPresent(names::add));
    } else if (is(event, "type", "user")) {
      // Pasted text and tool results echo these tags; only a command's message opens with one.
      Stream.concat(
              message.string("content").stream(),
              message.children("content").stream()
                  .filter(block -> is(block, "type", "text"))
                  .flatMap(block -> block.string("text").stream()))
          .filter(text -> text.stripLeading().startsWith("<command-"))
          .map(TYPED::matcher)
          .filter(Matcher::find)
          .forEach(match -> names.add(match.group(1)));
    }
    event
        .string("timestamp")
        .flatMap(this::instant)
        .ifPresent(
            time ->
                names.forEach(
                    name ->
                        uses.add(
                            new Use(
                                event.string("uuid").orElse(time.toString()),
                                name.startsWith("/") ? name.substring(1) : name,
                                time))));
  }

  private static boolean is(Json json, String key, String value) {
    return json.string(key).orElse("").equals(value);
  }
}
