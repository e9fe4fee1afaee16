package mdm.cli.command.review;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mdm.check.Checker;
import mdm.check.Tally;
import mdm.check.rule.Severity;
import mdm.check.score.Pillar;
import mdm.check.score.Scorecard;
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
import mdm.output.Tables;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** review: advice by priority, and scorecards. */
public final class ReviewCommand implements Command {
  private static final String CAVEAT =
      "Scores are a heuristic over the text; they do not measure how an agent behaves.";

  @Override
  public Syntax syntax() {
    return new Syntax(
        "review",
        "[NAME|PATH...]",
        "text concise json github sarif markdown",
        Option.SCOPE,
        Option.PROFILE,
        Option.SCORECARD,
        Option.STRICT,
        Option.NO_GIT,
        Option.NO_BASELINE);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Checker.Result result;
    try (Histories histories = call.histories()) {
      result =
          new Checker(call.request(call.projectView(), call.arguments().words()), histories)
              .review();
    }
    List<Scorecard> cards =
        call.has(Option.SCORECARD) ? Scorecard.of(result.selection()) : List.of();
    if (call.arguments().json()) {
      call.console().json(json(call, result, cards));
    } else {
      print(call, result, cards);
    }
    return result.tally().fails(call.has(Option.STRICT)) ? FOUND_ERRORS : FINE;
  }

  private static Json json(Invocation call, Checker.Result result, List<Scorecard> cards) {
    Json json =
        JsonFormat.of(
            result,
            (finding, keys) ->
                keys.put("priority", finding.severity().priority())
                    .put("quote", finding.excerpt().quote()));
    if (result.baselined() > 0) {
      json.put("baselined", result.baselined());
    }
    return call.has(Option.SCORECARD)
        ? json.put("note", CAVEAT).putAll("scorecards", cards, card -> json(call, card))
        : json;
  }

  private static void print(Invocation call, Checker.Result result, List<Scorecard> cards) {
    Console console = call.console();
    FindingFormat format = FindingFormat.named(call.arguments().format());
    format.print(
        new Printout(
            call.workspace(), result.findings(), Severity::priority, call.has(Option.VERBOSE)),
        console);
    for (Scorecard card : cards) {
      switch (call.arguments().format()) {
        case "markdown" -> markdown(console, card);
        case "text" -> text(console, card);
        default -> format.remark(console, card.name() + ": " + verdict(card));
      }
    }
    if (!cards.isEmpty()) {
      format.remark(console, CAVEAT);
    }
    Tally tally = result.tally();
    format.remark(
        console,
        "Reviewed "
            + result.selection().describe()
            + ": "
            + (result.findings().isEmpty()
                ? Ink.GREEN.on("nothing to advise")
                : tally.errors() + " P0, " + tally.warnings() + " P1, " + tally.advice() + " P2")
            + Levels.baselined(result)
            + ".");
  }

  private static String verdict(Scorecard card) {
    return card.total()
        + "/25, "
        + card.band()
        + (card.scores().stream().allMatch(Scorecard.Score::isScored)
            ? ""
            : " (scaled from what could be scored)");
  }

  private static String title(Pillar pillar) {
    return pillar.name().charAt(0) + Words.id(pillar).substring(1);
  }

  private static String points(Scorecard.Score score) {
    return score.isScored() ? score.points() + "/5" : " - ";
  }

  private static String quote(Scorecard.Quote quote) {
    return "line " + quote.line() + ": " + Words.shorten(quote.text(), 140);
  }

  private static void text(Console console, Scorecard card) {
    console.line(Ink.BOLD.on(card.name() + ": " + verdict(card)));
    for (Scorecard.Score score : card.scores()) {
      console.wrapped(
          "  "
              + Columns.pad(title(score.pillar()), 15)
              + (score.points() >= 4 ? Ink.GREEN : Ink.YELLOW).on(points(score))
              + "  ",
          score.reason());
      score.evidence().forEach(quote -> console.fitted(" ".repeat(22) + Ink.DIM.on(quote(quote))));
    }
    if (!card.weakest().isEmpty()) {
      console.wrapped("  Likely failure: ", card.weakest().get(0).failure());
    }
    for (Pillar pillar : card.weakest()) {
      console.blank();
      console.line("  " + Ink.CYAN.on("To paste, for " + Words.id(pillar) + ":"));
      pillar.block().lines().forEach(line -> console.line(line.isEmpty() ? "" : "    " + line));
    }
    console.blank();
  }

  private static void markdown(Console console, Scorecard card) {
    console.line("## " + Tables.escape(card.name()) + ": " + verdict(card));
    Tables.markdown(
        console,
        List.of("Pillar", "Score", "Why", "Evidence"),
        card.scores().stream()
            .map(
                score ->
                    List.of(
                        title(score.pillar()),
                        points(score),
                        score.reason(),
                        score.evidence().stream().map(ReviewCommand::quote).collect(joining("; "))))
            .toList());
    if (!card.weakest().isEmpty()) {
      console.raw("Likely failure: " + card.weakest().get(0).failure() + "\n\n");
    }
    card.weakest().forEach(pillar -> console.raw("```markdown\n" + pillar.block() + "```\n\n"));
  }

  private static Json json(Invocation call, Scorecard card) {
    return Json.object()
        .put("name", card.name())
        .put("file", call.display(card.file()))
        .put("total", card.total())
        .put("band", card.band())
        .putAll(
            "pillars",
            card.scores(),
            score -> {
              Json json =
                  Json.object()
                      .put("name", Words.id(score.pillar()))
                      .put("reason", score.reason())
                      .putAll(
                          "evidence",
                          score.evidence(),
                          quote ->
                              Json.object().put("line", quote.line()).put("text", quote.text()));
              return score.isScored()
                  ? json.put("score", score.points())
                  : json.putObject("score", null);
            })
        .put("likely_failure", card.weakest().isEmpty() ? null : card.weakest().get(0).failure())
        .putStrings("blocks", card.weakest().stream().map(Pillar::block).toList());
  }
}
