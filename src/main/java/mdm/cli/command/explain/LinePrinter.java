package mdm.cli.command.explain;

import java.util.List;
import mdm.check.Explained;
import mdm.check.rule.Finding;
import mdm.io.Json;
import mdm.io.Words;
import mdm.output.Levels;
import mdm.reference.judge.Decision;
import mdm.reference.judge.Reason;
import mdm.term.Console;
import mdm.term.Ink;

/** Shows why each mention on one line was or was not reported. */
final class LinePrinter {
  private final Console console;
  private final String file;
  private final int line;
  private final List<Explained> mentions;

  LinePrinter(Console console, String file, int line, List<Explained> mentions) {
    this.console = console;
    this.file = file;
    this.line = line;
    this.mentions = mentions;
  }

  void json() {
    console.json(
        Json.versioned()
            .put("file", file)
            .put("line", line)
            .putAll("mentions", mentions, LinePrinter::json));
  }

  private static Json json(Explained mention) {
    Decision decision = mention.decision();
    return Json.object()
        .put("target", decision.facts().written())
        .put("column", mention.column())
        .putStrings("facts", decision.facts().found().stream().map(Words::id).toList())
        .put("reason", Words.id(decision.reason()))
        .put("why", decision.reason().sentence())
        .put("rule", mention.finding().map(finding -> finding.rule().id()).orElse(null))
        .put("severity", mention.finding().map(finding -> finding.severity().id()).orElse(null))
        .put("baselined", mention.baselined())
        .put("only_when_named", mention.onlyWhenNamed());
  }

  void text() {
    if (mentions.isEmpty()) {
      console.line(file + ":" + line + " holds nothing that mdm takes for a reference.");
    }
    for (Explained mention : mentions) {
      Reason reason = mention.decision().reason();
      if (mentions.indexOf(mention) > 0) {
        console.blank();
      }
      console.line(
          Ink.DIM.on(file + ":" + line + ":" + mention.column())
              + " "
              + Ink.BOLD.on(mention.decision().facts().written()));
      mention.decision().facts().found().forEach(fact -> console.line("  - " + fact.sentence()));
      console.line("  " + Words.id(reason) + ": " + reason.sentence() + ".");
      console.line("  " + outcome(mention));
    }
  }

  private static String outcome(Explained mention) {
    Finding finding = mention.finding().orElse(null);
    if (finding == null) {
      return mention.decision().isReported()
          ? "Not reported, because a comment or a setting switches it off."
          : "Not reported.";
    }
    String label =
        Levels.ink(finding.severity()).on(finding.severity().id())
            + "["
            + finding.rule().id()
            + "]";
    return verdict(mention) + " as " + label + ": " + finding.message();
  }

  private static String verdict(Explained mention) {
    if (mention.baselined()) {
      return "Accepted by the baseline";
    }
    return mention.onlyWhenNamed()
        ? "A plain validate leaves this file out. Given its name, validate reports this"
        : "Reported";
  }
}
