package mdm.cli.args;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import mdm.io.Refusal;
import mdm.io.Words;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** picocli, given only the chosen action's options. */
final class OptionParser {
  private OptionParser() {}

  static Map<Option, List<String>> parse(Syntax action, List<String> given) {
    // Its converters for java.sql and java.time are found by reflection, and mdm needs none.
    System.setProperty("picocli.converters.excludes", "java.*");
    CommandSpec spec = CommandSpec.create().name(action.word());
    action.options().forEach(option -> spec.addOption(spec(option, action)));
    spec.parser()
        .overwrittenOptionsAllowed(true)
        .expandAtFiles(false)
        .posixClusteredShortOptionsAllowed(false)
        .allowOptionsAsOptionParameters(true);
    spec.interpolateVariables(false);
    Map<Option, List<String>> options = new EnumMap<>(Option.class);
    try {
      CommandLine.ParseResult result =
          new CommandLine(spec).parseArgs(given.toArray(new String[0]));
      for (Option option : action.options()) {
        OptionSpec matched = result.matchedOption(option.flag);
        if (matched != null && (option.takesValue() || !Boolean.FALSE.equals(matched.getValue()))) {
          options.put(option, checked(option, action, matched.originalStringValues()));
        }
      }
    } catch (CommandLine.UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0).split("=", 2)[0];
      throw new Refusal(
          action.word() + " has no option " + word,
          Words.suggest(
              word.equals("--diff") ? "--dry-run" : word,
              action.options().stream()
                  .map(option -> option.flag)
                  .filter(flag -> flag.length() > 2)
                  .toList(),
              "see: mdm " + action.word() + " --help"));
    } catch (CommandLine.ParameterException e) {
      throw new Refusal(String.valueOf(e.getMessage()), "see: mdm " + action.word() + " --help");
    }
    return options;
  }

  private static OptionSpec spec(Option option, Syntax action) {
    OptionSpec.Builder builder = OptionSpec.builder(option.spellings().toArray(new String[0]));
    return (option.takesValue()
            ? builder.arity("1").type(String[].class).paramLabel(action.label(option))
            : builder.arity("0").type(boolean.class))
        .build();
  }

  private static List<String> checked(Option option, Syntax action, List<String> values) {
    List<String> choices = action.choices(option);
    for (String value : values) {
      if (!choices.isEmpty() && !choices.contains(value)) {
        throw new Refusal(
            option.flag + " cannot be '" + value + "' here",
            "choose one of " + String.join(", ", choices));
      }
    }
    return values;
  }
}
