package mdm.check;

import java.util.List;
import java.util.stream.Stream;
import mdm.io.Resources;
import mdm.io.Words;

/**
 * Why a rule exists, with a library that breaks it and one that does not.
 *
 * <p>The pages are in explain/FAMILY.txt. "== id [profile]" opens a rule, and "-- ROLE PATH [note]"
 * a file of its examples. «3 × text» stands for the text three times, with \n for a line ending.
 */
public record Explanation(Rule rule, String why, Profile profile, List<Sample> samples) {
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
    for (String page :
        Resources.text(Explanation.class, "explain/" + rule.family() + ".txt").split("(?m)^== ")) {
      String[] heading = page.lines().findFirst().orElse("").split(" ");
      if (heading[0].equals(rule.id())) {
        String[] parts = page.substring(page.indexOf('\n') + 1).split("(?m)^-- ");
        return new Explanation(
            rule,
            Words.oneLine(parts[0]),
            heading.length > 1 ? Profile.of(heading[1]) : Profile.CLAUDE_CODE,
            Stream.of(parts).skip(1).map(Explanation::sample).toList());
      }
    }
    throw new IllegalStateException("no page for " + rule.id());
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
