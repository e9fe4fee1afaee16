package mdm.cli;

import java.util.List;
import java.util.stream.Stream;
import mdm.check.Explanation;
import mdm.check.Profile;
import mdm.check.Rule;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;

/** explain: why a rule exists. */
final class ExplainCommand {
  private ExplainCommand() {}

  static int run(Session session) {
    String word = Words.lower(session.arguments().word(0).orElse(""));
    List<Rule> rules =
        Stream.of(Rule.values()).filter(rule -> word.isEmpty() || rule.isNamedBy(word)).toList();
    if (rules.isEmpty()) {
      throw new Refusal(
          "there is no rule '" + word + "'",
          Words.nearest(word, Rule.ids(), 4)
              .map(id -> "did you mean '" + id + "'?")
              .orElse("list them with: mdm explain"));
    }
    Console console = session.console();
    if (session.arguments().json()) {
      console.json(
          Json.versioned()
              .putAll(
                  "rules",
                  rules,
                  rule ->
                      Json.object()
                          .put("id", rule.id())
                          .put("severity", rule.severity().id())
                          .put("summary", rule.summary())
                          .put("why", Explanation.of(rule).why())));
    } else if (session.arguments().format().equals("markdown")) {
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
                      + Ink.of(rule.severity()).on(Columns.pad(level(rule), 9))
                      + rule.summary()));
    } else {
      page(console, Explanation.of(rules.get(0)));
    }
    return Mdm.FINE;
  }

  private static String level(Rule rule) {
    return rule.family().equals("style") ? rule.severity().priority() : rule.severity().id();
  }

  private static void page(Console console, Explanation explanation) {
    Rule rule = explanation.rule();
    console.line(
        Ink.BOLD.on(rule.id())
            + " ("
            + Ink.of(rule.severity()).on(level(rule))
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
