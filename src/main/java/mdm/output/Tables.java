package mdm.output;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.Pattern;
import mdm.io.Words;
import mdm.term.Console;

/** Markdown in which people's text stays text: no links, tags, mentions or broken cells. */
public final class Tables {
  private static final Pattern MARKUP =
      Pattern.compile("[\\\\`*\\[\\]|~$#]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

  private Tables() {}

  public static String escape(String text) {
    return MARKUP
        .matcher(Words.oneLine(text))
        .replaceAll("\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("@", "@&#8203;");
  }

  /** Between blank lines. */
  public static void markdown(Console console, List<String> titles, List<List<String>> rows) {
    console.blank();
    console.line("| " + String.join(" | ", titles) + " |");
    console.line("|" + "---|".repeat(titles.size()));
    rows.forEach(
        row -> console.line(row.stream().map(Tables::escape).collect(joining(" | ", "| ", " |"))));
    console.blank();
  }
}
