package mdm.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import mdm.check.Baseline;
import mdm.check.Finding;
import mdm.check.Rule;
import mdm.check.Selection;
import mdm.check.Validator;
import mdm.history.Histories;
import mdm.io.Json;
import mdm.library.Workspace;

/** Bare mdm: how the library is, and what to do next. It reads no history, so as to be instant. */
final class StatusCommand {
  private StatusCommand() {}

  static int run(Session session) {
    Workspace workspace = session.existingWorkspace();
    Selection selection = Selection.of(workspace, Selection.Request.library());
    List<Finding> findings =
        Baseline.read(workspace)
            .filter(
                Validator.run(
                    selection,
                    Validator.profileOf(workspace.settings()),
                    new Histories(workspace.environment(), session.console(), false)));
    Tally tally = Tally.of(findings);
    Console console = session.console();
    if (session.arguments().json()) {
      console.json(
          Json.versioned()
              .put("library", session.display(workspace.library()))
              .put("status", tally.status())
              .putObject("summary", tally.json(selection.skillCount())));
      return Mdm.FINE;
    }
    console.line(
        Ink.BOLD.on(session.display(workspace.library()))
            + ": "
            + Tally.checked(selection)
            + (selection.entries().isEmpty() ? "" : "; " + tally.summary() + " at a quick look"));
    Map<String, String> next = new LinkedHashMap<>();
    if (selection.entries().isEmpty()) {
      next.put("mdm create --scope project", "write this project's first skill");
      next.put("mdm list --dir .", "look for skills in every folder here");
    } else {
      next.put("mdm validate", "check everything, with git history");
      if (findings.stream().anyMatch(Finding::fixable)) {
        next.put("mdm validate --fix", "make the repairs that are certain");
      }
      if (findings.stream().anyMatch(finding -> finding.rule() == Rule.BUDGET_EXCEEDED)) {
        next.put("mdm budget", "see which descriptions do not fit");
      }
      next.put("mdm describe", "see what each skill does");
      next.put("mdm edit NAME", "change one, or start one");
    }
    next.put("mdm --help", "see every command");
    console.blank();
    int widest = Columns.widest(next.keySet(), command -> command);
    next.forEach(
        (command, purpose) ->
            console.line("  " + Ink.CYAN.on(Columns.pad(command, widest + 2)) + purpose));
    return Mdm.FINE;
  }
}
