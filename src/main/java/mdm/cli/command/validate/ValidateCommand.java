package mdm.cli.command.validate;

import java.util.List;
import java.util.stream.Stream;
import mdm.check.Baseline;
import mdm.check.Checker;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Workspace;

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
        Option.HOST,
        Option.STRICT,
        Option.FIX,
        Option.UNSAFE_FIXES,
        Option.DRY_RUN,
        Option.NO_GIT,
        Option.NO_CACHE,
        Option.SINCE_REF,
        Option.STAGED,
        Option.SELECT,
        Option.IGNORE,
        Option.STATISTICS,
        Option.QUIET,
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
      Stream.of(Option.SINCE_REF, Option.SELECT, Option.IGNORE, Option.STAGED)
          .forEach(
              narrowing ->
                  call.arguments()
                      .refuse(
                          narrowing,
                          "cannot go with --write-baseline, which would then forget other"
                              + " findings"));
    }
    if (call.has(Option.FIX)) {
      call.arguments()
          .refuse(Option.STAGED, "cannot go with --fix, which works on the files on disk");
    }
    if (!List.of("text", "concise", "json").contains(call.arguments().format())) {
      call.arguments().refuse(Option.STATISTICS, "needs --format text or json");
    }
    return call.has(Option.STAGED)
        ? checkStaged(call)
        : check(call, call.request(call.projectView(), call.arguments().words()));
  }

  private static int checkStaged(Invocation call) {
    View view = call.projectView();
    Workspace workspace = view.workspace();
    try (Histories onDisk = call.histories().on(workspace.tree(), true)) {
      FileTree staged =
          onDisk
              .of(workspace.tree().real(workspace.root()))
              .orElseThrow(
                  () ->
                      new Refusal(
                          "--staged needs a git repository, and "
                              + workspace.root()
                              + " is in none",
                          "run it inside one, or without --staged"))
              .staged();
      return check(
          call,
          call.request(view, call.arguments().words()).on(staged),
          onDisk.on(staged, !call.has(Option.NO_GIT)));
    }
  }

  private static int check(Invocation call, Checker.Request request) {
    return check(call, request, call.histories());
  }

  private static int check(Invocation call, Checker.Request request, Histories histories) {
    try (histories) {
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

  private static int accept(Invocation call, Checker.Acceptance acceptance) {
    Checker.Result result = acceptance.after();
    if (result.selection().isEmpty()) {
      call.noteEmpty(result.selection().workspace());
    }
    boolean written = call.propose(acceptance.plan());
    if (call.arguments().json()) {
      call.console().json(new ValidatePrinter(call, result).json());
    } else if (written) {
      String kept =
          acceptance.kept() > 0
              ? ", and kept " + acceptance.kept() + " that this run did not check"
              : "";
      call.console()
          .line(
              "Accepted "
                  + Words.count(result.baselined(), "finding")
                  + " in "
                  + call.display(Baseline.file(call.workspace()))
                  + kept
                  + ". Commit it; only new findings are reported from now on.");
    }
    return FINE;
  }

  public static int print(Invocation call, Checker.Result result) {
    new ValidatePrinter(call, result).print();
    return status(call, result);
  }
}
