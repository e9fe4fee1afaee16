package mdm.cli.args;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.io.Refusal;

/** The checked words and options of one action. */
public record Arguments(Syntax action, List<String> words, Map<Option, List<String>> options) {

  public static Arguments parse(Syntax action, CommandWords line, int wordsUsed) {
    List<String> words = line.words().subList(wordsUsed, line.words().size());
    // Starting picocli costs more than listing a library, so plain switches do without it.
    Map<Option, List<String>> options =
        switches(action, line.options())
            .orElseGet(() -> OptionParser.parse(action, line.options()));
    if (!action.accepts(words.size())) {
      throw new Refusal(
          action.word()
              + " takes "
              + (action.arguments().isEmpty() ? "no arguments" : action.arguments())
              + ", but got "
              + (words.isEmpty() ? "none" : "'" + String.join("' '", words) + "'"),
          "see: mdm " + action.word() + " --help");
    }
    return new Arguments(action, words, options);
  }

  /** Empty unless each of the words is an option of the action that takes no value. */
  private static Optional<Map<Option, List<String>>> switches(Syntax action, List<String> given) {
    Map<Option, List<String>> options = new HashMap<>();
    for (String word : given) {
      Option option = Option.spelled(word);
      if (option == null
          || option.takesValue()
          || !(action.own().contains(option) || Syntax.COMMON.contains(option))) {
        return Optional.empty();
      }
      options.put(option, List.of());
    }
    return Optional.of(options);
  }

  public Optional<String> word(int index) {
    return index < words.size() ? Optional.of(words.get(index)) : Optional.empty();
  }

  public boolean has(Option option) {
    return options.containsKey(option);
  }

  public List<String> values(Option option) {
    return options.getOrDefault(option, List.of());
  }

  /** The last one given. */
  public Optional<String> value(Option option) {
    List<String> values = values(option);
    return values.isEmpty() ? Optional.empty() : Optional.of(values.get(values.size() - 1));
  }

  public String format() {
    return value(Option.FORMAT).orElse(action.formats().get(0));
  }

  public boolean json() {
    return format().equals("json");
  }

  public Optional<Double> number(Option option, double most) {
    return value(option)
        .map(
            text -> {
              String digits =
                  text.matches("\\d{1,3}([,_]\\d{3})+") && !text.startsWith("0")
                      ? text.replaceAll("[,_]", "")
                      : text;
              if (!digits.matches("\\d+(\\.\\d+)?|\\.\\d+")
                  || Double.parseDouble(digits) <= 0
                  || Double.parseDouble(digits) > most) {
                throw new Refusal(
                    option.flag + " cannot be '" + text + "'",
                    "give a number above 0"
                        + (most < Integer.MAX_VALUE ? " and at most " + (int) most : ""));
              }
              return Double.parseDouble(digits);
            });
  }

  public int whole(Option option, int most, int fallback) {
    double number = number(option, most).orElse((double) fallback);
    if (number != Math.floor(number)) {
      throw new Refusal(option.flag + " cannot be " + number, "give a whole number");
    }
    return (int) number;
  }

  public void refuse(Option option, String why) {
    if (has(option)) {
      throw new Refusal(option.flag + " " + why, "see: mdm " + action.word() + " --help");
    }
  }

  /** The values of an option that can be repeated, or hold several with commas between. */
  public List<String> items(Option option) {
    List<String> items = new ArrayList<>();
    for (String list : values(option)) {
      Stream.of(list.split(","))
          .map(String::strip)
          .filter(item -> !item.isEmpty())
          .forEach(items::add);
    }
    return items;
  }
}
