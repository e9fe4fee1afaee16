package mdm.cli.command.validate;

import java.util.List;
import java.util.Locale;
import mdm.check.Checker;
import mdm.check.Statistic;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.io.Json;
import mdm.output.FindingFormat;
import mdm.output.JsonFormat;
import mdm.output.Levels;
import mdm.output.Printout;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Shows what validate found. */
final class ValidatePrinter {
  private final Invocation call;
  private final Console console;
  private final Checker.Result result;
  private final FindingFormat format;

  ValidatePrinter(Invocation call, Checker.Result result) {
    this.call = call;
    this.result = result;
    console = call.console();
    format = FindingFormat.named(call.arguments().format());
  }

  Json json() {
    Json json = JsonFormat.of(result, (finding, keys) -> keys).put("baselined", result.baselined());
    return !call.has(Option.STATISTICS)
        ? json
        : json.putAll(
            "statistics",
            Statistic.of(result.findings()),
            row ->
                Json.object()
                    .put("rule", row.rule().id())
                    .put("severity", row.severity().id())
                    .put("causes", row.causes())
                    .put("places", row.places())
                    .put("fixable", row.fixable()));
  }

  void print() {
    if (result.selection().isEmpty() && !call.has(Option.QUIET)) {
      call.noteEmpty(result.selection().workspace());
    }
    if (call.arguments().json()) {
      console.json(json());
      return;
    }
    List<Finding> shown = result.findings().stream().filter(this::isShown).toList();
    if (call.has(Option.STATISTICS)) {
      statistics(shown);
    } else {
      format.print(
          new Printout(
              result.selection().workspace(), shown, Severity::id, call.has(Option.VERBOSE)),
          console);
    }
    if (!call.has(Option.QUIET)) {
      summary(shown);
    }
  }

  private boolean isShown(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> true;
      case WARNING -> !call.has(Option.QUIET) || call.has(Option.STRICT);
      case INFO ->
          !call.has(Option.QUIET)
              && (call.has(Option.VERBOSE)
                  || call.has(Option.STATISTICS)
                  || call.arguments().items(Option.SELECT).contains(finding.rule().id()));
    };
  }

  private void statistics(List<Finding> shown) {
    List<Statistic> rows = Statistic.of(shown);
    int widest = Columns.widest(rows, row -> row.rule().id());
    if (!rows.isEmpty()) {
      console.line(Ink.DIM.on("Faults  Places  Fixable  Level    Rule"));
      rows.forEach(
          row ->
              console.fitted(
                  String.format(
                          Locale.ROOT, "%6d  %6d  %7d  ", row.causes(), row.places(), row.fixable())
                      + Levels.ink(row.severity()).on(Columns.pad(row.severity().id(), 9))
                      + Columns.pad(row.rule().id(), widest + 2)
                      + Ink.DIM.on(row.rule().summary())));
      console.blank();
    }
  }

  private void summary(List<Finding> shown) {
    Levels.skipped(result.selection().workspace(), result.skipped(), call.has(Option.VERBOSE))
        .forEach(console::note);
    boolean hasNoFile = result.selection().isEmpty() && !result.selection().hasManifests();
    format.remark(
        console,
        hasNoFile && result.findings().isEmpty()
            ? "Found no " + call.type().noun() + "s, so nothing was checked."
            : "Checked "
                + result.selection().describe()
                + ": "
                + Levels.summary(result.findings())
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
  }
}
