package mdm.cli.args;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mdm.io.Environment;
import mdm.io.FileTree;
import mdm.io.Refusal;

/**
 * A command line split into words and options. The type and action may stand anywhere among the
 * options, and must be found before picocli can be told which options there are.
 */
public record CommandWords(List<String> words, List<String> options) {

  public static CommandWords scan(List<String> line) {
    List<String> words = new ArrayList<>();
    List<String> options = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      String word = line.get(i).equals("--json") ? "--format=json" : line.get(i);
      if (word.equals("--")) {
        words.addAll(line.subList(i + 1, line.size()));
        break;
      }
      if (!word.startsWith("-") || word.equals("-")) {
        words.add(word);
        continue;
      }
      // A value is joined to its option, so that one which starts with a dash stays a value.
      Option option = Option.spelled(word);
      boolean attached =
          option == null
              && (word.startsWith("-C") || word.startsWith("-o"))
              && word.charAt(2) != '=';
      options.add(
          attached
              ? word.substring(0, 2) + "=" + word.substring(2)
              : option != null && option.takesValue() && i + 1 < line.size()
                  ? word + "=" + line.get(++i)
                  : word);
    }
    return new CommandWords(words, options);
  }

  public boolean has(Option option) {
    return !options.isEmpty() && !Collections.disjoint(options, option.spellings());
  }

  public List<String> values(Option option) {
    List<String> values = new ArrayList<>();
    for (String given : options) {
      if (given.startsWith(option.flag + "=")) {
        values.add(given.substring(option.flag.length() + 1));
      }
    }
    return values;
  }

  public Optional<String> value(Option option) {
    List<String> values = values(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  /** After each -C in turn, as in git. */
  public Environment environment(Environment start, FileTree tree) {
    Environment here = has(Option.NO_CACHE) ? start.withoutCache() : start;
    for (String folder : values(Option.CHANGE_DIR)) {
      Path path = tree.real(here.resolve(folder));
      if (!tree.isFolder(path)) {
        throw new Refusal(
            "cannot change to " + folder + ": it is not a folder", "check the path after -C");
      }
      here = here.in(path);
    }
    return here;
  }
}
