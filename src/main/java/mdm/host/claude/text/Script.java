package mdm.host.claude.text;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.io.Words;

/** What JavaScript, in which Claude Code runs, makes of text and values. */
public final class Script {
  static final String SPACE =
      "[\\s\\u00A0\\u1680\\u2000-\\u200A\\u2028\\u2029\\u202F\\u205F\\u3000\\uFEFF]";

  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern RADIX =
      Pattern.compile("([-+]?)0(?:x(\\p{XDigit}{1,15})|o([0-7]{1,20}))");

  private static final int DEEPEST = 8;

  private Script() {}

  private static boolean isSpace(char c) {
    return c == ' '
        || (c >= '\t' && c <= '\r')
        || (c >= 0xA0 && (c == 0xFEFF || Character.isSpaceChar(c)));
  }

  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** A value of any type, turned into a string. Null is empty. */
  public static String text(YamlValue value) {
    return text(value, 0);
  }

  private static String text(YamlValue value, int depth) {
    if (value instanceof Sequence list) {
      return depth == DEEPEST
          ? ""
          : list.items().stream().map(item -> text(item, depth + 1)).collect(joining(","));
    }
    if (!(value instanceof Scalar scalar)) {
      return "[object Object]";
    }
    if (scalar.style() != YamlValue.Style.PLAIN || scalar.text().contains(" ")) {
      return scalar.text();
    }
    return scalar.isNull() ? "" : plain(scalar.text());
  }

  public static boolean isString(YamlValue value) {
    return value instanceof Scalar scalar
        && !scalar.isNull()
        && (scalar.style() != YamlValue.Style.PLAIN
            || !(DECIMAL.matcher(scalar.text()).matches() || scalar.text().matches("true|false")));
  }

  private static String plain(String word) {
    Matcher radix = RADIX.matcher(word);
    if (radix.matches()) {
      return number(
          (radix.group(1).equals("-") ? -1.0 : 1.0)
              * (radix.group(2) != null
                  ? Long.parseLong(radix.group(2), 16)
                  : Long.parseLong(radix.group(3), 8)));
    }
    if (DECIMAL.matcher(word).matches()) {
      return number(Double.parseDouble(word));
    }
    return switch (word) {
      case "True", "TRUE", "False", "FALSE" -> Words.lower(word);
      case ".inf", ".Inf", ".INF", "+.inf" -> "Infinity";
      case "-.inf", "-.Inf", "-.INF" -> "-Infinity";
      case ".nan", ".NaN", ".NAN" -> "NaN";
      default -> word;
    };
  }

  private static String number(double value) {
    if (Double.isInfinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    return value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e21)
        ? exact.toPlainString()
        : Words.lower(exact.toString());
  }
}
