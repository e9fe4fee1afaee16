package mdm.author;

import java.util.List;
import mdm.io.Refusal;
import mdm.io.Words;

/**
 * Something that a template asks.
 *
 * @param ask a noun phrase, which serves as both prompt and placeholder
 * @param fallback the default, which may use variables; empty if there is none
 * @param list the list for each of whose items it is asked, as step1, step2 and so on; else empty
 */
public record Question(
    String key, String ask, Kind kind, List<String> choices, String fallback, String list) {
  Question(String key, String ask) {
    this(key, ask, Kind.TEXT, List.of(), "", "");
  }

  /** This question of a list, as it is asked for one item. */
  public Question item(int number) {
    return new Question(
        key + number,
        ask.replace("{{number}}", String.valueOf(number)),
        kind,
        choices,
        fallback,
        list);
  }

  /** The sort of answer. */
  public enum Kind {
    TEXT,
    YES_NO,
    CHOICE
  }

  /** The answer in its standard spelling, or a refusal. */
  public String accept(String answer) {
    String word = Words.lower(answer.strip());
    return switch (kind) {
      case TEXT -> answer;
      case YES_NO -> Words.yesOrNo(key, answer);
      case CHOICE ->
          choices.stream()
              .filter(word::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      new Refusal(
                          "'" + key + "' cannot be '" + answer + "'",
                          "choose one of " + String.join(", ", choices)));
    };
  }

  String unanswered() {
    return kind == Kind.YES_NO
        ? "no"
        : kind == Kind.CHOICE ? choices.get(0) : "[TODO: " + ask + "]";
  }
}
