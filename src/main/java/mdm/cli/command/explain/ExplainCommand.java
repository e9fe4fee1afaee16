package mdm.cli.command.explain;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.check.Checker;
import mdm.check.rule.Explanation;
import mdm.check.rule.Profile;
import mdm.check.rule.Rule;
import mdm.check.rules.Rules;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.git.Histories;
import mdm.host.View;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.output.Levels;
import mdm.output.Tables;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** explain: why a rule exists, or why a line was or was not reported. */
public final class ExplainCommand implements Command {
  private static final Pattern PLACE = Pattern.compile("(.+?):(\\d{1,9})(?::\\d+)?:?");

  @Override
  public Syntax syntax() {
    return new Syntax("explain", "[RULE|FILE:LINE]", "text json markdown", Option.NO_GIT);
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return Rules.ids().stream();
  }

  @Override
  public int run(Invocation call) {
    String typed = call.arguments().word(0).orElse("");
    Matcher place = PLACE.matcher(typed);
    if (place.matches()) {
      return explainLine(call, place.group(1), Integer.parseInt(place.group(2)));
    }
    if (typed.contains(".")) {
      throw new Refusal(
          "'" + typed + "' is no rule, and names no line",
          "for a line of a file, write FILE:LINE, as in CLAUDE.md:12");
    }
    String word = Words.lower(typed);
    List<Rule> rules = word.isEmpty() ? Rules.all() : Rules.named(word);
    if (rules.isEmpty()) {
      throw new Refusal(
          "there is no rule '" + word + "'",
          Words.nearest(word, Rules.ids(), 4)
              .map(id -> "did you mean '" + id + "'?")
              .orElse("list them with: mdm explain"));
    }
    Console console = call.console();
    if (call.arguments().json()) {
      console.json(
          Json.versioned()
              .putAll(
                  "rules",
                  rules,
                  rule ->
                      Json.object()
                          .put("id", rule.id())
                          .put("severity", rule.severity().id())
                          .put("opt_in", rule.isOptIn())
                          .put("summary", rule.summary())
                          .put("why", Explanation.of(rule).why())));
    } else if (call.arguments().format().equals("markdown")) {
      console.raw("| Rule | Level | Finds | Why |\n|---|---|---|---|\n");
      rules.forEach(
          rule ->
              console.line(
                  "| `"
                      + rule.id()
                      + "` | "
                      + level(rule)
                      + " | "
                      + Tables.escape(rule.summary())
                      + " | "
                      + Explanation.of(rule).why().replace("|", "\\|")
                      + " |"));
    } else if (rules.size() > 1) {
      int widest = Columns.widest(rules, Rule::id);
      rules.forEach(
          rule ->
              console.fitted(
                  Columns.pad(rule.id(), widest + 2)
                      + Levels.ink(rule.severity()).on(Columns.pad(level(rule), 9))
                      + rule.summary()));
    } else {
      page(console, Explanation.of(rules.get(0)));
    }
    return FINE;
  }

  private static int explainLine(Invocation call, String typed, int line) {
    Path file = call.path(typed);
    if (!call.workspace().tree().isFile(file)) {
      throw new Refusal(typed + " is not a file", "write FILE:LINE, as in CLAUDE.md:12");
    }
    try (Histories histories = call.histories()) {
      Checker checker =
          new Checker(call.request(call.projectView(), List.of(file.toString())), histories);
      LinePrinter printer =
          new LinePrinter(call.console(), call.display(file), line, checker.explain(file, line));
      if (call.arguments().json()) {
        printer.json();
      } else {
        printer.text();
      }
    }
    return FINE;
  }

  private static String level(Rule rule) {
    return rule.isOptIn()
        ? "opt-in"
        : rule.stage() == Rule.Stage.REVIEW ? rule.severity().priority() : rule.severity().id();
  }

  private static void page(Console console, Explanation explanation) {
    Rule rule = explanation.rule();
    console.line(
        Ink.BOLD.on(rule.id())
            + " ("
            + Levels.ink(rule.severity()).on(level(rule))
            + (explanation.profile() == Profile.CLAUDE_CODE
                ? ""
                : ", with --profile " + Words.id(explanation.profile()))
            + "): "
            + rule.summary());
    console.blank();
    Columns.wrap("", explanation.why(), Math.min(100, console.width())).forEach(console::line);
    for (Explanation.Sample sample : explanation.samples()) {
      String role =
          switch (sample.role()) {
            case BAD -> Ink.RED.on("Bad");
            case GOOD -> Ink.GREEN.on("Good");
            case BOTH -> "Given";
            case GONE -> "Once in git";
          };
      console.blank();
      console.line(
          role
              + ": "
              + sample.path()
              + (sample.note().isEmpty() ? "" : " (" + sample.note() + ")"));
      sample.text().lines().forEach(line -> console.line(line.isEmpty() ? "" : "    " + line));
    }
  }
}
