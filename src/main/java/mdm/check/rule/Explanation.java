package mdm.check.rule;

import java.util.List;
import java.util.stream.Stream;
import mdm.io.Resources;
import mdm.io.Words;

/**
 * Why a rule exists, with a library that breaks it and one that does not.
 *
 * <p>A page may open with "profile: NAME". "-- ROLE PATH [note]" opens a file of its examples, in
 * which «3 × text» stands for the text three times, with \n for a line ending, and «U+200B» for
 * that character.
 */
public record Explanation(Rule rule, String why, Profile profile, List<Sample> samples) {
  private static final String PROFILE = "profile: ";

  /** BOTH is in each example; GONE was committed with the bad one, and then removed. */
  public enum Role {
    BAD,
    GOOD,
    BOTH,
    GONE
  }

  /** A file, by its path in the library. The note says how it is saved, if that matters. */
  public record Sample(Role role, String path, String note, String text) {}

  public static Explanation of(Rule rule) {
    String page = Resources.beside(rule.getClass());
    int start = page.startsWith(PROFILE) ? page.indexOf('\n') : 0;
    String[] parts = page.substring(start).split("(?m)^-- ");
    return new Explanation(
        rule,
        Words.oneLine(parts[0]),
        start > 0 ? Profile.of(page.substring(PROFILE.length(), start)) : Profile.CLAUDE_CODE,
        Stream.of(parts).skip(1).map(Explanation::sample).toList());
  }

  private static Sample sample(String part) {
    String[] heading = part.substring(0, part.indexOf('\n')).split(" ", 3);
    return new Sample(
        Words.constant(Role.class, heading[0]),
        heading[1],
        heading.length > 2 ? heading[2] : "",
        part.substring(part.indexOf('\n') + 1).stripTrailing() + "\n");
  }
}
