package mdm.cli.command.prune;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.cli.command.archive.ArchiveCommand;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Archive;
import mdm.prune.Assessment;
import mdm.prune.Departure;
import mdm.prune.Pruner;
import mdm.term.Console;
import mdm.term.Editor;

/** prune --apply: asks what to do with each candidate, and does it. */
final class PruneChoices {
  private static final List<String> CHOICES = List.of("archive", "keep", "edit", "skip", "quit");

  private final Invocation call;
  private final Console console;
  private final Pruner.Result result;

  private final Consumer<Assessment> show;

  PruneChoices(Invocation call, Pruner.Result result, Consumer<Assessment> show) {
    this.call = call;
    this.result = result;

    this.show = show;
    console = call.console();
  }

  /** All the choices are carried out together at the end, so Ctrl-C leaves everything in place. */
  void carryOut(List<Assessment> candidates, boolean asks) {
    Map<Entry, String> toArchive = new LinkedHashMap<>();
    List<Entry> toKeep = new ArrayList<>();
    for (Assessment assessment : candidates) {
      String choice = asks ? ask(assessment) : "archive";
      Entry skill = result.inView(assessment);
      if (choice.equals("quit")) {
        break;
      }
      if (choice.equals("archive")) {
        toArchive.put(skill, assessment.reason());
      } else if (choice.equals("keep")) {
        toKeep.add(skill);
      }
    }
    Workspace workspace = call.workspace();
    Departure departure = Departure.of(call.projectView(), toArchive);
    Plan plan =
        toKeep.isEmpty()
            ? departure.plan()
            : Plan.merge(
                workspace.tree(),
                List.of(
                    new Archive(workspace, call.projectView().folder())
                        .keep(toKeep, result.window()),
                    departure.plan()));
    ArchiveCommand.propose(
        call,
        departure,
        plan,
        call.arguments().format().equals("text") ? console::line : console::note);
    if (!toKeep.isEmpty() && !call.has(Option.DRY_RUN)) {
      console.line(
          "Keeping "
              + Words.some(toKeep.stream().map(Entry::name).toList(), 10)
              + " for "
              + Words.count(result.window().days(), "day")
              + ".");
    }
  }

  private String ask(Assessment assessment) {
    show.accept(assessment);
    while (true) {
      String choice =
          call.prompter()
              .ask(
                  console,
                  "(a)rchive, (k)eep, (e)dit, (s)kip or (q)uit",
                  "skip",
                  CHOICES,
                  answer ->
                      CHOICES.stream()
                          .filter(word -> word.startsWith(Words.lower(answer)))
                          .findFirst()
                          .orElseThrow(
                              () ->
                                  new Refusal(
                                      "'" + answer + "' is not a choice", "type a, k, e, s or q")));
      if (!choice.equals("edit")) {
        console.blank();
        return choice;
      }
      try {
        Editor.open(call.workspace().environment(), console, List.of(assessment.skill().file()));
      } catch (Refusal refusal) {
        console.note(refusal.problem() + "; " + refusal.remedy());
      }
    }
  }
}
