package mdm.host;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Scope;

/**
 * What the listing of skills costs, and what the host would cut to make it fit.
 *
 * @param used the length of the whole listing if nothing were dropped
 * @param lines the costliest first
 */
public record Budget(BudgetLimit limit, int used, List<Line> lines) {
  /** "- ", ": " around a name; a bare name takes only the first. */
  private static final int FRAME = 4;

  private static final int BARE_FRAME = 2;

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

  public static int cost(String command, int textChars) {
    return Words.length(command) + (textChars == 0 ? BARE_FRAME : FRAME + textChars);
  }

  public static Budget of(
      Catalogue catalogue, List<Entry> entries, BudgetLimit limit, Usage usage, Instant now) {
    List<Line> lines =
        new ArrayList<>(entries.stream().map(entry -> line(catalogue, entry)).toList());
    List<Line> shown = lines.stream().filter(line -> line.listed() != Listed.HIDDEN).toList();
    int breaks = Math.max(0, shown.size() - 1);
    int used = shown.stream().mapToInt(Line::cost).sum() + breaks;
    if (used > limit.chars()) {
      // Every name is reserved; then each description that still fits is granted, most used first.
      int room =
          limit.chars() - breaks - shown.stream().mapToInt(line -> cost(line.command(), 0)).sum();
      Set<Entry> dropped = new HashSet<>();
      Map<Entry, Double> ranks =
          shown.stream()
              .collect(
                  Collectors.toMap(Line::entry, line -> usage.rank(catalogue, line.entry(), now)));
      for (Line line :
          shown.stream()
              .sorted(Comparator.comparing(each -> -ranks.getOrDefault(each.entry(), 0.0)))
              .toList()) {
        int extra = line.cost() - cost(line.command(), 0);
        if (extra <= room) {
          room -= extra;
        } else if (extra > 0) {
          dropped.add(line.entry());
        }
      }
      lines.replaceAll(
          line ->
              dropped.contains(line.entry())
                  ? new Line(
                      line.entry(),
                      line.command(),
                      line.textChars(),
                      line.cost(),
                      Listed.NAME_ONLY,
                      "description would be dropped")
                  : line);
    }
    lines.sort(Comparator.comparingInt(line -> -line.cost()));
    return new Budget(limit, used, lines);
  }

  private static Line line(Catalogue catalogue, Entry entry) {
    String command = catalogue.command(entry);
    Optional<String> hidden = catalogue.whyHidden(entry);
    if (hidden.isPresent()) {
      return new Line(entry, command, 0, 0, Listed.HIDDEN, hidden.get());
    }
    if (catalogue.settings().override(entry).equals("name-only")) {
      return new Line(
          entry, command, 0, cost(command, 0), Listed.NAME_ONLY, "name-only in settings");
    }
    int length = Words.length(Catalogue.listingText(entry));
    int kept = Math.min(length, catalogue.settings().entryChars());
    return new Line(
        entry,
        command,
        kept,
        cost(command, kept),
        kept < length ? Listed.TRUNCATED : Listed.FULL,
        kept < length ? "cut from " + Words.number(length) + " characters" : "");
  }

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
