package mdm.cli.command.status;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mdm.check.Checker;
import mdm.check.Selection;
import mdm.check.rule.Finding;
import mdm.check.rules.budget.BudgetExceeded;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.host.View;
import mdm.io.Json;
import mdm.io.Words;
import mdm.library.DocType;
import mdm.library.Workspace;
import mdm.output.JsonFormat;
import mdm.output.Levels;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Bare mdm: how the library is, and what to do next. It checks just as validate does. */
public final class StatusCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax("status", "", "text json", Option.NO_CACHE);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Workspace workspace = call.projectView().workspace();
    View skills = new View(call.machine().host(), workspace, DocType.SKILL, Set.of());
    Checker.Result result;
    try (Histories histories = call.histories()) {
      result = new Checker(call.request(skills, List.of()), histories).validate();
    }
    Selection selection = result.selection();
    List<Finding> findings = result.findings();
    Console console = call.console();
    if (call.arguments().json()) {
      console.json(
          JsonFormat.withSummary(
              Json.versioned().put("library", call.display(workspace.library())), result));
      return FINE;
    }
    console.line(
        Ink.BOLD.on(
                workspace.library().equals(workspace.environment().cwd())
                    ? "This folder"
                    : call.display(workspace.library()))
            + ": "
            + selection.describe()
            + (selection.entries().isEmpty()
                ? ""
                : "; " + Levels.summary(findings) + Levels.baselined(result)));
    Levels.skipped(workspace, result.skipped(), call.has(Option.VERBOSE))
        .forEach(line -> console.wrapped("", line));
    Map<String, String> next = new LinkedHashMap<>();
    if (selection.entries().isEmpty()) {
      next.put("mdm create --scope project", "write this project's first skill");

    } else {
      next.put(
          "mdm validate",
          result.tally().fails(true) ? "see what is wrong" : "check everything again");
      if (findings.stream().anyMatch(Finding::fixable)) {
        next.put("mdm validate --fix", "make the repairs that are certain");
      }
      if (findings.stream().anyMatch(finding -> finding.rule() instanceof BudgetExceeded)) {
        next.put("mdm budget", "see which descriptions do not fit");
      }
      next.put("mdm list", "see what each skill does");
      next.put(
          console.canPrompt()
              ? "mdm edit"
              : "mdm edit " + Words.shellWord(selection.entries().get(0).name()),
          "change one");
    }
    next.put("mdm --help", "see every command");
    console.blank();
    int widest = Columns.widest(next.keySet(), console::located);
    next.forEach(
        (command, purpose) ->
            console.wrapped(
                "  " + Ink.CYAN.on(Columns.pad(console.located(command), widest + 2)), purpose));
    return FINE;
  }
}
