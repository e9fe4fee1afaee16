package mdm.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mdm.check.Selection;
import mdm.check.Validator;
import mdm.history.Commit;
import mdm.history.Histories;
import mdm.host.Catalogue;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.prune.Assessment;
import mdm.prune.Assessment.Verdict;
import mdm.prune.Evidence;
import mdm.prune.Pruner;
import mdm.prune.Window;
import mdm.report.Report;

/** prune, and report, which shows the same evidence on a page. */
final class PruneCommand {
  private final Session session;
  private final Console console;
  private final Catalogue catalogue;
  private final Pruner.Result result;

  /** The library's own entries by real path: the host may reach one through a link elsewhere. */
  private final Map<Path, Entry> own = new HashMap<>();

  private PruneCommand(Session session, Histories histories) {
    this.session = session;
    console = session.console();
    if (!session.type().isSkill()) {
      throw new Refusal(
          session.arguments().action().word() + " is for skills",
          "leave out '" + session.typeName() + "'");
    }
    Workspace workspace = session.existingWorkspace();
    Window window =
        Window.of(
            session
                .arguments()
                .value(Option.SINCE_PERIOD)
                .orElse(requireNonNullElse(workspace.settings().prunePeriod(), "90d")),
            session.arguments().value(Option.AS_OF).orElse(null));
    catalogue = Catalogue.ofAllScopes(workspace);
    (session.scopes().isEmpty() ? workspace.skills() : session.inScope(catalogue))
        .forEach(entry -> own.put(workspace.tree().real(entry.root()), entry));
    List<Entry> skills =
        catalogue.entries().stream()
            .filter(
                entry ->
                    entry.isSkill()
                        && !entry.origin().isReadOnly()
                        && own.containsKey(workspace.tree().real(entry.root())))
            .sorted(Comparator.comparing(Entry::name))
            .toList();
    if (skills.isEmpty()) {
      session.noteEmpty();
    }
    result = Pruner.run(catalogue, skills, histories, window, !session.has(Option.NO_USAGE));
  }

  static int report(Session session) {
    if (session.console().isTerminal()) {
      throw new Refusal(
          "report writes an HTML page, and needs a file for it",
          "for example: mdm report -o skills.html");
    }
    try (Histories histories = session.histories()) {
      PruneCommand prune = new PruneCommand(session, histories);
      Selection selection =
          Selection.of(
              session.workspace(),
              new Selection.Request(DocType.SKILL, session.scopes(), List.of()));
      session
          .console()
          .raw(
              Report.html(
                  prune.catalogue,
                  Validator.run(selection, ValidateCommand.profile(session), histories),
                  prune.result));
    }
    return Mdm.FINE;
  }

  static int run(Session session) {
    if (session.has(Option.APPLY)
        && !session.has(Option.YES)
        && !session.has(Option.DRY_RUN)
        && !session.canPrompt()) {
      throw new Refusal(
          "--apply asks about each skill, and there is no terminal",
          "add --yes to archive every skill whose verdict is prune");
    }
    try (Histories histories = session.histories()) {
      PruneCommand command = new PruneCommand(session, histories);
      boolean asks = session.has(Option.APPLY) && session.canPrompt();
      switch (asks ? "" : session.arguments().format()) {
        case "json" -> command.json();
        case "markdown" -> command.markdown();
        case "text" -> command.text();
        default -> {}
      }
      if (session.has(Option.APPLY)) {
        command.apply(asks);
      }
    }
    return Mdm.FINE;
  }

  private List<Assessment> candidates() {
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

  private void show(Assessment assessment) {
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
    (session.has(Option.VERBOSE) ? result.assessments() : candidates()).forEach(this::show);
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
    if (!candidates().isEmpty() && !session.has(Option.APPLY)) {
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
                    ListCommands.identity(session, assessment.skill())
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

  private void apply(boolean asks) {
    if (asks) {
      console.wrapped("", totals() + " " + result.usage());
      console.blank();
    }
    new PruneChoices(session, result, own, this::show)
        .carryOut(asks ? candidates() : result.with(Verdict.PRUNE), asks);
  }
}
