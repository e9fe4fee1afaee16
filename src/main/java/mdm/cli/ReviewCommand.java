package mdm.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Consumer;
import mdm.check.Finding;
import mdm.check.Pillar;
import mdm.check.Reviewer;
import mdm.check.Scorecard;
import mdm.check.Selection;
import mdm.check.Severity;
import mdm.history.Histories;
import mdm.io.Json;
import mdm.io.Words;

/** review: advice by priority, and scorecards. */
final class ReviewCommand {
  private static final String CAVEAT =
      "Scores are a heuristic over the text; they do not measure how an agent behaves.";

  private ReviewCommand() {}

  static int run(Session session) {
    Selection selection =
        Selection.of(
            session.existingWorkspace(),
            new Selection.Request(session.type(), session.scopes(), session.arguments().words()));
    List<Finding> findings;
    try (Histories histories = session.histories()) {
      findings = Reviewer.run(selection, ValidateCommand.profile(session), histories);
    }
    List<Scorecard> cards = session.has(Option.SCORECARD) ? Scorecard.of(selection) : List.of();
    Console console = session.console();
    Tally tally = Tally.of(findings);
    String format = session.arguments().format();
    if (format.equals("json")) {
      Json json = FindingFormats.json(session, selection, findings);
      console.json(
          session.has(Option.SCORECARD)
              ? json.put("note", CAVEAT).putAll("scorecards", cards, card -> json(session, card))
              : json);
      return tally.exit(session.has(Option.STRICT));
    }
    boolean prose = format.equals("text") || format.equals("markdown");
    FindingFormats.print(session, findings, Severity::priority);
    Consumer<String> say = prose ? console::line : console::note;
    for (Scorecard card : cards) {
      if (format.equals("markdown")) {
        markdown(console, card);
      } else if (prose) {
        text(console, card);
      } else {
        say.accept(card.name() + ": " + verdict(card));
      }
    }
    if (!cards.isEmpty()) {
      say.accept(CAVEAT);
    }
    say.accept(
        "Reviewed "
            + Tally.checked(selection)
            + ": "
            + (findings.isEmpty()
                ? Ink.GREEN.on("nothing to advise")
                : tally.errors() + " P0, " + tally.warnings() + " P1, " + tally.advice() + " P2")
            + ".");
    return tally.exit(session.has(Option.STRICT));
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

  private static Json json(Session session, Scorecard card) {
    return Json.object()
        .put("name", card.name())
        .put("file", session.display(card.file()))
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
