package mdm.git.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The lines that a merge puts around an overlap. */
public final class Markers {
  static final String OURS = "yours";
  static final String THEIRS = "upstream";

  private static final String OPENING = "^<{7} " + OURS + "\\r?$";
  private static final String CLOSING = "^>{7} " + THEIRS + "\\r?$";
  private static final int FLAGS = Pattern.MULTILINE | Pattern.UNIX_LINES | Pattern.DOTALL;
  private static final Pattern EITHER = Pattern.compile(OPENING + "|" + CLOSING, FLAGS);
  private static final Pattern OVERLAP =
      Pattern.compile(OPENING + "\\n(.*?)" + CLOSING + "\\n?", FLAGS);
  private static final Pattern SEPARATOR = Pattern.compile("^={7}\\r?\\n", FLAGS);

  private Markers() {}

  public static long count(Content content) {
    return EITHER.matcher(content.latin1()).results().count();
  }

  public static Optional<MatchResult> first(String text) {
    return EITHER.matcher(text).results().findFirst();
  }

  /** The lines of every overlap, with their markers, to show to a person. */
  public static Stream<String> lines(Content content) {
    return OVERLAP
        .matcher(new String(content.bytes(), UTF_8))
        .results()
        .flatMap(overlap -> overlap.group().lines());
  }

  /**
   * The text with one side of each overlap. Empty if the sides cannot be told apart, as when a
   * marker is gone, or one side underlines a heading with seven equals signs.
   */
  public static Optional<Content> resolve(Content content, Merged.Side winner) {
    Matcher overlap = OVERLAP.matcher(content.latin1());
    StringBuilder text = new StringBuilder();
    while (overlap.find()) {
      String[] sides = SEPARATOR.split(overlap.group(1), -1);
      if (sides.length != 2 || EITHER.matcher(overlap.group(1)).find()) {
        return Optional.empty();
      }
      overlap.appendReplacement(
          text, Matcher.quoteReplacement(sides[winner == Merged.Side.OURS ? 0 : 1]));
    }
    Content resolved = content.withLatin1(overlap.appendTail(text).toString());
    return count(resolved) == 0 ? Optional.of(resolved) : Optional.empty();
  }
}
