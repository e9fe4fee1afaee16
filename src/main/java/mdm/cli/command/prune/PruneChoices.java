package mdm.cli.command.prune;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import mdm.check.Checker;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.cli.command.archive.ArchiveCommand;
import mdm.cli.command.hosts.Switching;
import mdm.git.Histories;
import mdm.host.switches.Outcome;
import mdm.host.switches.Switches;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.prune.Archive;
import mdm.prune.Assessment;
import mdm.prune.Departure;
import mdm.prune.Group;
import mdm.prune.Pruner;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Editor;
import mdm.term.Ink;

/**
 * prune --apply: goes through the lists, and carries out all the choices at the end, so that Ctrl-C
 * leaves everything in place.
 */
final class PruneChoices {
  private enum Choice {
    VIEW("show them side by side"),
    ARCHIVE("move to the archive; mdm restore brings it back"),
    DISABLE("switch off in the hosts' settings, and keep the files"),
    FIX("make the repairs that are certain"),
    EDIT("open the editor, and ask again"),
    KEEP("leave out of these lists for a period"),
    SKIP("decide another time"),
    QUIT("stop asking, and do what was chosen so far");

    private final String help;

    Choice(String help) {
      this.help = help;
    }
  }

  private final Invocation call;
  private final Console console;
  private final Pruner.Result result;
  private final PrunePrinter printer;
  private final Map<Entry, String> toArchive = new LinkedHashMap<>();
  private final Set<Entry> toKeep = new LinkedHashSet<>();
  private final List<Entry> toFix = new ArrayList<>();
  private final Switches switches;

  PruneChoices(Invocation call, Pruner.Result result, PrunePrinter printer) {
    this.call = call;
    this.result = result;
    this.printer = printer;
    console = call.console();
    switches = new Switches(call.machine().host(), call.workspace(), true);
  }

  void archiveTheSure() {
    result
        .with(Assessment.Verdict.PRUNE)
        .forEach(one -> toArchive.put(result.inView(one), one.reason()));
    carryOut();
  }

  void ask() {
    List<Assessment> skills =
        Stream.concat(result.toRetire().stream(), result.toRepair().stream()).toList();
    int total = skills.size() + result.groups().size();
    console.wrapped("", printer.totals() + " " + result.usage());
    console.blank();
    for (int i = 0; i < total; i++) {
      console.line(Ink.DIM.on((i + 1) + " of " + total));
      if ((i < skills.size() ? askOf(skills.get(i)) : askOf(result.groups().get(i - skills.size())))
          == Choice.QUIT) {
        break;
      }
      console.blank();
    }
    carryOut();
  }

  private Choice askOf(Assessment assessment) {
    printer.show(assessment, true);
    Entry skill = result.inView(assessment);
    Choice choice =
        choose(
            EnumSet.complementOf(
                assessment.hasCertainFixes()
                    ? EnumSet.of(Choice.VIEW)
                    : EnumSet.of(Choice.VIEW, Choice.FIX)),
            List.of(skill));
    switch (choice) {
      case ARCHIVE -> toArchive.put(skill, assessment.reason());
      case KEEP -> toKeep.add(skill);
      case DISABLE -> switches.turn(skill, List.of());
      case FIX -> toFix.add(skill);
      default -> {}
    }
    return choice;
  }

  private Choice askOf(Group group) {
    printer.show(group);
    List<Entry> skills =
        group.members().stream()
            .map(result::inView)
            .filter(skill -> !toArchive.containsKey(skill))
            .toList();
    Choice choice =
        skills.size() < 2
            ? Choice.SKIP
            : choose(EnumSet.complementOf(EnumSet.of(Choice.FIX, Choice.DISABLE)), skills);
    if (choice == Choice.KEEP) {
      toKeep.addAll(skills);
    }
    if (choice == Choice.ARCHIVE) {
      call.prompter()
          .ask(
              console,
              "Which (names, with spaces between)",
              "",
              group.names(),
              answer -> {
                Stream.of(answer.split("\\s+"))
                    .filter(name -> !name.isEmpty())
                    .map(name -> Names.require(call.workspace(), skills, call.type(), name))
                    .toList()
                    .forEach(skill -> toArchive.put(skill, "merged; " + group.reason()));
                return answer;
              });
    }
    return choice;
  }

  private Choice choose(Set<Choice> offered, List<Entry> skills) {
    List<String> words = offered.stream().map(Words::id).toList();
    String question =
        words.stream()
                .map(word -> "(" + word.charAt(0) + ")" + word.substring(1))
                .collect(joining(", "))
            + " or ?";
    while (true) {
      String answer =
          call.prompter()
              .ask(
                  console,
                  question,
                  "skip",
                  words,
                  typed ->
                      Stream.concat(words.stream(), Stream.of("?"))
                          .filter(word -> word.startsWith(Words.lower(typed)))
                          .findFirst()
                          .orElseThrow(
                              () ->
                                  new Refusal(
                                      "'" + typed + "' is not a choice",
                                      "type a first letter, or ? for help")));
      if (answer.equals("?")) {
        offered.forEach(
            choice -> console.line("  " + Columns.pad(Words.id(choice), 9) + choice.help));
      } else if (answer.equals("view")) {
        SideBySide.print(console, skills);
      } else if (answer.equals("edit")) {
        edit(skills);
      } else {
        return Words.constant(Choice.class, answer);
      }
    }
  }

  private void edit(List<Entry> skills) {
    try {
      Editor.open(
          call.workspace().environment(), console, skills.stream().map(Entry::file).toList());
    } catch (Refusal refusal) {
      console.note(refusal.problem() + "; " + refusal.remedy());
    }
    call.refresh();
  }

  private String describe(Outcome outcome) {
    String line = Switching.describe(call, outcome, true);
    return outcome.changed()
        ? line + "; undo with: mdm enable " + Words.shellWord(outcome.skill()) + call.whereabouts()
        : line;
  }

  private void carryOut() {
    Workspace workspace = call.workspace();
    toFix.removeAll(toArchive.keySet());
    toKeep.removeAll(toArchive.keySet());
    List<Plan> plans = new ArrayList<>(List.of(switches.plan()));
    List<String> done = new ArrayList<>(switches.outcomes().stream().map(this::describe).toList());
    if (!toFix.isEmpty()) {
      try (Histories histories = call.histories()) {
        Checker.Repairs repairs =
            new Checker(
                    call.request(
                        call.projectView(),
                        toFix.stream().map(skill -> skill.file().toString()).toList()),
                    histories)
                .fix(false);
        plans.add(repairs.plan());
        done.add(
            "Fixed "
                + Words.count(repairs.fixed(), "finding")
                + " in "
                + Words.count(repairs.files(), "file")
                + ".");
      }
    }
    if (!toKeep.isEmpty()) {
      plans.add(
          new Archive(workspace, call.projectView().folder())
              .keep(List.copyOf(toKeep), result.window()));
      done.add(
          "Keeping "
              + Words.some(toKeep.stream().map(Entry::name).toList(), 10)
              + " for "
              + Words.count(result.window().days(), "day")
              + ".");
    }
    Departure departure = Departure.of(call.projectView(), toArchive);
    plans.add(departure.plan());
    ArchiveCommand.propose(
        call,
        departure,
        Plan.merge(workspace.tree(), plans),
        call.arguments().format().equals("text") ? console::line : console::note);
    if (!call.has(Option.DRY_RUN)) {
      done.forEach(console::line);
    }
  }
}
