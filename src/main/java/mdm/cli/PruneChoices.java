package mdm.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mdm.io.Plan;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.prune.Archive;
import mdm.prune.Assessment;
import mdm.prune.Pruner;

/** prune --apply: asks what to do with each candidate, and does it. */
final class PruneChoices {
  private static final List<String> CHOICES = List.of("archive", "keep", "edit", "skip", "quit");

  private final Session session;
  private final Console console;
  private final Pruner.Result result;
  private final Map<Path, Entry> own;
  private final Consumer<Assessment> show;

  /** {@code own} holds the library's entries by their real paths. */
  PruneChoices(
      Session session, Pruner.Result result, Map<Path, Entry> own, Consumer<Assessment> show) {
    this.session = session;
    this.result = result;
    this.own = own;
    this.show = show;
    console = session.console();
  }

  /** All the choices are carried out together at the end, so Ctrl-C leaves everything in place. */
  void carryOut(List<Assessment> candidates, boolean asks) {
    Map<Entry, String> toArchive = new LinkedHashMap<>();
    List<Entry> toKeep = new ArrayList<>();
    for (Assessment assessment : candidates) {
      String choice = asks ? ask(assessment) : "archive";
      Entry skill =
          own.getOrDefault(
              session.workspace().tree().real(assessment.skill().root()), assessment.skill());
      if (choice.equals("quit")) {
        break;
      }
      if (choice.equals("archive")) {
        toArchive.put(skill, assessment.reason());
      } else if (choice.equals("keep")) {
        toKeep.add(skill);
      }
    }
    Plan plan =
        Archive.plan(
            session.workspace(),
            Stream.concat(toArchive.keySet().stream(), toKeep.stream()).toList());
    if (!toKeep.isEmpty()) {
      new Archive(session.workspace(), session.folder()).keep(plan, toKeep, result.window());
    }
    ArchiveCommands.carryOut(
        session,
        plan,
        toArchive,
        result.graph(),
        session.arguments().format().equals("text") ? console::line : console::note);
    if (!toKeep.isEmpty() && !session.has(Option.DRY_RUN)) {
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
          session
              .mdm()
              .prompter()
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
        EditCommand.open(session, List.of(assessment.skill().file()));
      } catch (Refusal refusal) {
        console.note(refusal.problem() + "; " + refusal.remedy());
      }
    }
  }
}
