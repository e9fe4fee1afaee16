package mdm.document.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mdm.io.Words;

/**
 * Finds texts that are alike through an index of their rarer terms, never by comparing all pairs.
 */
public final class Similarity {
  /** A term in more texts than this names no particular neighbour. */
  private static final int COMMON = 40;

  private static final int CANDIDATES = 5;
  private static final int SHINGLE = 5;
  private static final int SKETCH = 96;
  private static final Set<String> STOP_WORDS =
      Set.of(
          "a an and any are as at be by for from in into is it its of on or that the this to use used user using when with you your asks skill"
              .split(" "));

  /** Another text, by its index, and the share of their terms that the two have in common. */
  public record Match(int other, double score) {}

  private final List<int[]> texts;
  private final Map<Integer, List<Integer>> holders = new HashMap<>();

  /** Each text is given as its sorted, hashed terms. */
  public Similarity(List<int[]> texts) {
    this.texts = texts;
    for (int i = 0; i < texts.size(); i++) {
      for (int term : texts.get(i)) {
        List<Integer> list = holders.computeIfAbsent(term, unused -> new ArrayList<>(1));
        if (list.size() <= COMMON) {
          list.add(i);
        }
      }
    }
  }

  /** The closest of the texts that {@code eligible} lets in. */
  public Optional<Match> nearest(int[] terms, IntPredicate eligible) {
    Map<Integer, Integer> votes = new TreeMap<>();
    for (int term : terms) {
      List<Integer> list = holders.getOrDefault(term, List.of());
      // A common term still votes for its first few holders, or forty copies would hide each other.
      (list.size() > COMMON ? list.subList(0, 2) : list)
          .forEach(other -> votes.merge(other, 1, Integer::sum));
    }
    return votes.entrySet().stream()
        .filter(vote -> eligible.test(vote.getKey()))
        .sorted(Map.Entry.<Integer, Integer>comparingByValue().reversed())
        .limit(CANDIDATES)
        .map(vote -> new Match(vote.getKey(), overlap(terms, texts.get(vote.getKey()))))
        .max(Comparator.comparingDouble(Match::score));
  }

  private static double overlap(int[] a, int[] b) {
    long shared = Arrays.stream(a).filter(term -> Arrays.binarySearch(b, term) >= 0).count();
    return (double) shared / (a.length + b.length - shared);
  }

  /** The words that carry a short text's meaning. */
  public static int[] keywords(String text) {
    return words(text).stream()
        .filter(word -> !STOP_WORDS.contains(word))
        .mapToInt(
            word -> (word.endsWith("s") ? word.substring(0, word.length() - 1) : word).hashCode())
        .distinct()
        .sorted()
        .toArray();
  }

  /** A fixed-size sample of a long text's five-word phrases; alike texts draw alike samples. */
  public static int[] phrases(String text) {
    List<String> words = words(text);
    int[] hashes =
        IntStream.rangeClosed(0, words.size() - SHINGLE)
            .map(
                at ->
                    Integer.rotateLeft(words.subList(at, at + SHINGLE).hashCode() * 0x9E3779B9, 15)
                        * 0x85EBCA6B)
            .sorted()
            .toArray();
    return Arrays.stream(hashes).distinct().limit(SKETCH).toArray();
  }

  /** Lower-case words. In scripts written without spaces, each character is one. */
  public static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      boolean alone = c >= 0x3040 && c <= 0x9FFF;
      if (alone || !Character.isLetterOrDigit(c)) {
        if (at > start) {
          words.add(Words.lower(text.substring(start, at)));
        }
        if (alone) {
          words.add(String.valueOf(c));
        }
        start = at + 1;
      }
    }
    return words;
  }
}
