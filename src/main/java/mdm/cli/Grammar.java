package mdm.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.DocType;
import org.jspecify.annotations.Nullable;

/**
 * The prefix rule: an exact name wins, then the first match; as first word, types come before
 * actions.
 */
final class Grammar {
  /** The action is null if the line names none. */
  record Choice(String type, @Nullable String action, int wordsUsed) {}

  /** Later actions yield to a type, which someone may have named "test" before they came. */
  private static final String LAST_TO_BEAT_A_TYPE = "status";

  private Grammar() {}

  /** {@code types} reads the settings, so it is asked only when there are words. */
  static Choice choose(List<String> words, Supplier<List<DocType>> types) {
    if (words.isEmpty()) {
      return new Choice(DocType.SKILL.name(), null, 0);
    }
    String first = Words.lower(words.get(0));
    String action = action(first);
    boolean exactAction =
        action != null
            && action.equals(first.replace('-', '_'))
            && Commands.WORDS.indexOf(action) <= Commands.WORDS.indexOf(LAST_TO_BEAT_A_TYPE);
    // A type named like an action must not take that action away from scripts.
    String type = exactAction ? null : match(first, typeNames(words, types));
    if (type != null) {
      return words.size() == 1
          ? new Choice(type, null, 1)
          : new Choice(type, requireAction(words.get(1)), 2);
    }
    if (action == null) {
      throw new Refusal(
          "'" + words.get(0) + "' is neither a type nor an action",
          Words.suggest(
              first.equals("init") ? "create" : first,
              Stream.concat(types.get().stream().map(DocType::name), Commands.WORDS.stream())
                  .toList(),
              "see them with: mdm --help"));
    }
    return new Choice(DocType.SKILL.name(), action, 1);
  }

  /** Settings that cannot be read must not fail the agent's turn. */
  private static List<String> typeNames(List<String> words, Supplier<List<DocType>> types) {
    try {
      return types.get().stream().map(DocType::name).toList();
    } catch (Refusal badSettings) {
      if (words.equals(List.of("hook")) || words.equals(List.of("skill", "hook"))) {
        return List.of(DocType.SKILL.name());
      }
      throw badSettings;
    }
  }

  static String requireAction(String word) {
    String action = action(Words.lower(word));
    if (action == null) {
      throw new Refusal(
          "'" + word + "' is not an action",
          Words.suggest(word, Commands.WORDS, "see them with: mdm --help"));
    }
    return action;
  }

  private static @Nullable String action(String word) {
    String action = match(word.replace('-', '_'), Commands.WORDS);
    return action != null ? action : Commands.ALIASES.get(word);
  }

  private static @Nullable String match(String word, List<String> names) {
    if (names.contains(word)) {
      return word;
    }
    for (String name : names) {
      if (!word.isEmpty() && name.startsWith(word)) {
        return name;
      }
    }
    return null;
  }
}
