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
import mdm.host.Overrides;
import mdm.host.View;
import mdm.host.other.Linker;
import mdm.host.other.Loading;
import mdm.host.other.Miss;
import mdm.host.other.OtherHost;
import mdm.host.switches.States;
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

  /**
   * One skill in one host.
   *
   * @param reason why it is not loaded, or what else is amiss
   * @param strays the files inside it that the host loads as skills too
   */
  private record Cell(
      boolean loaded, String reason, String help, boolean manualLost, List<String> strays) {
    Cell(boolean loaded, String reason, String help, boolean manualLost) {
      this(loaded, reason, help, manualLost, List.of());
    }

    Cell with(List<String> files) {
      return new Cell(loaded, reason, help, manualLost, files);
    }
  }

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
    // Links are for this project, so a repository without skills must not lead to the personal
    // ones.
    View view = call.has(Option.LINK_HOSTS) ? call.projectView() : call.view();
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
      call.noteEmpty(view.workspace());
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
              : inOther(view, workspace, Words.constant(OtherHost.class, host));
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
                                            .put("manual_lost", cell.manualLost())
                                            .putStrings("strays", cell.strays())));
                        return call.identity(skill).putObject("hosts", cells);
                      }));
    } else if (!skills.isEmpty()) {
      print(call, hosts, table);
    }
    return FINE;
  }

  /** Returns the workspace as the links leave it. */
  private static Workspace link(Invocation call, List<Entry> skills) {
    Plan plan = Linker.plan(call.workspace(), skills);
    if (call.propose(plan)) {
      plan.changes().forEach(change -> call.console().note(describe(call, change)));
      if (plan.isEmpty()) {
        call.console().note("No link is needed.");
      }
    }
    return call.workspace().on(plan.preview());
  }

  private static String describe(Invocation call, Change change) {
    if (change instanceof Change.Link link) {
      return "Linked " + call.display(link.path()) + " to " + link.target();
    }
    return (change instanceof Change.Create ? "Created " : "Added the policy to ")
        + call.display(change.path());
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
                              .choice(own)
                              .filter(Overrides.Choice::isOff)
                              .map(
                                  choice ->
                                      "it is switched off in " + workspace.display(choice.file())));
      return new Cell(
          why.isEmpty(),
          why.orElse(""),
          placed ? "" : "link the library with: mdm hosts --link",
          false);
    };
  }

  private static Function<Entry, Cell> inOther(View view, Workspace workspace, OtherHost host) {
    Loading loading = new Loading(host, workspace);
    States states = States.onThisMachine(view.host(), workspace, host);
    return skill ->
        cell(loading, states, skill)
            .with(
                loading.straysIn(skill).stream()
                    .filter(stray -> states.of(stray).isOn())
                    .map(stray -> workspace.display(workspace.tree().real(stray.file())))
                    .toList());
  }

  private static Cell cell(Loading loading, States states, Entry skill) {
    Miss miss = loading.miss(skill).orElse(null);
    if (miss != null) {
      String fix = "mend it with: mdm validate --fix --host " + loading.host().id();
      return new Cell(false, miss.reason(), miss.repair().isEmpty() ? miss.help() : fix, false);
    }
    List<Entry> found = loading.foundAs(skill);
    List<Entry> on = found.stream().filter(one -> states.of(one).isOn()).toList();
    if (on.isEmpty()) {
      return new Cell(false, states.of(found.get(0)).reason(), "", false);
    }
    if (on.stream().anyMatch(loading::losesManualOnly)) {
      return new Cell(
          true,
          "it ignores manual-only, so its model may start the skill",
          "see: mdm explain host-manual-lost",
          true);
    }
    return new Cell(true, "", "", false);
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
            for (String stray : cell.strays()) {
              String reason =
                  "it also loads " + stray + " as a skill; see: mdm explain host-stray-skill";
              reasons
                  .computeIfAbsent(hosts.get(i) + "\n" + reason, unused -> new ArrayList<>())
                  .add(skill.name());
            }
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
