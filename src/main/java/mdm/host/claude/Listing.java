package mdm.host.claude;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.host.Budget;
import mdm.host.Budget.Line;
import mdm.host.Budget.Listed;
import mdm.host.Budget.Other;
import mdm.host.BudgetLimit;
import mdm.host.Usage;
import mdm.host.claude.text.Shown;
import mdm.io.Words;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/** The list of skills that Claude Code shows its model, and what it cuts to make that fit. */
final class Listing {
  /** One entry that wants room for its text. The entry is null for what is no skill. */
  private record Claim(Position position, @Nullable Entry entry, int textChars, double rank) {}

  private final ClaudeCatalogue catalogue;
  private final SettingsFiles settings;

  private Listing(ClaudeCatalogue catalogue) {
    this.catalogue = catalogue;
    settings = catalogue.settings();
  }

  /**
   * A plugin whose source is in the library is installed on its own, so it is counted on its own.
   */
  static Budget of(ClaudeCatalogue catalogue, List<Entry> entries, BudgetLimit limit, Usage usage) {
    List<Entry> everywhere = new ArrayList<>();
    Map<String, List<Entry>> apart = new LinkedHashMap<>();
    for (Entry entry : entries) {
      (catalogue.isListedApart(entry)
              ? apart.computeIfAbsent(catalogue.namespace(entry), unused -> new ArrayList<>())
              : everywhere)
          .add(entry);
    }
    Listing listing = new Listing(catalogue);
    if (apart.isEmpty()) {
      return listing.fit("", everywhere, limit, usage);
    }
    return Budget.of(
        apart.values().stream()
            .map(
                own ->
                    listing.fit(
                        catalogue.plugin(own.get(0)),
                        Stream.concat(everywhere.stream(), own.stream()).toList(),
                        limit,
                        usage))
            .toList());
  }

  private Budget fit(String plugin, List<Entry> entries, BudgetLimit limit, Usage usage) {
    List<Line> lines = new ArrayList<>();
    Map<Entry, String> aliases = aliases(entries);
    Set<String> names = new HashSet<>();
    for (Entry entry : entries) {
      Line line = line(entry, aliases.getOrDefault(entry, ""));
      lines.add(
          line.listed() == Listed.HIDDEN || names.add(line.command())
              ? line
              : hidden(entry, "another is listed under its name"));
    }
    List<Line> shown = lines.stream().filter(line -> line.listed() != Listed.HIDDEN).toList();
    List<Other> others =
        others(
            shown,
            Stream.concat(catalogue.companions(entries).stream(), limit.bundled().stream())
                .toList());
    int used =
        Math.max(
            0,
            shown.stream().mapToInt(line -> line.cost() + 1).sum()
                + others.stream().mapToInt(other -> other.cost() + 1).sum()
                - 1);
    if (used > limit.chars()) {
      Set<Entry> dropped = dropped(claims(shown, others, usage), used - limit.chars());
      lines.replaceAll(
          line ->
              dropped.contains(line.entry())
                  ? new Line(
                      line.entry(),
                      line.command(),
                      line.alias(),
                      null,
                      line.textChars(),
                      line.cost(),
                      Listed.NAME_ONLY,
                      "description would be dropped")
                  : line);
    }
    lines.sort((a, b) -> b.cost() - a.cost());
    return new Budget(limit, plugin, used, lines, others, List.of());
  }

  /** Those that no skill replaces and no setting hides. */
  private List<Other> others(List<Line> shown, List<Other> candidates) {
    Set<String> names =
        shown.stream().map(Line::command).collect(Collectors.toCollection(HashSet::new));
    List<Other> others = new ArrayList<>();
    for (Other other : candidates) {
      String override = other.name().contains(":") ? "on" : settings.override(other.name());
      if ((override.equals("on") || override.equals("name-only")) && names.add(other.name())) {
        others.add(override.equals("on") ? other : new Other(other.name(), other.kind(), 0, true));
      }
    }
    return others;
  }

  /** The most used first, and otherwise in the order of the listing. */
  private List<Claim> claims(List<Line> shown, List<Other> others, Usage usage) {
    List<Claim> claims = new ArrayList<>();
    for (Line line : shown) {
      claims.add(
          new Claim(
              catalogue.position(line.entry()),
              line.entry(),
              line.textChars(),
              usage.isEmpty() ? 0 : rank(usage, catalogue.names(line.entry()))));
    }
    for (Other other : others) {
      if (!other.reserved()) {
        claims.add(
            new Claim(
                Position.of(other), null, other.textChars(), rank(usage, List.of(other.name()))));
      }
    }
    claims.sort(
        (a, b) ->
            a.rank() != b.rank()
                ? Double.compare(b.rank(), a.rank())
                : a.position().compareTo(b.position()));
    return claims;
  }

  /** Every name is reserved; then each text that still fits is granted, past any that do not. */
  private static Set<Entry> dropped(List<Claim> claims, int excess) {
    int room = claims.stream().mapToInt(claim -> extra(claim.textChars())).sum() - excess;
    Set<Entry> dropped = new HashSet<>();
    for (Claim claim : claims) {
      int extra = extra(claim.textChars());
      if (extra <= room) {
        room -= extra;
      } else if (extra > 0 && claim.entry() != null) {
        dropped.add(claim.entry());
      }
    }
    return dropped;
  }

  private static int extra(int textChars) {
    return Budget.cost(0, textChars) - Budget.cost(0, 0);
  }

  /** A {@code name} goes to the first skill that asks, unless a folder or the host has it. */
  private Map<Entry, String> aliases(List<Entry> entries) {
    List<Entry> loaded = entries.stream().filter(catalogue::isLoadedAtStart).toList();
    List<Entry> asking =
        loaded.stream().filter(entry -> catalogue.alias(entry).isPresent()).toList();
    Map<Entry, String> aliases = new HashMap<>();
    if (!asking.isEmpty()) {
      Set<String> taken =
          loaded.stream().map(catalogue::command).collect(Collectors.toCollection(HashSet::new));
      for (Entry entry :
          asking.stream().sorted(Comparator.comparing(catalogue::position)).toList()) {
        catalogue
            .alias(entry)
            .filter(alias -> Facts.ownerOf(alias).isEmpty() && taken.add(alias))
            .ifPresent(alias -> aliases.put(entry, alias));
      }
    }
    return aliases;
  }

  private Line hidden(Entry entry, String why) {
    return new Line(entry, catalogue.command(entry), "", null, 0, 0, Listed.HIDDEN, why);
  }

  private Line line(Entry entry, String alias) {
    String command = catalogue.command(entry);
    Optional<String> hidden = catalogue.whyHidden(entry);
    if (hidden.isPresent()) {
      return hidden(entry, hidden.get());
    }
    int name = Shown.width(alias.isEmpty() ? command : command + " (" + alias + ")");
    if (catalogue.override(entry).equals("name-only")) {
      return new Line(
          entry,
          command,
          "",
          null,
          0,
          Budget.cost(Shown.width(command), 0),
          Listed.NAME_ONLY,
          "name-only in settings");
    }
    String whole = catalogue.text(entry);
    String text = Shown.cut(whole, settings.entryChars());
    boolean cut = text.length() < whole.length();
    return new Line(
        entry,
        command,
        alias,
        text,
        Shown.width(text),
        Budget.cost(name, Shown.width(text)),
        cut ? Listed.TRUNCATED : Listed.FULL,
        cut ? "cut from " + Words.number(whole.length()) + " characters" : "");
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
