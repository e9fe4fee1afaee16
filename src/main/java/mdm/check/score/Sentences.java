package mdm.check.score;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.io.Words;

/** The sentences of a prompt. A string of keywords is none, so it earns nothing. */
final class Sentences {
  private static final Pattern GLUE =
      Pattern.compile(
          "(?i)\\b(the|a|an|to|it|you|your|that|this|in|of|for|at|with|is|are|as|or|and|every|each|any\\w*)\\b");
  private static final Pattern END = Pattern.compile("(?<=[.!?])\\s+(?=[A-Z])");

  /** {@code context} is the heading and the lead-in above it, which may say when it holds. */
  private record Sentence(Scorecard.Quote quote, String context) {}

  private final List<Sentence> all = new ArrayList<>();

  Sentences(Document document) {
    String text = document.text();
    for (Markdown.Prose prose : document.markdown().prose()) {
      Markdown.Prose intro = prose.intro();
      String context =
          document
                  .markdown()
                  .headingAbove(prose.span().start())
                  .map(Markdown.Heading::title)
                  .orElse("")
              + " "
              + (intro == null ? "" : Words.oneLine(intro.span().of(text)));
      for (String sentence : END.split(Words.oneLine(prose.span().of(text)))) {
        int words = sentence.split(" ").length;
        if (words >= 4
            && words < 100
            && GLUE.matcher(sentence).results().count() * 15 >= words
            && sentence.chars().filter(c -> c == ',').count() * 3 < words
            && !sentence.startsWith("#")) {
          all.add(
              new Sentence(
                  new Scorecard.Quote(document.lines().lineOf(prose.span().start()), sentence),
                  context));
        }
      }
    }
  }

  List<Scorecard.Quote> saying(Pattern... signs) {
    return all.stream()
        .map(Sentence::quote)
        .filter(quote -> Stream.of(signs).allMatch(sign -> sign.matcher(quote.text()).find()))
        .toList();
  }

  /** Those with the sign, where they or what leads into them also give the time. */
  List<Scorecard.Quote> sayingWhen(Pattern sign, Pattern time) {
    return all.stream()
        .filter(
            sentence ->
                sign.matcher(sentence.quote().text()).find()
                    && time.matcher(sentence.context() + " " + sentence.quote().text()).find())
        .map(Sentence::quote)
        .toList();
  }

  boolean areRepetitive() {
    return all.size() >= 6
        && all.stream().map(sentence -> sentence.quote().text()).distinct().count() * 3
            < all.size() * 2L;
  }
}
