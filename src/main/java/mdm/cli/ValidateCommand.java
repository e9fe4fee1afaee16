package mdm.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mdm.check.Baseline;
import mdm.check.Finding;
import mdm.check.Fixer;
import mdm.check.Profile;
import mdm.check.Selection;
import mdm.check.Severity;
import mdm.check.Since;
import mdm.check.Validator;
import mdm.history.Histories;
import mdm.io.Words;
import mdm.library.Workspace;

/** validate: fix if asked, check, filter, print. */
final class ValidateCommand {
  private ValidateCommand() {}

  static int run(Session session) {
    if (!session.has(Option.FIX) && !session.has(Option.WRITE_BASELINE)) {
      session.arguments().refuse(Option.DRY_RUN, "needs --fix or --write-baseline");
    }
    if (session.has(Option.WRITE_BASELINE)) {
      session
          .arguments()
          .refuse(
              Option.SINCE_REF,
              "cannot go with --write-baseline, which would then forget older findings");
    }
    return check(
        session,
        session.existingWorkspace(),
        new Selection.Request(session.type(), session.scopes(), session.arguments().words()));
  }

  static Profile profile(Session session) {
    return session
        .arguments()
        .value(Option.PROFILE)
        .map(Profile::of)
        .orElse(Validator.profileOf(session.workspace().settings()));
  }

  static int check(Session session, Workspace start, Selection.Request request) {
    Profile profile = profile(session);
    Workspace workspace = start;
    Selection selection = Selection.of(workspace, request);
    try (Histories histories = session.histories()) {
      UnaryOperator<List<Finding>> recent =
          session
              .arguments()
              .value(Option.SINCE_REF)
              .<UnaryOperator<List<Finding>>>map(
                  ref -> new Since(start, request, profile, histories, ref)::filter)
              .orElse(UnaryOperator.identity());
      if (session.has(Option.FIX)) {
        Fixer.Result result =
            Fixer.plan(
                workspace,
                selection,
                session.has(Option.UNSAFE_FIXES),
                view ->
                    recent.apply(Validator.run(Selection.of(view, request), profile, histories)));
        if (!session.apply(result.plan())) {
          session.console().note("Would fix " + Words.count(result.fixed(), "finding") + ".");
          if (session.arguments().format().equals("text")) {
            return Tally.of(
                    Baseline.read(workspace)
                        .filter(recent.apply(Validator.run(selection, profile, histories))))
                .exit(session.has(Option.STRICT));
          }
        } else if (result.fixed() > 0) {
          session
              .console()
              .note(
                  "Fixed "
                      + Words.count(result.fixed(), "finding")
                      + " in "
                      + Words.count(
                          result.plan().changes().stream()
                              .map(change -> result.plan().afterMoves(change.path()))
                              .distinct()
                              .count(),
                          "file")
                      + ".");
          workspace = workspace.refreshed();
          selection = Selection.of(workspace, request.following(start, result.plan()));
        }
      }
      List<Finding> all = recent.apply(Validator.run(selection, profile, histories));
      if (selection.entries().isEmpty() && selection.loose().isEmpty()) {
        session.noteEmpty();
      }
      if (session.has(Option.WRITE_BASELINE)) {
        return writeBaseline(session, selection, request, all);
      }
      List<Finding> findings =
          session.has(Option.NO_BASELINE) ? all : Baseline.read(workspace).filter(all);
      print(session, selection, findings, all.size() - findings.size());
      return Tally.of(findings).exit(session.has(Option.STRICT));
    }
  }

  private static int writeBaseline(
      Session session, Selection selection, Selection.Request request, List<Finding> findings) {
    Workspace workspace = selection.catalogue().workspace();
    Tally tally = Tally.of(findings);
    boolean everything = request.equals(Selection.Request.library()) && workspace.chosen() == null;
    boolean written =
        session.apply(Baseline.read(workspace).rewrite(selection, everything, findings));
    if (session.arguments().json()) {
      session
          .console()
          .json(
              FindingFormats.json(session, selection, List.of())
                  .put("baselined", tally.errors() + tally.warnings()));
    } else if (written) {
      session
          .console()
          .line(
              "Accepted "
                  + Words.count(tally.errors() + tally.warnings(), "finding")
                  + " in "
                  + session.display(Baseline.file(workspace))
                  + ". Commit it; only new findings are reported from now on.");
    }
    return Mdm.FINE;
  }

  private static void print(
      Session session, Selection selection, List<Finding> findings, int baselined) {
    Console console = session.console();
    String format = session.arguments().format();
    if (format.equals("json")) {
      console.json(FindingFormats.json(session, selection, findings).put("baselined", baselined));
      return;
    }
    List<Finding> shown =
        findings.stream()
            .filter(finding -> finding.severity() != Severity.INFO || session.has(Option.VERBOSE))
            .toList();
    FindingFormats.print(session, shown, Severity::id);
    Consumer<String> say =
        format.equals("text") || format.equals("markdown") ? console::line : console::note;
    say.accept(
        "Checked "
            + Tally.checked(selection)
            + ": "
            + Tally.of(findings).summary()
            + (baselined > 0 ? " (" + Words.number(baselined) + " more in the baseline)" : "")
            + ".");
    long safe = shown.stream().filter(Finding::fixable).count();
    long unsafe = shown.stream().filter(finding -> finding.fix() != null).count() - safe;
    if (safe + unsafe > 0) {
      say.accept(
          safe == 0
              ? unsafe + " can be fixed by guess, with --fix --unsafe-fixes."
              : safe
                  + " can be fixed with --fix"
                  + (unsafe > 0 ? ", and " + unsafe + " more by guess with --unsafe-fixes." : "."));
    }
  }
}
