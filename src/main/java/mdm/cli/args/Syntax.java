package mdm.cli.args;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What may follow an action's word.
 *
 * @param arguments as in a usage line: brackets mark the optional, dots the repeatable
 * @param formats the values of --format, the default first
 */
public record Syntax(String word, String arguments, List<String> formats, List<Option> own) {
  /** Taken by every action. */
  public static final List<Option> COMMON =
      List.of(
          Option.CHANGE_DIR,
          Option.DIR,
          Option.OUTPUT,
          Option.COLOR,
          Option.VERBOSE,
          Option.YES,
          Option.HELP);

  public Syntax(String word, String arguments, String formats, Option... own) {
    this(word, arguments, List.of(formats.split(" ")), List.of(own));
  }

  /** An option of the action's own takes the place of a common one with its flag. */
  public List<Option> options() {
    Map<String, Option> byFlag = new LinkedHashMap<>();
    Stream.of(own, List.of(Option.FORMAT), COMMON)
        .flatMap(List::stream)
        .forEach(option -> byFlag.putIfAbsent(option.flag, option));
    return List.copyOf(byFlag.values());
  }

  /** The values that the option allows here; none if it allows any. */
  public List<String> choices(Option option) {
    if (option == Option.FORMAT) {
      return formats;
    }
    return option.label.contains("|") ? List.of(option.label.split("\\|")) : List.of();
  }

  /** What stands for the option's value in help. */
  public String label(Option option) {
    return option == Option.FORMAT ? String.join("|", formats) : option.label;
  }

  boolean accepts(int count) {
    int least = 0;
    int most = 0;
    for (String argument : arguments.isEmpty() ? new String[0] : arguments.split(" ")) {
      least += argument.startsWith("[") ? 0 : 1;
      most = argument.contains("...") ? Integer.MAX_VALUE : most + 1;
    }
    return count >= least && count <= most;
  }
}
