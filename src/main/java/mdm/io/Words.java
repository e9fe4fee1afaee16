package mdm.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Small helpers for messages, and for finding the word that someone meant. */
public final class Words {
  private Words() {}

  public static String number(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(Math.abs(value)));
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return (value < 0 ? "-" : "") + digits;
  }

  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  public static String size(long bytes) {
    if (bytes < 1024) {
      return count(bytes, "byte");
    }
    boolean small = bytes < 1 << 20;
    long tenths = Math.round(bytes * 10.0 / (small ? 1 << 10 : 1 << 20));
    return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10) + (small ? " KiB" : " MiB");
  }

  public static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** An enum constant as people type it: NAME_ONLY is name-only. */
  public static String id(Enum<?> constant) {
    return lower(constant.name()).replace('_', '-');
  }

  /** The constant with this {@link #id}. */
  public static <E extends Enum<E>> E constant(Class<E> type, String id) {
    return Enum.valueOf(type, id.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Folds case and Unicode composition, as the disks of macOS and Windows do. */
  public static String fold(String text) {
    return lower(composed(text).toUpperCase(Locale.ROOT));
  }

  /**
   * With each accent joined to its letter. Most text has none, and Unicode's tables load slowly.
   */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x300) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** With U+FFFD for each lone surrogate, which an escape in YAML or JSON can spell. */
  public static String wellFormed(String text) {
    if (new String(text.getBytes(UTF_8), UTF_8).equals(text)) {
      return text;
    }
    StringBuilder whole = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> whole.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c));
    return whole.toString();
  }

  /** Turns every run of white space into one space. */
  public static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' || (c >= '\t' && c <= '\r') || c == 0x85 || c == 0x2028 || c == 0x2029) {
        gap = !line.isEmpty();
      } else {
        line.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return line.toString();
  }

  public static String shorten(String text, int most) {
    return length(text) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, Math.max(0, most - 1))) + "…";
  }

  /** "a, b and c". */
  public static String all(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** "a, b, c and 4 more". */
  public static String some(List<String> items, int most) {
    return items.size() <= most
        ? String.join(", ", items)
        : String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
  }

  /** "yes" or "no" for any common way of saying it. */
  public static String yesOrNo(@Nullable String subject, String answer) {
    return switch (lower(answer.strip())) {
      case "y", "yes", "true", "on", "1" -> "yes";
      case "n", "no", "false", "off", "0" -> "no";
      default ->
          throw new Refusal(
              subject == null
                  ? "'" + answer + "' is neither"
                  : "'" + subject + "' cannot be '" + answer + "'",
              "answer yes or no");
    };
  }

  /** A word as it must be typed in a shell. */
  public static String shellWord(String word) {
    boolean plain =
        !word.isEmpty()
            && word.chars()
                .allMatch(c -> Character.isLetterOrDigit(c) || "._-/:+@=".indexOf(c) >= 0);
    return plain ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  /** The candidate within {@code most} typing slips of the word, ignoring case. */
  public static Optional<String> nearest(String word, Collection<String> candidates, int most) {
    String wanted = lower(word);
    String best = null;
    int bestDistance = most + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) < bestDistance) {
        int distance = distance(wanted, lower(candidate));
        if (distance < bestDistance) {
          best = candidate;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** "did you mean 'x'?", or else the fallback. */
  public static String suggest(String word, Collection<String> candidates, String fallback) {
    return nearest(word, candidates, word.length() < 4 ? 1 : 2)
        .map(match -> "did you mean '" + match + "'?")
        .orElse(fallback);
  }

  /** Whether the {@link #distance} is 1, without the cost of working it out. */
  public static boolean isOneSlipFrom(String a, String b) {
    int start = 0;
    int endA = a.length();
    int endB = b.length();
    while (start < Math.min(endA, endB) && a.charAt(start) == b.charAt(start)) {
      start++;
    }
    while (start < Math.min(endA, endB) && a.charAt(endA - 1) == b.charAt(endB - 1)) {
      endA--;
      endB--;
    }
    return Math.max(endA, endB) - start <= 2
        && distance(a.substring(start, endA), b.substring(start, endB)) == 1;
  }

  /** Edit distance in which swapping two neighbours is one slip. */
  private static int distance(String a, String b) {
    int[] twoAbove = new int[b.length() + 1];
    int[] above = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      above[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(Math.min(above[j], row[j - 1]) + 1, above[j - 1] + change);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoAbove[j - 2] + 1);
        }
      }
      int[] spare = twoAbove;
      twoAbove = above;
      above = row;
      row = spare;
    }
    return above[b.length()];
  }
}
