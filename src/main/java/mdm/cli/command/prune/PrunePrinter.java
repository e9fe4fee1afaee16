package mdm.cli.command.prune;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.git.Commit;
import mdm.io.Json;
import mdm.io.Words;
import mdm.output.Tables;
import mdm.prune.Assessment;
import mdm.prune.Assessment.Verdict;
import mdm.prune.Evidence;
import mdm.prune.Pruner;
import mdm.prune.Window;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Prints the verdicts and their evidence. */
final class PrunePrinter {
  private final Invocation call;
  private final Console console;
  private final Pruner.Result result;

  PrunePrinter(Invocation call, Pruner.Result result) {
    this.call = call;
    this.result = result;
    console = call.console();
  }

  void print() {
    switch (call.arguments().format()) {
      case "json" -> json();
      case "markdown" -> markdown();
      default -> text();
    }
  }

  /** Only the totals, before the questions. */
  void introduce() {
    console.wrapped("", totals() + " " + result.usage());
    console.blank();
  }

  List<Assessment> candidates() {
    return result.assessments().stream()
        .filter(assessment -> assessment.verdict() != Verdict.KEEP)
        .toList();
  }

  private String totals() {
    return Words.count(result.assessments().size(), "skill")
        + " over "
        + Words.count(result.window().days(), "day")
        + " to "
        + Window.day(result.window().end())
        + ": "
        + result.with(Verdict.PRUNE).size()
        + " to prune, "
        + result.with(Verdict.REVIEW).size()
        + " to review, "
        + result.with(Verdict.KEEP).size()
        + " to keep."
        + (result.freed() > 0
            ? " Pruning frees "
                + Words.number(result.freed())
                + " of the listing's "
                + Words.number(result.budget().used())
                + " characters."
            : "");
  }

  private static String lastChange(Assessment assessment) {
    Commit commit = assessment.lastChange();
    return commit == null ? "" : commit.date() + " by " + commit.author();
  }

  void show(Assessment assessment) {
    Verdict verdict = assessment.verdict();
    console.line(
        (verdict == Verdict.PRUNE ? Ink.RED : verdict == Verdict.REVIEW ? Ink.YELLOW : Ink.GREEN)
                .on(Columns.pad(Words.id(verdict), 8))
            + Ink.BOLD.on(assessment.skill().name())
            + (assessment.lastChange() == null
                ? ""
                : "  " + Ink.DIM.on("changed " + lastChange(assessment))));
    assessment
        .evidence()
        .forEach(
            fact ->
                console.wrapped("  " + Ink.CYAN.on(Words.id(fact.kind())) + ": ", fact.message()));
    console.blank();
  }

  private void text() {
    (call.has(Option.VERBOSE) ? result.assessments() : candidates()).forEach(this::show);
    console.wrapped("", totals());
    long movers =
        result.assessments().stream()
            .filter(
                assessment ->
                    assessment.evidence().stream()
                        .anyMatch(fact -> fact.kind() == Evidence.Kind.MOVED_REFERENCE))
            .count();
    if (movers > 0) {
      console.wrapped(
          "",
          "References that only moved, in "
              + Words.count(movers, "skill")
              + ", want mdm validate --fix and not pruning.");
    }
    console.wrapped("", result.usage());
    if (!candidates().isEmpty() && !call.has(Option.APPLY)) {
      console.note("Nothing was changed. Go through them with: mdm prune --apply");
    }
  }

  private void markdown() {
    console.raw("## Skills to prune\n\n" + totals() + " " + result.usage() + "\n");
    if (!candidates().isEmpty()) {
      Tables.markdown(
          console,
          List.of("Verdict", "Skill", "Last changed", "Evidence"),
          candidates().stream()
              .map(
                  assessment ->
                      List.of(
                          Words.id(assessment.verdict()),
                          assessment.skill().name(),
                          lastChange(assessment),
                          assessment.evidence().stream()
                              .map(Evidence::message)
                              .collect(joining("; "))))
              .toList());
      console.line("`mdm archive NAME` moves a skill out, and `mdm restore NAME` brings it back.");
    }
  }

  private void json() {
    console.json(
        Json.versioned()
            .put("since", Window.day(result.window().start()).toString())
            .put("as_of", Window.day(result.window().end()).toString())
            .put("usage", result.usage())
            .put("freed", result.freed())
            .putAll(
                "skills",
                result.assessments(),
                assessment ->
                    call.identity(assessment.skill())
                        .put("verdict", Words.id(assessment.verdict()))
                        .put("cost", assessment.cost())
                        .put(
                            "last_changed",
                            assessment.lastChange() == null
                                ? null
                                : assessment.lastChange().date().toString())
                        .put(
                            "last_author",
                            assessment.lastChange() == null
                                ? null
                                : assessment.lastChange().author())
                        .put(
                            "last_used",
                            assessment.lastUse() == null ? null : assessment.lastUse().toString())
                        .putAll(
                            "evidence",
                            assessment.evidence(),
                            fact ->
                                Json.object()
                                    .put("kind", Words.id(fact.kind()))
                                    .put("message", fact.message()))));
  }
}
