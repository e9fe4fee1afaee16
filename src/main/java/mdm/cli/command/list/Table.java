package mdm.cli.command.list;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import mdm.cli.command.Invocation;
import mdm.host.Catalogue;
import mdm.io.Parallel;
import mdm.library.Entry;
import mdm.library.lock.Lock;
import mdm.library.lock.LockEntry;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** The entries, as wide as the terminal. */
final class Table {
  private static final int GAP = 2;
  private static final int WIDEST_SOURCE = 24;
  private static final int USEFUL_DESCRIPTION = 30;
  private static final String ACTIVE = "active";

  private record Row(String name, String state, String source, String description) {}

  private record Column(String title, Function<Row, String> cell, int width) {}

  private final Invocation call;
  private final Function<Entry, Optional<LockEntry>> sources;

  Table(Invocation call) {
    this.call = call;
    sources = Lock.sources(call.workspace());
  }

  void print(List<Entry> entries) {
    if (entries.isEmpty()) {
      return;
    }
    Parallel.map(entries, Entry::summary);
    List<Row> rows =
        call.type().isSkill()
            ? skills(entries)
            : entries.stream()
                .map(entry -> new Row(entry.name(), "", "", entry.summary()))
                .toList();
    Console console = call.console();
    List<Column> columns =
        new ArrayList<>(List.of(column("NAME", Row::name, rows, Integer.MAX_VALUE)));
    int room = console.width() - columns.get(0).width();
    for (Column column :
        List.of(
            column("STATE", Row::state, rows, Integer.MAX_VALUE),
            column("SOURCE", Row::source, rows, WIDEST_SOURCE))) {
      // Where room is short, a column that says the same of all goes first.
      boolean tells =
          rows.stream().map(column.cell()).distinct().count() > 1
              || (column.title().equals("STATE") && !rows.get(0).state().equals(ACTIVE));
      if (call.type().isSkill()
          && room - column.width()
              >= (!tells
                  ? USEFUL_DESCRIPTION * 3 / 2
                  : columns.size() == 1 && column.title().equals("STATE")
                      ? 0
                      : USEFUL_DESCRIPTION / 2)) {
        columns.add(column);
        room -= column.width();
      }
    }
    console.fitted(
        Ink.DIM
            .on(
                columns.stream()
                        .map(column -> Columns.pad(column.title(), column.width()))
                        .collect(joining())
                    + (room > 11 ? "DESCRIPTION" : ""))
            .stripTrailing());
    for (Row row : rows) {
      StringBuilder line = new StringBuilder();
      for (Column column : columns) {
        String cell = Columns.fit(column.cell().apply(row), column.width() - GAP);
        Ink ink =
            column.title().equals("NAME")
                ? Ink.BOLD
                : column.title().equals("STATE") && !cell.equals(ACTIVE) ? Ink.YELLOW : Ink.DIM;
        line.append(Columns.pad(ink.on(cell), column.width()));
      }
      console.verbatim(
          (line + (room > 11 ? Columns.fit(row.description(), room) : "")).stripTrailing());
    }
  }

  private static Column column(String title, Function<Row, String> cell, List<Row> rows, int most) {
    return new Column(
        title, cell, Math.min(most, Math.max(title.length(), Columns.widest(rows, cell))) + GAP);
  }

  private List<Row> skills(List<Entry> entries) {
    Catalogue catalogue = call.view().catalogue();
    Map<Path, Entry> loaded = new HashMap<>();
    catalogue.entries().forEach(entry -> loaded.put(entry.file(), entry));
    Map<String, Long> counts =
        entries.stream().collect(Collectors.groupingBy(Entry::name, Collectors.counting()));
    return Parallel.map(
        entries,
        listed -> {
          Entry entry = loaded.getOrDefault(listed.file(), listed);
          String plugin = catalogue.plugin(entry);
          String name =
              counts.getOrDefault(entry.name(), 1L) > 1 && !plugin.isEmpty()
                  ? plugin + ":" + entry.name()
                  : entry.name();
          return new Row(
              name,
              state(catalogue, entry),
              sources
                  .apply(listed)
                  .map(LockEntry::source)
                  .orElse(plugin.isEmpty() ? entry.origin().describe() : plugin),
              listed.summary());
        });
  }

  private static String state(Catalogue catalogue, Entry entry) {
    Optional<String> hidden = catalogue.whyHidden(entry);
    if (catalogue.whyNotLoaded(entry).isPresent()) {
      return "unloaded";
    }
    if (hidden.isPresent()) {
      return Stream.of("shadowed", "manual", "off")
          .filter(hidden.get()::contains)
          .findFirst()
          .orElse(hidden.get().startsWith("loads") ? "on demand" : "hidden");
    }
    return entry.isSkill() && catalogue.host().read(entry.document()).description().isEmpty()
        ? "broken"
        : ACTIVE;
  }
}
