package mdm.host;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdm.library.Entry;
import mdm.library.Scope;
import org.jspecify.annotations.Nullable;

/**
 * What the listing of skills costs, and what the host would cut to make it fit.
 *
 * @param plugin the plugin that these figures are for, where each is counted apart; else empty
 * @param used the length of the whole listing if nothing were dropped
 * @param lines the costliest first
 * @param others what else is in the listing
 * @param parts for a library of several plugins, which are installed apart, the listing with each;
 *     this budget then has all their lines and the figures of the fullest
 */
public record Budget(
    BudgetLimit limit,
    String plugin,
    int used,
    List<Line> lines,
    List<Other> others,
    List<Budget> parts) {
  /** Shorter than this, a description cannot say both what a skill does and when to use it. */
  public static final int SHORTEST_USEFUL = 100;

  /** How much of an entry the model sees. */
  public enum Listed {
    FULL,
    TRUNCATED,
    NAME_ONLY,
    HIDDEN
  }

  /**
   * One entry's share.
   *
   * @param alias its other name, which the listing gives in brackets; empty if it has none
   * @param text what the model is shown after the name; null if nothing
   * @param textChars what its text costs, or would if it were shown
   * @param note why it is not listed in full
   */
  public record Line(
      Entry entry,
      String command,
      String alias,
      @Nullable String text,
      int textChars,
      int cost,
      Listed listed,
      String note) {}

  /**
   * An entry of the listing that is no skill of the catalogue.
   *
   * @param reserved whether it keeps its text however full the listing is
   */
  public record Other(String name, Kind kind, int textChars, boolean reserved) {
    /** Where it comes from. */
    public enum Kind {
      BUNDLED,
      WORKFLOW,
      COMMAND
    }

    public int cost() {
      return Budget.cost(name.length(), textChars);
    }
  }

  /**
   * Descriptions to cut to {@code chars} each, and how many characters too many that still leaves.
   */
  public record Trim(List<Line> lines, int chars, int left) {}

  /** "- " before the name, and ": " before any text. */
  public static int cost(int nameChars, int textChars) {
    return 2 + nameChars + (textChars == 0 ? 0 : 2 + textChars);
  }

  /** One budget that stands for several listings. */
  public static Budget of(List<Budget> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Budget> fullestFirst =
        parts.stream().sorted(Comparator.comparingInt(part -> -part.used)).toList();
    Map<Entry, Line> lines = new LinkedHashMap<>();
    fullestFirst.forEach(part -> part.lines.forEach(line -> lines.putIfAbsent(line.entry(), line)));
    Budget fullest = fullestFirst.get(0);
    return new Budget(
        fullest.limit,
        fullest.plugin,
        fullest.used,
        lines.values().stream().sorted(Comparator.comparingInt(line -> -line.cost())).toList(),
        fullest.others,
        fullestFirst);
  }

  /** Each listing, the fullest first. */
  public List<Budget> listings() {
    return parts.isEmpty() ? List.of(this) : parts;
  }

  public boolean over() {
    return used > limit.chars();
  }

  public int excess() {
    return Math.max(0, used - limit.chars());
  }

  /** What these take of the listing, with the line breaks between them. */
  public int costOf(Other.Kind kind) {
    return Math.max(
        0,
        others.stream()
                .filter(other -> other.kind() == kind)
                .mapToInt(other -> other.cost() + 1)
                .sum()
            - 1);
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
    return listings().get(0).lines.stream()
        .filter(line -> line.cost() > 0 && !line.entry().origin().isReadOnly())
        .toList();
  }

  /** The fewest skills to make manual-only; none if even all of the user's own are too few. */
  public List<Line> toMakeManual() {
    return toMakeManual(Integer.MAX_VALUE, excess());
  }

  /** The same, once the descriptions have been trimmed. */
  public List<Line> toMakeManual(Trim trim) {
    return toMakeManual(trim.chars(), trim.left());
  }

  private List<Line> toMakeManual(int longestText, int needed) {
    List<Line> own = editable();
    int saved = 0;
    for (int i = 0; needed > 0 && i < own.size(); i++) {
      saved += own.get(i).cost() + 1 - Math.max(0, own.get(i).textChars() - longestText);
      if (saved >= needed) {
        return own.subList(0, i + 1);
      }
    }
    return List.of();
  }

  /** The gentlest cut: the most that any description may keep. It may not be enough. */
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
      if (count == longest.size() || each >= longest.get(count).textChars()) {
        int chars = Math.max(each, SHORTEST_USEFUL);
        return Optional.of(
            new Trim(
                longest.subList(0, count), chars, Math.max(0, excess() - (total - count * chars))));
      }
    }
    return Optional.empty();
  }
}
