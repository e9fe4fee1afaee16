package mdm.host.claude;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import mdm.host.Budget;
import mdm.host.Budget.Line;
import mdm.host.Budget.Listed;
import mdm.host.BudgetLimit;
import mdm.host.Usage;
import mdm.io.Words;
import mdm.library.Entry;

/** The list of skills that Claude Code shows its model, and what it cuts to make that fit. */
final class Listing {
  /** "- ", ": " around a name; a bare name takes only the first. */
  private static final int FRAME = 4;

  private static final int BARE_FRAME = 2;

  private Listing() {}

  static int cost(String command, int textChars) {
    return Words.length(command) + (textChars == 0 ? BARE_FRAME : FRAME + textChars);
  }

  static Budget of(ClaudeCatalogue catalogue, List<Entry> entries, BudgetLimit limit, Usage usage) {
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
                  Collectors.toMap(
                      Line::entry, line -> rank(usage, catalogue.names(line.entry()))));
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

  private static Line line(ClaudeCatalogue catalogue, Entry entry) {
    String command = catalogue.command(entry);
    Optional<String> hidden = catalogue.whyHidden(entry);
    if (hidden.isPresent()) {
      return new Line(entry, command, 0, 0, Listed.HIDDEN, hidden.get());
    }
    if (catalogue.settings().override(entry).equals("name-only")) {
      return new Line(
          entry, command, 0, cost(command, 0), Listed.NAME_ONLY, "name-only in settings");
    }
    int length = Words.length(ClaudeCatalogue.listingText(entry));
    int kept = Math.min(length, catalogue.settings().entryChars());
    return new Line(
        entry,
        command,
        kept,
        cost(command, kept),
        kept < length ? Listed.TRUNCATED : Listed.FULL,
        kept < length ? "cut from " + Words.number(length) + " characters" : "");
  }

  /** The host's score: the count, halved for each week of disuse, down to a tenth. */
  private static double rank(Usage usage, List<String> names) {
    return usage
        .lastUse(names)
        .map(
            last ->
                Math.max(0, Duration.between(last, usage.until()).toMinutes()) / (7.0 * 24 * 60))
        .map(weeks -> usage.count(names) * Math.max(0.1, Math.pow(0.5, weeks)))
        .orElse(0.0);
  }
}
