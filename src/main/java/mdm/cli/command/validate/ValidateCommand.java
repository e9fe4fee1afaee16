package mdm.cli.command.validate;

import java.util.List;
import mdm.check.Baseline;
import mdm.check.Checker;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.io.Json;
import mdm.io.Words;
import mdm.output.FindingFormat;
import mdm.output.JsonFormat;
import mdm.output.Levels;
import mdm.output.Printout;
import mdm.term.Console;

/** validate: what is broken, and with --fix or --write-baseline, what is done about it. */
public final class ValidateCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "validate",
        "[NAME|PATH...]",
        "text concise json github sarif markdown",
        Option.SCOPE,
        Option.PROFILE,
        Option.STRICT,
        Option.FIX,
        Option.UNSAFE_FIXES,
        Option.DRY_RUN,
        Option.NO_GIT,
        Option.SINCE_REF,
        Option.WRITE_BASELINE,
        Option.NO_BASELINE);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    if (!call.has(Option.FIX) && !call.has(Option.WRITE_BASELINE)) {
      call.arguments().refuse(Option.DRY_RUN, "needs --fix or --write-baseline");
    }
    if (call.has(Option.WRITE_BASELINE)) {
      call.arguments()
          .refuse(
              Option.SINCE_REF,
              "cannot go with --write-baseline, which would then forget older findings");
    }
    return check(call, call.request(call.projectView(), call.arguments().words()));
  }

  public static int check(Invocation call, Checker.Request request) {
    try (Histories histories = call.histories()) {
      Checker checker = new Checker(request, histories);
      if (call.has(Option.FIX)) {
        Checker.Repairs repairs = checker.fix(call.has(Option.UNSAFE_FIXES));
        String fixed = Words.count(repairs.fixed(), "finding");
        if (!call.propose(repairs.plan())) {
          call.console().note("Would fix " + fixed + ".");
          if (call.arguments().format().equals("text")) {
            return status(call, checker.validate());
          }
        } else if (repairs.fixed() > 0) {
          call.console()
              .note("Fixed " + fixed + " in " + Words.count(repairs.files(), "file") + ".");
          checker = repairs.after();
        }
      }
      return call.has(Option.WRITE_BASELINE)
          ? accept(call, checker.accept())
          : print(call, checker.validate());
    }
  }

  private static int status(Invocation call, Checker.Result result) {
    return result.tally().fails(call.has(Option.STRICT)) ? FOUND_ERRORS : FINE;
  }

  private static Json json(Checker.Result result) {
    return JsonFormat.of(result, (finding, json) -> json).put("baselined", result.baselined());
  }

  private static int accept(Invocation call, Checker.Acceptance acceptance) {
    Checker.Result result = acceptance.after();
    if (result.selection().isEmpty()) {
      call.noteEmpty(result.selection().workspace());
    }
    boolean written = call.propose(acceptance.plan());
    if (call.arguments().json()) {
      call.console().json(json(result));
    } else if (written) {
      call.console()
          .line(
              "Accepted "
                  + Words.count(result.baselined(), "finding")
                  + " in "
                  + call.display(Baseline.file(call.workspace()))
                  + ". Commit it; only new findings are reported from now on.");
    }
    return FINE;
  }

  private static int print(Invocation call, Checker.Result result) {
    Console console = call.console();
    if (result.selection().isEmpty()) {
      call.noteEmpty(result.selection().workspace());
    }
    if (call.arguments().json()) {
      console.json(json(result));
      return status(call, result);
    }
    List<Finding> shown =
        result.findings().stream()
            .filter(finding -> finding.severity() != Severity.INFO || call.has(Option.VERBOSE))
            .toList();
    FindingFormat format = FindingFormat.named(call.arguments().format());
    format.print(new Printout(result.selection().workspace(), shown, Severity::id), console);
    format.remark(
        console,
        "Checked "
            + result.selection().describe()
            + ": "
            + Levels.summary(result.tally())
            + Levels.baselined(result)
            + ".");
    long safe = shown.stream().filter(Finding::fixable).count();
    long unsafe = shown.stream().filter(finding -> finding.fix() != null).count() - safe;
    if (safe > 0) {
      format.remark(
          console,
          safe
              + " can be fixed with --fix"
              + (unsafe > 0 ? ", and " + unsafe + " more by guess with --unsafe-fixes." : "."));
    } else if (unsafe > 0) {
      format.remark(console, unsafe + " can be fixed by guess, with --fix --unsafe-fixes.");
    }
    return status(call, result);
  }
}
