package mdm.cli.command.hosts;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.Catalogue;
import mdm.host.View;
import mdm.host.other.Linker;
import mdm.host.other.Loading;
import mdm.host.other.OtherHost;
import mdm.host.other.Switches;
import mdm.io.FileTree;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Change;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Scope;
import mdm.library.Settings;
import mdm.library.Workspace;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** hosts: which host loads which skill, and why not. */
public final class HostsCommand implements Command {
  private static final String CLAUDE = "claude-code";

  /** {@code reason} says why it is not loaded, or what else is amiss. */
  private record Cell(boolean loaded, String reason, String help, boolean manualLost) {}

  @Override
  public Syntax syntax() {
    return new Syntax(
        "hosts",
        "[NAME]",
        "text json",
        Option.SCOPE,
        Option.HOST,
        Option.LINK_HOSTS,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    if (!call.type().isSkill()) {
      throw new Refusal("hosts is for skills", "leave out '" + call.type().name() + "'");
    }
    View view = call.view();
    List<Entry> all =
        view.entries().stream()
            .filter(skill -> skill.isSkill() && !skill.origin().isReadOnly())
            .toList();
    List<Entry> skills =
        call.arguments()
            .word(0)
            .map(name -> List.of(Names.require(call.workspace(), all, call.type(), name)))
            .orElse(all);
    if (skills.isEmpty()) {
      call.noteEmpty(call.workspace());
    }
    Workspace workspace =
        call.has(Option.LINK_HOSTS) && !skills.isEmpty() ? link(call, skills) : call.workspace();
    List<String> hosts =
        call.has(Option.HOST)
            ? call.arguments().values(Option.HOST).stream().distinct().toList()
            : Settings.HOSTS;
    Map<Entry, Map<String, Cell>> table = new LinkedHashMap<>();
    for (String host : hosts) {
      Function<Entry, Cell> cell =
          host.equals(CLAUDE)
              ? inClaudeCode(view, workspace)
              : in(new Loading(Words.constant(OtherHost.class, host), workspace), workspace);
      skills.forEach(
          skill ->
              table
                  .computeIfAbsent(skill, unused -> new LinkedHashMap<>())
                  .put(
                      host,
                      cell.apply(
                          new Entry(
                              skill.type(),
                              skill.name(),
                              skill.file(),
                              skill.origin(),
                              workspace.tree()))));
    }
    if (call.arguments().json()) {
      call.console()
          .json(
              Json.versioned()
                  .putAll(
                      "skills",
                      skills,
                      skill -> {
                        Json cells = Json.object();
                        table
                            .getOrDefault(skill, Map.of())
                            .forEach(
                                (host, cell) ->
                                    cells.putObject(
                                        host,
                                        Json.object()
                                            .put("loaded", cell.loaded())
                                            .put(
                                                "reason",
                                                cell.reason().isEmpty() ? null : cell.reason())
                                            .put("manual_lost", cell.manualLost())));
                        return call.identity(skill).putObject("hosts", cells);
                      }));
    } else if (!skills.isEmpty()) {
      print(call, hosts, table);
    }
    return FINE;
  }

  /** Returns the workspace as the links leave it. */
  private static Workspace link(Invocation call, List<Entry> skills) {
    Plan plan =
        Plan.merge(
            call.workspace().tree(),
            skills.stream()
                .collect(Collectors.groupingBy(skill -> skill.origin().scope()))
                .entrySet()
                .stream()
                .map(scope -> Linker.plan(call.workspace(), scope.getValue(), scope.getKey()))
                .toList());
    if (call.propose(plan)) {
      plan.changes()
          .forEach(
              change ->
                  call.console()
                      .note(
                          change instanceof Change.Link link
                              ? "Linked " + call.display(link.path()) + " to " + link.target()
                              : "Created " + call.display(change.path())));
      if (plan.isEmpty()) {
        call.console().note("No link is needed.");
      }
    }
    return call.workspace().on(plan.preview());
  }

  private static Function<Entry, Cell> inClaudeCode(View view, Workspace workspace) {
    Catalogue catalogue = view.host().everything(workspace);
    FileTree tree = workspace.tree();
    Map<Path, Entry> known =
        catalogue.entries().stream()
            .collect(
                Collectors.toMap(
                    entry -> tree.real(entry.file()), entry -> entry, (first, second) -> first));
    return skill -> {
      Entry own = known.getOrDefault(tree.real(skill.file()), skill);
      boolean placed =
          own.origin().scope() != Scope.PROJECT
              || PathText.of(own.file()).contains("/" + view.host().library() + "/")
              || !catalogue.plugin(own).isEmpty();
      Optional<String> why =
          !placed
              ? Optional.of(
                  "it does not look in " + workspace.display(PathText.parent(own.folder())))
              : catalogue
                  .whyNotLoaded(own)
                  .or(
                      () ->
                          catalogue
                              .shadowedBy(own)
                              .map(
                                  winner ->
                                      "the "
                                          + winner.origin().describe()
                                          + " one of its name wins"))
                  .or(
                      () ->
                          catalogue
                              .whyHidden(own)
                              .filter(hidden -> hidden.startsWith("switched off")));
      return new Cell(
          why.isEmpty(),
          why.orElse(""),
          placed ? "" : "link the library with: mdm hosts --link",
          false);
    };
  }

  private static Function<Entry, Cell> in(Loading loading, Workspace workspace) {
    return skill ->
        loading
            .miss(skill)
            .map(
                miss ->
                    new Cell(
                        false,
                        miss.reason(),
                        miss.repair().isEmpty()
                            ? miss.help()
                            : "mend it with: mdm validate --fix --host " + loading.host().id(),
                        false))
            .orElseGet(
                () ->
                    Switches.isOffInProject(workspace, skill, loading.host())
                        ? new Cell(false, "it is switched off in the project's settings", "", false)
                        : loading.losesManualOnly(skill)
                            ? new Cell(
                                true,
                                "it ignores manual-only, so its model may start the skill",
                                "see: mdm explain host-manual-lost",
                                true)
                            : new Cell(true, "", "", false));
  }

  private static void print(
      Invocation call, List<String> hosts, Map<Entry, Map<String, Cell>> table) {
    Console console = call.console();
    List<String> titles = hosts.stream().map(host -> host.replace("-code", "") + " ").toList();
    int names =
        Math.min(
                Columns.widest(table.keySet(), Entry::name),
                Math.max(10, console.width() - String.join("", titles).length() - 2))
            + 2;
    console.line(" ".repeat(names) + Ink.DIM.on(String.join("", titles).stripTrailing()));
    Map<String, List<String>> reasons = new TreeMap<>();
    // A marketplace has a folder for each plugin, and one reason for all of them.
    boolean scattered =
        table.keySet().stream().map(skill -> PathText.parent(skill.folder())).distinct().count()
            > 2;
    table.forEach(
        (skill, cells) -> {
          StringBuilder row =
              new StringBuilder(Columns.pad(Columns.fit(skill.name(), names - 2), names));
          for (int i = 0; i < hosts.size(); i++) {
            Cell cell = requireNonNull(cells.get(hosts.get(i)));
            String mark =
                cell.manualLost()
                    ? Ink.YELLOW.on("auto")
                    : cell.loaded() ? Ink.GREEN.on("yes") : Ink.RED.on("no");
            row.append(i + 1 < hosts.size() ? Columns.pad(mark, titles.get(i).length()) : mark);
            if (!cell.reason().isEmpty()) {
              reasons
                  .computeIfAbsent(
                      hosts.get(i)
                          + "\n"
                          + (scattered
                              ? cell.reason()
                                  .replaceFirst("(?<=does not look) in .*", " where they lie")
                              : cell.reason())
                          + (cell.help().isEmpty()
                              ? ""
                              : "; "
                                  + cell.help()
                                      .replaceFirst(
                                          "mdm .*",
                                          "$0" + Matcher.quoteReplacement(call.whereabouts()))),
                      unused -> new ArrayList<>())
                  .add(skill.name());
            }
          }
          console.line(row.toString());
        });
    if (!reasons.isEmpty()) {
      console.blank();
    }
    reasons.forEach(
        (reason, skills) ->
            console.wrapped(
                Ink.BOLD.on(Columns.pad(reason.split("\n")[0], 12)),
                (skills.size() == table.size() && skills.size() > 1
                        ? "all " + skills.size()
                        : Words.some(skills, 3))
                    + ": "
                    + reason.split("\n")[1]));
  }
}
