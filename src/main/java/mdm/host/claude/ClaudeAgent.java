package mdm.host.claude;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.host.agent.Agent;
import mdm.host.agent.Reply;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;

/** The {@code claude} on the PATH, run so that it leaves nothing behind. */
final class ClaudeAgent implements Agent {
  private static final int MOST_TURNS = 6;
  private static final int ANSWER_TURNS = 3;

  /** A call for a skill is seen and then denied, so its text is never loaded or counted as use. */
  private static final String HARMLESS =
      "{\"disableAllHooks\":true,\"disableSkillShellExecution\":true,\"permissions\":{\"ask\":[\"Skill\"]}}";

  private final ClaudeCatalogue catalogue;
  private final Environment environment;
  private final Path program;

  ClaudeAgent(ClaudeCatalogue catalogue) {
    this.catalogue = catalogue;
    Workspace workspace = catalogue.workspace();
    environment =
        workspace.environment().cwd().startsWith(workspace.root())
            ? workspace.environment()
            : workspace.environment().in(workspace.root());
    program =
        environment
            .program(name())
            .orElseThrow(
                () ->
                    new Refusal(
                        "there is no program named " + name() + " on the PATH",
                        "install Claude Code and log in, then run this again"));
  }

  @Override
  public String name() {
    return "claude";
  }

  @Override
  public Optional<String> whyNoRequest(String request) {
    return request.strip().startsWith("/")
        ? Optional.of(
            "it starts with '/', so the host would run it as a command and leave the model no"
                + " choice")
        : Optional.empty();
  }

  @Override
  public Reply<Choice> watch(String request, Entry skill, Terms terms) {
    Optional<Path> plugin = pluginToLoad(skill);
    Function<Session, List<String>> names =
        session -> namesOf(skill, plugin.flatMap(session::pluginAt));
    Predicate<Session> hit =
        session -> !Collections.disjoint(session.fired(), names.apply(session));
    // The host names only the skills that a person can type.
    Predicate<Session> absent =
        session ->
            skill.document().fields().flag("user-invocable", true)
                && session.lacks(names.apply(session));
    Session session = choose(request, plugin.stream().toList(), terms, hit.or(absent));
    if (!hit.test(session) && absent.test(session)) {
      return Reply.failed(
          new Reply.Failure(
              name() + " does not load '" + skill.name() + "' in this project",
              "see why with mdm validate; a skill in another host's folder needs mdm hosts --link",
              Reply.Reach.THIS_SKILL),
          session.cost());
    }
    return hit.test(session)
        ? Reply.of(new Choice(session.fired(), true), session.cost())
        : session.reply(new Choice(session.fired(), false));
  }

  @Override
  public Reply<Choice> follow(String request, Terms terms) {
    Session session =
        choose(
            request,
            catalogue.entries().stream()
                .flatMap(skill -> pluginToLoad(skill).stream())
                .distinct()
                .toList(),
            terms,
            any -> false);
    return session.reply(new Choice(session.fired(), false));
  }

  private List<String> namesOf(Entry skill, Optional<String> loadedPlugin) {
    List<String> names =
        Stream.concat(Stream.of(catalogue.command(skill)), catalogue.alias(skill).stream())
            .toList();
    return loadedPlugin
        .map(
            plugin ->
                names.stream()
                    .map(name -> plugin + ":" + name.substring(name.indexOf(':') + 1))
                    .toList())
        .orElse(names);
  }

  /** Skills that a project publishes are not loaded in it, unless the host is handed the plugin. */
  private Optional<Path> pluginToLoad(Entry skill) {
    if (skill.origin().scope() != Scope.PROJECT || catalogue.isInHostLibrary(skill)) {
      return Optional.empty();
    }
    Path shelf = PathText.parent(skill.folder());
    return catalogue
        .pluginRoot(skill)
        .or(
            () ->
                Optional.of(PathText.parent(shelf))
                    .filter(
                        root -> shelf.endsWith("skills") && !PathText.name(root).startsWith(".")));
  }

  private Session choose(
      String request, List<Path> plugins, Terms terms, Predicate<Session> enough) {
    List<String> options = new ArrayList<>(List.of("--tools", "Skill,Read,Glob,Grep"));
    plugins.forEach(plugin -> options.add("--plugin-dir=" + plugin));
    return Session.run(process(options, MOST_TURNS, terms), request, terms.patience(), enough);
  }

  @Override
  public Reply<Json> answer(String instructions, Json data, String schema, Terms terms) {
    ProcessBuilder process =
        process(
            List.of(
                "--tools",
                "",
                "--disable-slash-commands",
                "--system-prompt",
                instructions,
                "--json-schema",
                schema),
            ANSWER_TURNS,
            terms);
    // Without the first, an "@path" in the data would send that file along.
    process
        .environment()
        .putAll(
            Map.of("CLAUDE_CODE_DISABLE_ATTACHMENTS", "1", "CLAUDE_CODE_DISABLE_CLAUDE_MDS", "1"));
    return Session.run(process, data.pretty(), terms.patience(), any -> false).answer();
  }

  private ProcessBuilder process(List<String> options, int turns, Terms terms) {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "-p",
                "--output-format",
                "stream-json",
                "--verbose",
                "--no-session-persistence",
                "--strict-mcp-config",
                "--settings",
                HARMLESS,
                "--max-turns",
                String.valueOf(turns),
                "--max-budget-usd",
                BigDecimal.valueOf(terms.dollars()).toPlainString()));
    command.addAll(options);
    if (terms.model() != null) {
      command.add("--model=" + terms.model());
    }
    ProcessBuilder process = environment.process(command);
    // The host will not start inside one of its own sessions, which is where mdm often runs.
    process.environment().remove("CLAUDECODE");
    return process;
  }
}
