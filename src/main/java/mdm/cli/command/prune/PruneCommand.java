package mdm.cli.command.prune;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import mdm.check.Checker;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.io.Refusal;
import mdm.library.Workspace;
import mdm.prune.Pruner;
import mdm.prune.Window;

/** prune: says what to retire, repair and merge, and with --apply acts on it. */
public final class PruneCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "prune",
        "",
        "text json markdown",
        Option.SCOPE,
        Option.SINCE_PERIOD,
        Option.AS_OF,
        Option.NO_GIT,
        Option.NO_CACHE,
        Option.NO_USAGE,
        Option.APPLY,
        Option.DRY_RUN);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    boolean applies = call.has(Option.APPLY);
    if (applies && !call.has(Option.YES) && !call.has(Option.DRY_RUN) && !call.canPrompt()) {
      throw new Refusal(
          "--apply asks about each skill, and there is no terminal",
          "add --yes to archive every skill whose verdict is prune");
    }
    Window window = window(call);
    Pruner.Result result;
    try (Histories histories = call.histories()) {

      result =
          weigh(
              call,
              window,
              new Checker(call.request(call.projectView(), List.of()), histories).citations(),
              histories);
    }
    PrunePrinter printer = new PrunePrinter(call, result);
    if (applies && call.canPrompt()) {
      new PruneChoices(call, result, printer).ask();
    } else {
      printer.print();
      if (applies) {
        new PruneChoices(call, result, printer).archiveTheSure();
      }
    }
    return FINE;
  }

  /** The period that the options ask for. */
  public static Window window(Invocation call) {
    if (!call.type().isSkill()) {
      throw new Refusal(
          call.arguments().action().word() + " is for skills",
          "leave out '" + call.type().name() + "'");
    }
    Workspace workspace = call.workspace();
    return Window.of(
        call.arguments()
            .value(Option.SINCE_PERIOD)
            .orElse(requireNonNullElse(workspace.settings().prunePeriod(), "90d")),
        call.arguments().value(Option.AS_OF).orElse(null),
        workspace.environment().now());
  }

  public static Pruner.Result weigh(
      Invocation call, Window window, Checker.Result checked, Histories histories) {
    Pruner.Result result =
        Pruner.run(
            call.projectView(), checked.stale(), histories, window, !call.has(Option.NO_USAGE));
    if (result.assessments().isEmpty()) {
      call.noteEmpty(result.catalogue().workspace());
    }
    return result;
  }
}
