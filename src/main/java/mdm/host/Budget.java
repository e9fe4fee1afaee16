package mdm.host;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdm.library.Entry;
import mdm.library.Scope;

/**
 * What the listing of skills costs, and what the host would cut to make it fit.
 *
 * @param used the length of the whole listing if nothing were dropped
 * @param lines the costliest first
 */
public record Budget(BudgetLimit limit, int used, List<Line> lines) {

  /** Shorter than this, a description cannot say both what a skill does and when to use it. */
  public static final int SHORTEST_USEFUL = 100;

  /** How much of an entry the model sees. */
  public enum Listed {
    FULL,
    TRUNCATED,
    NAME_ONLY,
    HIDDEN
  }

  /** One entry's share. The note says why it is not listed in full. */
  public record Line(
      Entry entry, String command, int textChars, int cost, Listed listed, String note) {}

  /** Cutting these descriptions to {@code chars} each makes the listing fit. */
  public record Trim(List<Line> lines, int chars) {}

  public boolean over() {
    return used > limit.chars();
  }

  public int excess() {
    return Math.max(0, used - limit.chars());
  }

  public List<Line> dropped() {
    return lines.stream()
        .filter(line -> line.listed() == Listed.NAME_ONLY && line.textChars() > 0)
        .toList();
  }

  public Map<Scope, Integer> costByScope() {
    return lines.stream()
        .collect(
            Collectors.groupingBy(
                line -> line.entry().origin().scope(),
                TreeMap::new,
                Collectors.summingInt(Line::cost)));
  }

  private List<Line> editable() {
    return lines.stream()
        .filter(line -> line.cost() > 0 && !line.entry().origin().isReadOnly())
        .toList();
  }

  /** The fewest skills to make manual-only; none if even all of the user's own are too few. */
  public List<Line> toMakeManual() {
    List<Line> own = editable();
    int saved = 0;
    for (int i = 0; over() && i < own.size(); i++) {
      saved += own.get(i).cost() + 1;
      if (saved >= excess()) {
        return own.subList(0, i + 1);
      }
    }
    return List.of();
  }

  /** The fewest descriptions to shorten, and the most that each may keep. */
  public Optional<Trim> toTrim() {
    List<Line> longest =
        editable().stream()
            .filter(line -> line.textChars() > SHORTEST_USEFUL)
            .sorted(Comparator.comparingInt(line -> -line.textChars()))
            .toList();
    int total = 0;
    for (int count = 1; over() && count <= longest.size(); count++) {
      total += longest.get(count - 1).textChars();
      int each = Math.floorDiv(total - excess(), count);
      if (each >= SHORTEST_USEFUL) {
        return Optional.of(new Trim(longest.subList(0, count), each));
      }
    }
    return Optional.empty();
  }
}
