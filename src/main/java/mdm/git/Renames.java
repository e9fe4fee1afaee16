package mdm.git;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.FileKinds;
import mdm.io.PathText;
import org.eclipse.jgit.lib.ObjectId;
import org.jspecify.annotations.Nullable;

/** Pairs the files that one change removed with those that it added. */
final class Renames {
  private static final double SAME_FILE = 0.5;
  private static final double SAME_BODY = 0.4;
  private static final int MOST_COMPARED = 200;
  private static final Pattern COMMENT =
      Pattern.compile("\\s*+(?:(?:#|//|--(?!-)|;).*+|(?s:/\\*.*?\\*/|<!--.*?-->|\"\"\".*?\"\"\"))");
  private static final ObjectId EMPTY =
      ObjectId.fromString("e69de29bb2d1d6434b8b29ae775ad8c2e48c5391");

  /** The other end of a rename. */
  record Match(String path, boolean certain) {}

  private final Map<String, ObjectId> removed;
  private final Map<String, ObjectId> added;
  private final Function<ObjectId, String> content;
  private final Map<ObjectId, List<String>> addedById = new HashMap<>();
  private final Map<ObjectId, List<String>> removedById = new HashMap<>();
  private final Map<ObjectId, Map<String, Integer>> lines = new HashMap<>();
  private @Nullable Renames reversed;

  /** {@code content} gives an empty text for a blob that cannot be had. */
  Renames(
      Map<String, ObjectId> removed,
      Map<String, ObjectId> added,
      Function<ObjectId, String> content) {
    this.removed = removed;
    this.added = added;
    this.content = content;
    added.forEach(
        (path, id) -> addedById.computeIfAbsent(id, unused -> new ArrayList<>()).add(path));
    removed.forEach(
        (path, id) -> removedById.computeIfAbsent(id, unused -> new ArrayList<>()).add(path));
  }

  /** The same change with time running backwards, to ask where a file came from. */
  Renames reversed() {
    if (reversed == null) {
      reversed = new Renames(added, removed, content);
    }
    return reversed;
  }

  Optional<Match> of(String path) {
    ObjectId id = removed.get(path);
    if (id == null || added.isEmpty()) {
      return Optional.empty();
    }
    Optional<Match> identical = identical(path, id);
    if (identical.isPresent() && identical.get().certain()) {
      return identical;
    }
    return withItsFolder(path)
        .or(() -> identical)
        .or(() -> similar(path, id))
        .or(() -> namesake(path));
  }

  private Optional<Match> identical(String path, ObjectId id) {
    List<String> twins = addedById.getOrDefault(id, List.of());
    if (twins.isEmpty() || id.equals(EMPTY)) {
      return Optional.empty();
    }
    String best = Collections.max(twins, Comparator.comparingInt(twin -> likeness(path, twin)));
    int likeness = likeness(path, best);
    // Among copies of one file, another may have the better claim.
    boolean claimed =
        removedById.getOrDefault(id, List.of()).stream()
            .anyMatch(other -> likeness(other, best) > likeness);
    boolean alone = twins.stream().filter(twin -> likeness(path, twin) == likeness).count() == 1;
    return claimed ? Optional.empty() : Optional.of(new Match(best, alone));
  }

  /**
   * A file rewritten or emptied while its folder moved is found through its unchanged neighbours.
   */
  private Optional<Match> withItsFolder(String path) {
    for (int slash = path.lastIndexOf('/'); slash > 0; slash = path.lastIndexOf('/', slash - 1)) {
      String folder = path.substring(0, slash);
      String rest = path.substring(slash);
      List<String> proven =
          added.keySet().stream()
              .filter(
                  candidate ->
                      candidate.endsWith(rest)
                          && movedTogether(
                              folder, candidate.substring(0, candidate.length() - rest.length())))
              .toList();
      if (proven.size() == 1) {
        return Optional.of(new Match(proven.get(0), true));
      }
    }
    return Optional.empty();
  }

  private boolean movedTogether(String from, String to) {
    return removed.entrySet().stream()
        .anyMatch(
            file ->
                file.getKey().startsWith(from + "/")
                    && !file.getValue().equals(EMPTY)
                    && file.getValue()
                        .equals(added.get(to + file.getKey().substring(from.length())))
                    && addedById.getOrDefault(file.getValue(), List.of()).size() == 1);
  }

