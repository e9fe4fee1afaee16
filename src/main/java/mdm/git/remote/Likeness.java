package mdm.git.remote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import mdm.io.PathText;
import org.eclipse.jgit.diff.SimilarityIndex;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectLoader;

/** Tells which file became which, by git's measure: at least half of the bytes are shared. */
public final class Likeness {
  private static final int LEAST_PERCENT = 50;

  private record Pair(String from, String to, int score) {}

  private Likeness() {}

  /** From an old path to its new one. Each file is used once, and the likest pairs go first. */
  public static Map<String, String> renames(Map<String, Content> gone, Map<String, Content> added) {
    Map<String, SimilarityIndex> candidates = indexed(added);
    List<Pair> pairs = new ArrayList<>();
    indexed(gone)
        .forEach(
            (from, old) ->
                candidates.forEach(
                    (to, now) -> {
                      int percent = old.score(now, 100);
                      // Among equals, a file that kept its name is the likelier.
                      int bonus = PathText.name(from).equals(PathText.name(to)) ? 1 : 0;
                      if (percent >= LEAST_PERCENT) {
                        pairs.add(new Pair(from, to, 2 * percent + bonus));
                      }
                    }));
    pairs.sort(Comparator.comparingInt(Pair::score).reversed());
    Map<String, String> renames = new TreeMap<>();
    Set<String> taken = new HashSet<>();
    for (Pair pair : pairs) {
      if (!renames.containsKey(pair.from()) && taken.add(pair.to())) {
        renames.put(pair.from(), pair.to());
      }
    }
    return renames;
  }

  public static boolean areAlike(Content one, Content other) {
    return !renames(Map.of("", one), Map.of("", other)).isEmpty();
  }

  /** An empty file is like every other empty one, so it is left out, as git's merge does. */
  private static Map<String, SimilarityIndex> indexed(Map<String, Content> files) {
    Map<String, SimilarityIndex> indexes = new TreeMap<>();
    files.forEach(
        (path, content) -> {
          if (content.bytes().length > 0) {
            index(content).ifPresent(index -> indexes.put(path, index));
          }
        });
    return indexes;
  }

  private static Optional<SimilarityIndex> index(Content content) {
    try {
      return Optional.of(
          SimilarityIndex.create(
              new ObjectLoader.SmallObject(Constants.OBJ_BLOB, content.withLf().bytes())));
    } catch (IOException | SimilarityIndex.TableFullException tooLarge) {
      return Optional.empty();
    }
  }
}
