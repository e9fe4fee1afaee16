package mdm.library;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mdm.document.Document;
import mdm.io.Parallel;
import mdm.io.Words;

/** Ranks entries by where some words stand in them. */
public final class Search {
  private static final double WHOLE_NAME = 20;
  private static final double IN_NAME = 8;
  private static final double IN_DESCRIPTION = 4;
  private static final double AS_PHRASE = 3;

  /** A match, with the line of the text that holds most of the words; 0 and empty if none does. */
  public record Hit(Entry entry, double score, int line, String text) {}

  private final String phrase;
  private final List<String> words;

  public Search(List<String> typed) {
    phrase = Words.fold(Words.oneLine(String.join(" ", typed)));
    words = List.of(phrase.split(" "));
  }

  public List<String> words() {
    return words;
  }

  public List<Hit> among(List<Entry> entries) {
    return Parallel.map(entries, this::match).stream()
        .flatMap(Optional::stream)
        .sorted(Comparator.comparingDouble(hit -> -hit.score()))
        .toList();
  }

  private Optional<Hit> match(Entry entry) {
    Document document = entry.document();
    String name = Words.fold(entry.name());
    String description = Words.fold(entry.description());
    String body = Words.fold(document.body().of(document.text()));
    double score =
        name.equals(phrase)
            ? WHOLE_NAME
            : words.size() > 1 && (description + body).contains(phrase) ? AS_PHRASE : 0;
    for (String word : words) {
      // However often the text repeats a word, that counts for less than the description.
      double inBody = weight(body, word);
      double own =
          IN_NAME * Math.min(1, weight(name, word))
              + IN_DESCRIPTION * Math.min(1, weight(description, word))
              + 2 * inBody / (inBody + 3);
      if (own == 0) {
        return Optional.empty();
      }
      score += own;
    }
    return Optional.of(withLine(entry, score));
  }

  /** How often the word stands there. In the middle of another word it counts little. */
  private static double weight(String text, String word) {
    double weight = 0;
    for (int at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length())) {
      weight += at > 0 && Character.isLetter(text.charAt(at - 1)) ? 0.1 : 1;
    }
    return weight;
  }

  private Hit withLine(Entry entry, double score) {
    Document document = entry.document();
    Hit best = new Hit(entry, score, 0, "");
    double most = 0;
    for (int line = document.lines().lineOf(document.body().start());
        line <= document.lines().count();
        line++) {
      String text = document.lines().span(line).of(document.text());
      String folded = Words.fold(text);
      double held = words.stream().mapToDouble(word -> Math.min(1, weight(folded, word))).sum();
      if (held > most) {
        most = held;
        best = new Hit(entry, score, line, Words.oneLine(text));
      }
    }
    return best;
  }
}