  private Optional<Match> similar(String path, ObjectId id) {

    String best = null;
    double top = 0;
    double second = 0;
    for (String candidate : likeliest(path, added.keySet())) {
      ObjectId other = requireNonNull(added.get(candidate));
      double score = removedById.containsKey(other) ? 0 : similarity(id, other);
      if (score > top) {
        second = top;
        top = score;
        best = candidate;
      } else {
        second = Math.max(second, score);
      }
    }
    if (best == null || top < SAME_FILE || !sharesMoreThanAHeader(path, id, best)) {
      return Optional.empty();
    }
    ObjectId winner = requireNonNull(added.get(best));
    for (String rival : likeliest(best, removed.keySet())) {
      if (similarity(requireNonNull(removed.get(rival)), winner) > top) {
        return Optional.empty();
      }
    }
    return Optional.of(new Match(best, top - second > 0.1));
  }

  /** Two small files under one licence are alike to git, which rewrites nothing on that ground. */
  private boolean sharesMoreThanAHeader(String path, ObjectId id, String other) {
    return (PathText.name(path).equals(PathText.name(other)) && !FileKinds.hasStockName(path))
        || similarity(
                weights(withoutHeader(id)),
                weights(withoutHeader(requireNonNull(added.get(other)))))
            >= SAME_BODY;
  }

  private String withoutHeader(ObjectId id) {
    String text = content.apply(id);
    Matcher comment = COMMENT.matcher(text);
    int start = 0;
    while (comment.region(start, text.length()).lookingAt()) {
      start = comment.end();
    }
    return text.substring(start);
  }

  private static List<String> likeliest(String path, Set<String> candidates) {
    return candidates.stream()
        .sorted(
            Comparator.comparingInt((String other) -> -likeness(path, other))
                .thenComparing(Comparator.naturalOrder()))
        .limit(MOST_COMPARED)
        .toList();
  }

  private Optional<Match> namesake(String path) {
    String name = PathText.name(path);
    Predicate<String> sameName = other -> PathText.name(other).equals(name);
    List<String> arrivals = added.keySet().stream().filter(sameName).toList();
    boolean stock = FileKinds.hasStockName(name);
    return !stock && arrivals.size() == 1 && removed.keySet().stream().filter(sameName).count() == 1
        ? Optional.of(new Match(arrivals.get(0), false))
        : Optional.empty();
  }

  /** The share of the longer text that stands, line for line, in both: git's own measure. */
  private double similarity(ObjectId a, ObjectId b) {
    return similarity(lines(a), lines(b));
  }

  private static double similarity(Map<String, Integer> first, Map<String, Integer> second) {
    long shared = 0;
    for (Map.Entry<String, Integer> line : first.entrySet()) {
      shared += Math.min(line.getValue(), second.getOrDefault(line.getKey(), 0));
    }
    return shared == 0 ? 0 : (double) shared / Math.max(weight(first), weight(second));
  }

  private static long weight(Map<String, Integer> lines) {
    return lines.values().stream().mapToLong(Integer::longValue).sum();
  }

  private Map<String, Integer> lines(ObjectId id) {
    return lines.computeIfAbsent(id, unused -> weights(content.apply(id)));
  }

  private static Map<String, Integer> weights(String text) {
    Map<String, Integer> weights = new HashMap<>();
    text.lines()
        .map(String::strip)
        .forEach(line -> weights.merge(line, line.length(), Integer::sum));
    return weights;
  }

  /** How much two paths share at their ends, the file's name counting most. */
  private static int likeness(String a, String b) {
    int most = Math.min(a.length(), b.length());
    int prefix = 0;
    while (prefix < most && a.charAt(prefix) == b.charAt(prefix)) {
      prefix++;
    }
    int suffix = 0;
    while (suffix < most
        && a.charAt(a.length() - 1 - suffix) == b.charAt(b.length() - 1 - suffix)) {
      suffix++;
    }
    return 4 * suffix + prefix;
  }
}
