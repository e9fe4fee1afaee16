package mdm.cli.command.review;

import static java.util.stream.Collectors.joining;

import java.util.List;
import mdm.check.score.Pillar;
import mdm.check.score.Scorecard;
import mdm.cli.args.Option;
import mdm.cli.command.Invocation;
import mdm.io.Json;
import mdm.io.Words;
import mdm.output.FindingFormat;
import mdm.output.Tables;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Scorecards, in each format. */
record ScorecardPrinter(Invocation call, List<Scorecard> cards) {
  private static final String CAVEAT =
      "Scores are a heuristic over the text; they do not measure how an agent behaves.";

  boolean advises() {
    return cards.stream().anyMatch(card -> !card.weakest().isEmpty() || card.unfinished() != null);
  }

  void print(FindingFormat format) {
    Console console = call.console();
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
  }

  private static String verdict(Scorecard card) {
    Scorecard.Quote unfinished = card.unfinished();
    Scorecard before = card.before();
    long scored = card.scores().stream().filter(Scorecard.Score::isScored).count();
    return (card.isRated() ? card.total() + "/25, " + card.band() : card.band())
        + (unfinished != null
            ? " (unfinished at line " + unfinished.line() + ")"
            : !card.isRated()
                ? " (counting can score too little of it; try --judge)"
                : scored < card.scores().size()
                    ? " (scaled from " + Words.count(scored, "pillar") + ")"
                    : "")
        + (before == null
            ? ""
            : "; was " + (before.isRated() ? before.total() + "/25" : before.band()));
  }

  private static String title(Pillar pillar) {
    return pillar.name().charAt(0) + Words.id(pillar).substring(1);
  }

  private static String points(Scorecard.Score score) {
    return score.isScored()
        ? score.points() + "/5"
        : score.basis() == Scorecard.Basis.NOT_APPLICABLE ? "n/a" : " ? ";
  }

  private static String reason(Scorecard card, Scorecard.Score score) {
    return score.reason()
        + card.earlier(score.pillar())
            .filter(old -> old.points() != score.points())
            .map(old -> " (was " + points(old).strip() + ")")
            .orElse("");
  }

  private static String quote(Scorecard.Quote quote) {
    return "line " + quote.line() + ": " + Words.shorten(quote.text(), 140);
  }

  private static void text(Console console, Scorecard card) {
    console.wrapped("", Ink.BOLD.on(card.name() + ": " + verdict(card)));
    for (Scorecard.Score score : card.scores()) {
      Ink ink = !score.isScored() ? Ink.DIM : score.points() >= 4 ? Ink.GREEN : Ink.YELLOW;
      console.wrapped(
          "  " + Columns.pad(title(score.pillar()), 15) + ink.on(points(score)) + "  ",
          reason(card, score));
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
                        reason(card, score),
                        score.evidence().stream()
                            .map(ScorecardPrinter::quote)
                            .collect(joining("; "))))
            .toList());
    if (!card.weakest().isEmpty()) {
      console.raw("Likely failure: " + card.weakest().get(0).failure() + "\n\n");
    }
    card.weakest().forEach(pillar -> console.raw("```markdown\n" + pillar.block() + "```\n\n"));
  }

  Json addTo(Json json) {
    return call.has(Option.SCORECARD)
        ? json.put("note", CAVEAT).putAll("scorecards", cards, this::json)
        : json;
  }

  private Json json(Scorecard card) {
    Scorecard before = card.before();
    return Json.object()
        .put("name", card.name())
        .put("file", call.display(card.file()))
        .put("total", card.total())
        .put("band", card.band())
        .put("unfinished", card.unfinished() != null)
        .putAll(
            "pillars",
            card.scores(),
            score -> {
              Json json =
                  Json.object()
                      .put("name", Words.id(score.pillar()))
                      .put("reason", score.reason())
                      .put("basis", Words.id(score.basis()))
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
        .putStrings("blocks", card.weakest().stream().map(Pillar::block).toList())
        .putObject("before", before == null ? null : json(before));
  }
}
