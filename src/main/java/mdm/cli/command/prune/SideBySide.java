package mdm.cli.command.prune;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;

/** Shows skills in columns, two at a time. */
final class SideBySide {
  private static final int MOST_LINES = 24;

  private SideBySide() {}

  static void print(Console console, List<Entry> skills) {
    int width = Math.max(20, (Math.min(console.width(), 160) - 3) / 2);
    for (int i = 0; i < skills.size(); i += 2) {
      List<String> left = column(skills.get(i), width);
      List<String> right = i + 1 < skills.size() ? column(skills.get(i + 1), width) : List.of();
      for (int row = 0; row < Math.max(left.size(), right.size()); row++) {
        console.line(
            Columns.pad(row < left.size() ? left.get(row) : "", width)
                + Ink.DIM.on(" | ")
                + (row < right.size() ? right.get(row) : ""));
      }
      console.blank();
    }
  }

  private static List<String> column(Entry skill, int width) {
    List<String> lines = new ArrayList<>(List.of(Ink.BOLD.on(skill.name())));
    lines.addAll(Columns.wrap("", skill.description(), width));
    lines.add("");
    skill
        .document()
        .body()
        .of(skill.document().text())
        .strip()
        .lines()
        .forEach(line -> lines.addAll(Columns.wrap("", line.replace("\t", "  "), width)));
    Stream<String> rest =
        lines.size() > MOST_LINES
            ? Stream.of(Ink.DIM.on("and " + Words.count(lines.size() - MOST_LINES, "more line")))
            : Stream.empty();
    return Stream.concat(lines.stream().limit(MOST_LINES), rest)
        .map(line -> Columns.fit(line, width))
        .toList();
  }
}
