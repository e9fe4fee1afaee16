package mdm.reference.lookup;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Anchors;
import mdm.document.markdown.Markdown;
import mdm.io.Lazy;
import mdm.io.Words;
import mdm.io.cache.Codec;

/**
 * What a file has in place of a heading that it lacks. Each index is made once, when first needed.
 */
final class NearHeadings {
  private static final double CLOSE_ENOUGH = 0.35;

  /** Among more, a guess would cost much and be worth little. */
  private static final int MOST_HEADINGS = 1000;

  private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern ENDING = Pattern.compile("(ing|s)$");
  private static final Set<String> FILLERS =
      Set.of("", "a", "an", "the", "of", "for", "to", "in", "and", "use", "with");

  private record Title(String text, String letters, Set<String> stems) {
    Title(String text) {
      this(
          text,
          Anchors.letters(text),
          Stream.of(BETWEEN_WORDS.split(Words.lower(text)))
              .filter(word -> !FILLERS.contains(word) && !word.matches("\\d+"))
              .map(word -> ENDING.matcher(word).replaceFirst(""))
              .collect(Collectors.toSet()));
    }

    /** Nothing, unless one has every word of the other: a shared "management" alone is no sign. */
    double likeness(Title other) {
      if (Words.nearest(letters, List.of(other.letters), Math.min(2, text.length() / 4))
          .isPresent()) {
        return 1;
      }
      long shared = other.stems.stream().filter(stems::contains).count();
      boolean holdsAll = shared > 0 && shared == Math.min(stems.size(), other.stems.size());
      return holdsAll ? shared / (double) Math.max(stems.size(), other.stems.size()) : 0;
    }
  }

  private final Document document;
  private final Lazy<List<Title>> titles;
  private final Lazy<Map<String, List<String>>> anchorsByLetters;
  private final Lazy<Set<String>> onlyInCode = new Lazy<>(this::findInCode);

  NearHeadings(Document document, List<String> anchors) {
    this.document = document;
    titles =
        new Lazy<>(
            () ->
                document.markdown().headings().size() > MOST_HEADINGS
                    ? List.of()
                    : document.markdown().headings().stream()
                        .map(Markdown.Heading::title)
                        .filter(title -> title.length() < 200)
                        .map(Title::new)
                        .toList());
    anchorsByLetters =
        new Lazy<>(
            () -> anchors.stream().distinct().collect(Collectors.groupingBy(Anchors::letters)));
  }

  List<String> anchorsSpelledLike(String letters) {
    return anchorsByLetters.get().getOrDefault(letters, List.of());
  }

  boolean isInCode(String letters) {
    return onlyInCode.get().contains(letters);
  }

  private Set<String> findInCode() {
    Set<String> found =
        document.markdown().code().stream()
            .flatMap(code -> code.span().of(document.text()).lines())
            .filter(line -> line.startsWith("##"))
            .map(Anchors::letters)
            .collect(Collectors.toCollection(HashSet::new));
    document
        .markdown()
        .headings()
        .forEach(heading -> found.remove(Anchors.letters(heading.title())));
    return found;
  }

  Optional<String> nearest(String title) {
    return document
        .recall(
            "nearest " + title,
            Codec.TEXTS,
            () -> {
              Title wanted = new Title(title);
              return titles.get().stream()
                  .map(other -> Map.entry(other.text(), wanted.likeness(other)))
                  .max(Map.Entry.comparingByValue())
                  .filter(best -> best.getValue() >= CLOSE_ENOUGH)
                  .map(Map.Entry::getKey)
                  .stream()
                  .toList();
            })
        .stream()
        .findFirst();
  }
}
