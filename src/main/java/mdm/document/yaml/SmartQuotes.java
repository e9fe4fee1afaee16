package mdm.document.yaml;

import java.util.Optional;
import java.util.regex.Pattern;

/** The curly quotes that word processors type, and YAML takes for letters. */
public final class SmartQuotes {
  private static final Pattern WRAPPED =
      Pattern.compile("[“”„\"]([^“”„\"]*)[“”\"]|[‘’']([^‘]*)[‘’']");

  private SmartQuotes() {}

  static boolean isCurly(char c) {
    return "“”„‘’".indexOf(c) >= 0;
  }

  /** What stands between a pair of quotes around the whole value, if either of them is curly. */
  public static Optional<String> inside(String value) {
    if (value.length() < 2
        || !(isCurly(value.charAt(0)) || isCurly(value.charAt(value.length() - 1)))) {
      return Optional.empty();
    }
    return WRAPPED.matcher(value).matches()
        ? Optional.of(value.substring(1, value.length() - 1))
        : Optional.empty();
  }
}
