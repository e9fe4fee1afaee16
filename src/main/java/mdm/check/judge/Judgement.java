package mdm.check.judge;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.check.rule.JudgedRule;
import mdm.check.score.Pillar;
import mdm.check.score.Scorecard;
import mdm.document.text.Span;
import mdm.io.Json;
import mdm.io.Words;

/**
 * What stands of a model's answer.
 *
 * @param dropped how many findings quoted words that are not in the file
 */
public record Judgement(
    Dossier dossier, List<JudgedRule.Remark> remarks, int dropped, List<Scorecard.Score> scores) {
  private static final int LONGEST_QUOTE = 4000;

  static Judgement of(Dossier dossier, Json answer) {
    List<Json> findings = answer.children("findings");
    List<JudgedRule.Remark> remarks =
        findings.stream().flatMap(finding -> remark(dossier, finding).stream()).toList();
    List<Scorecard.Score> scores = new ArrayList<>();
    for (Json score : answer.children("pillars")) {
      int points = score.integer("score", -1);
      Stream.of(Pillar.values())
          .filter(
              pillar ->
                  points >= 0
                      && points <= 5
                      && pillar.name().equalsIgnoreCase(score.string("name").orElse("")))
          .forEach(
              pillar ->
                  scores.add(
                      new Scorecard.Score(
                          pillar,
                          points,
                          points == 0 ? Scorecard.Basis.NOT_APPLICABLE : Scorecard.Basis.JUDGED,
                          Words.oneLine(score.string("reason").orElse("")) + " (model-judged)",
                          List.of())));
    }
    return new Judgement(dossier, remarks, findings.size() - remarks.size(), scores);
  }

  private static Optional<JudgedRule.Remark> remark(Dossier dossier, Json finding) {
    return dossier.documents().stream()
        .filter(document -> dossier.pathOf(document).equals(finding.string("file").orElse("")))
        .findFirst()
        .flatMap(
            document ->
                find(document.text(), finding.string("quote").orElse("").strip())
                    .map(
                        span ->
                            new JudgedRule.Remark(
                                "judge-" + finding.string("kind").orElse(""),
                                dossier.name(),
                                document,
                                span,
                                Words.oneLine(finding.string("problem").orElse(""))
                                    .replaceFirst("\\.$", ""),
                                finding.string("replacement").orElse(""))));
  }

  /** Word for word, however the lines are broken. */
  private static Optional<Span> find(String text, String quote) {
    return quote.isEmpty() || quote.length() > LONGEST_QUOTE
        ? Optional.empty()
        : Pattern.compile(
                Stream.of(quote.split("\\s+")).map(Pattern::quote).collect(joining("\\s+")))
            .matcher(text)
            .results()
            .findFirst()
            .map(found -> new Span(found.start(), found.end()));
  }
}
