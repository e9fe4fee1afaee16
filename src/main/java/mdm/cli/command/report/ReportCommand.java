package mdm.cli.command.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.check.Checker;
import mdm.check.Trend;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.OutputFile;
import mdm.cli.command.prune.PruneCommand;
import mdm.document.markdown.Markdown;
import mdm.git.Histories;
import mdm.io.Cache;
import mdm.io.Environment;
import mdm.io.Hashes;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.output.html.Report;
import mdm.prune.Advice;
import mdm.prune.Window;
import mdm.term.Browser;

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
        Option.NO_CACHE,
        Option.NO_USAGE,
        Option.OPEN,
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
    if (file.isEmpty() && call.console().isTerminal() && !call.has(Option.OPEN)) {
      throw new Refusal(
          "report writes an HTML page, and needs a file for it",
          "for example: mdm report -o skills.html, or mdm report --open");
    }
    Window window = PruneCommand.window(call);
    String page;
    try (Histories histories = call.histories()) {
      Checker.Request request = call.request(call.projectView(), List.of());
      Checker.Result checked = new Checker(request, histories).validate();
      page =
          Report.html(
              checked.findings(),
              new Advice(PruneCommand.weigh(call, window, checked, histories), call.whereabouts()),
              Trend.of(request, checked, histories, window.start(), window.end()),
              histories.of(call.workspace().tree().real(call.workspace().root())).orElse(null));
    }
    if (call.has(Option.OPEN) && !call.has(Option.DRY_RUN)) {
      return open(call, file.filter(named -> !named.isStream()), page.getBytes(UTF_8));
    }
    if (file.isEmpty()) {
      call.console().raw(page);
    } else if (call.has(Option.DRY_RUN)) {
      call.checkDelivery(file.get(), page.getBytes(UTF_8));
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

  /** With no file named, the page goes into the cache. */
  private static int open(Invocation call, Optional<OutputFile> file, byte[] page) {
    Environment environment = call.workspace().environment();
    Path path =
        file.map(OutputFile::path)
            .orElse(
                environment
                    .cacheFolder()
                    .resolve("reports")
                    .resolve(Hashes.of(call.workspace().root().toString()) + ".html"));
    file.ifPresentOrElse(named -> call.deliver(named, page), () -> Cache.write(path, page));
    call.commit();
    if (!Files.exists(path)) {
      throw new Refusal("cannot write the page to " + path, "name a file with -o");
    }
    if (!Browser.open(environment, path)) {
      call.console().warn("could not start a browser; set BROWSER, or open " + path + " yourself");
    }
    return FINE;
  }
}
