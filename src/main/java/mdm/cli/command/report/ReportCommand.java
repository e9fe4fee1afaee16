package mdm.cli.command.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import mdm.check.Checker;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.OutputFile;
import mdm.cli.command.prune.PruneCommand;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.output.html.Report;
import mdm.prune.Window;

/** report: what validate and prune find, on one page. */
public final class ReportCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "report",
        "",
        "html",
        Option.SCOPE,
        Option.SINCE_PERIOD,
        Option.AS_OF,
        Option.NO_GIT,
        Option.NO_USAGE,
        Option.DRY_RUN,
        Option.DESTINATION);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Optional<OutputFile> file = call.outputFile(Option.DESTINATION);
    if (file.isEmpty() && call.console().isTerminal()) {
      throw new Refusal(
          "report writes an HTML page, and needs a file for it",
          "for example: mdm report -o skills.html");
    }
    Window window = PruneCommand.window(call);
    String page;
    try (Histories histories = call.histories()) {
      Checker.Result checked =
          new Checker(call.request(call.projectView(), List.of()), histories).validate();
      page = Report.html(checked.findings(), PruneCommand.weigh(call, window, checked, histories));
    }
    if (file.isEmpty()) {
      call.console().raw(page);
    } else if (call.has(Option.DRY_RUN)) {
      call.console()
          .note(
              "Dry run: would write "
                  + call.display(file.get().path())
                  + " ("
                  + Words.size(page.getBytes(UTF_8).length)
                  + ").");
    } else {
      call.deliver(file.get(), page.getBytes(UTF_8));
    }
    return FINE;
  }
}
