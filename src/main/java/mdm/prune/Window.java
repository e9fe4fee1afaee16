package mdm.prune;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.io.Refusal;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/** The period that a prune looks back over. Nothing after its end is counted. */
public record Window(Instant start, Instant end) {
  private static final Pattern LENGTH = Pattern.compile("(\\d{1,4})\\s*(d|w|m|y|)");

  /** {@code since} is a length such as 90d, 12w, 6m or 1y, or a date. */
  public static Window of(String since, @Nullable String asOf, Instant now) {
    Instant end =
        asOf == null ? now : date("--as-of", asOf).plus(1, ChronoUnit.DAYS).minusMillis(1);
    Matcher length = LENGTH.matcher(Words.lower(since.strip()));
    Instant start =
        !length.matches()
            ? date("--since", since)
            : end.minus(
                Long.parseLong(length.group(1))
                    * switch (length.group(2)) {
                      case "w" -> 7;
                      case "m" -> 30;
                      case "y" -> 365;
                      default -> 1;
                    },
                ChronoUnit.DAYS);
    if (!start.isBefore(end)) {
      throw new Refusal(
          "the period '" + since + "' is empty", "give a length such as 90d, or an earlier date");
    }
    return new Window(start, end);
  }

  private static Instant date(String option, String text) {
    try {
      return LocalDate.parse(text.strip()).atStartOfDay(ZoneOffset.UTC).toInstant();
    } catch (DateTimeException e) {
      throw new Refusal(
          option + " cannot be '" + text + "'",
          "write a date as 2026-09-30"
              + (option.equals("--since") ? ", or a length as 90d, 12w, 6m or 1y" : ""),
          e);
    }
  }

  public long days() {
    return Duration.between(start, end).plusMinutes(1).toDays();
  }

  public static LocalDate day(Instant time) {
    return LocalDate.ofInstant(time, ZoneOffset.UTC);
  }
}
