package mdm.term;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.io.Refusal;
import mdm.io.Words;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;

/** A list on the terminal that narrows as one types. */
public final class Picker<T> {
  private static final int ROWS = 10;
  private static final int ESCAPE = 27;
  private static final long ESCAPE_MILLIS = 50;

  private final Terminal terminal;
  private final List<T> items;
  private final Function<T, String> name;
  private final Function<T, String> about;
  private final Set<T> marked = new LinkedHashSet<>();
  private final StringBuilder query = new StringBuilder();
  private int cursor;
  private int mostRows = ROWS;

  public Picker(
      Prompter prompter, List<T> items, Function<T, String> name, Function<T, String> about) {
    terminal = prompter.terminal();
    this.items = items;
    this.name = name;
    this.about = about;
  }

  /** Shows as many of the items as the screen holds. */
  public Picker<T> atFullHeight() {
    mostRows = items.size();
    return this;
  }

  /** Opens with these words typed already. */
  public Picker<T> narrowedTo(String words) {
    query.append(words);
    return this;
  }

  public T one(String title) {
    return pick(title, false).get(0);
  }

  public List<T> several(String title) {
    return pick(title, true);
  }

  /** Names that hold every word come first, then descriptions, then names that hold the letters. */
  private List<T> matches() {
    List<String> words = List.of(Words.fold(query.toString()).split(" "));
    return Stream.<Predicate<T>>of(
            item -> words.stream().allMatch(Words.fold(name.apply(item))::contains),
            item ->
                words.stream()
                    .allMatch(Words.fold(name.apply(item) + " " + about.apply(item))::contains),
            item ->
                words.stream().allMatch(word -> holdsInOrder(Words.fold(name.apply(item)), word)))
        .flatMap(test -> items.stream().filter(test))
        .distinct()
        .toList();
  }

  private static boolean holdsInOrder(String text, String letters) {
    int at = 0;
    for (int i = 0; i < letters.length(); i++) {
      at = text.indexOf(letters.charAt(i), at) + 1;
      if (at == 0) {
        return false;
      }
    }
    return true;
  }

  private List<T> pick(String title, boolean several) {
    Attributes before = terminal.enterRawMode();
    Attributes raw = terminal.getAttributes();
    raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
    terminal.setAttributes(raw);
    int width = Math.max(20, terminal.getWidth() > 0 ? terminal.getWidth() : 80) - 1;
    int rows = terminal.getHeight() > 3 ? Math.min(mostRows, terminal.getHeight() - 3) : ROWS;
    try {
      while (true) {
        List<T> matches = matches();
        cursor = Math.max(0, Math.min(cursor, matches.size() - 1));
        draw(title, matches, several, width, rows);
        int key = key();
        if ((key == '\r' || key == '\n') && !(matches.isEmpty() && marked.isEmpty())) {
          return marked.isEmpty() ? List.of(matches.get(cursor)) : List.copyOf(marked);
        }
        press(key, matches, several);
      }
    } catch (IOException e) {
      throw Refusal.of("cannot read the terminal", e);
    } finally {
      terminal.writer().print("\r\033[J");
      terminal.flush();
      terminal.setAttributes(before);
    }
  }

  /** The arrows come back as Ctrl-P and Ctrl-N. */
  private int key() throws IOException {
    int key = terminal.reader().read();
    if (key != ESCAPE || terminal.reader().read(ESCAPE_MILLIS) < 0) {
      return key;
    }
    int last = terminal.reader().read();
    while (last >= '0' && last <= ';') {
      last = terminal.reader().read();
    }
    return last == 'A' ? 'P' - 64 : last == 'B' ? 'N' - 64 : 0;
  }

  private void press(int key, List<T> matches, boolean several) {
    switch (key) {
      case -1, ESCAPE, 'C' - 64, 'D' - 64 -> throw Prompter.cancelled();
      case 'P' - 64 -> cursor--;
      case 'N' - 64 -> cursor++;
      case 'U' - 64 -> query.setLength(0);
      case 'A' - 64 -> marked.addAll(several ? matches : List.of());
      case '\t' -> {
        if (several && !matches.isEmpty() && !marked.remove(matches.get(cursor))) {
          marked.add(matches.get(cursor));
        }
        cursor++;
      }
      case '\b', 127 ->
          query.setLength(query.isEmpty() ? 0 : query.offsetByCodePoints(query.length(), -1));
      default -> {
        if (key >= ' ') {
          query.append((char) key);
          cursor = 0;
        }
      }
    }
  }

  private void draw(String title, List<T> matches, boolean several, int width, int rows) {
    int first = Math.max(0, cursor - rows + 1);
    List<T> shown = matches.subList(first, Math.min(matches.size(), first + rows));
    int names = Math.min(Columns.widest(shown, name), width / 2) + 2;
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < shown.size(); i++) {
      T item = shown.get(i);
      String label = Columns.pad(name.apply(item) + "  ", names);
      lines.add(
          (first + i == cursor ? Ink.CYAN.on(">") : " ")
              + (marked.contains(item) ? Ink.GREEN.on("+") : " ")
              + (first + i == cursor ? Ink.BOLD.on(label) : label)
              + Ink.DIM.on(about.apply(item)));
    }
    lines.add(
        Ink.DIM.on(
            "  "
                + matches.size()
                + " of "
                + items.size()
                + (several ? "; Tab marks, Ctrl-A all" : "")
                + "; Enter takes, Esc leaves"));
    StringBuilder screen = new StringBuilder("\r\033[J");
    for (String line : lines) {
      Ink.render(Columns.fit(line, width), true, screen.append("\r\n"));
    }
    Ink.render(
        Columns.fit(title + ": " + query, width),
        true,
        screen.append("\033[").append(lines.size()).append("A\r"));
    terminal.writer().print(screen);
    terminal.flush();
  }
}
