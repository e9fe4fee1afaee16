package mdm.cli;

import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.cli.args.CommandWords;
import mdm.cli.args.Option;
import mdm.library.DocType;

/** Makes the commands in a piece of advice work when pasted, by giving them -C and --dir. */
final class Hints {
  private static final Set<String> ANYWHERE = Set.of("explain", "help", "completion");

  private Hints() {}

  static UnaryOperator<String> of(CommandWords line) {
    String options =
        Option.CHANGE_DIR.retyped(line.values(Option.CHANGE_DIR))
            + Option.DIR.retyped(line.values(Option.DIR));
    return hint ->
        options.isEmpty() || !hint.contains("mdm ") || hint.contains(options)
            ? hint
            : locate(hint, options);
  }

  /** Options may stand anywhere, so they go first, where the command's end need not be known. */
  private static String locate(String hint, String options) {
    return Pattern.compile("(?<![\\w./-])mdm(?= ([a-z_]+)\\b(?! --help))")
        .matcher(hint)
        .replaceAll(
            found -> {
              String word = found.group(1);
              boolean command =
                  Commands.WORDS.contains(word)
                      || DocType.BUILT_IN.stream().anyMatch(type -> type.name().equals(word));
              return Matcher.quoteReplacement(
                  command && !ANYWHERE.contains(word) ? "mdm" + options : "mdm");
            });
  }
}
