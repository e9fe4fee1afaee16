package mdm.host.claude.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Encoding;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.host.Reading;
import mdm.io.Words;

/** Reads a skill's frontmatter as Claude Code does, faults and all. */
public final class Header {
  /** What it says of a skill with neither a description nor a body. */
  public static final String NO_TEXT = "Skill";

  private static final int FALLBACK_CHARS = 100;

  private static final Pattern OPENING = Pattern.compile("---" + Script.SPACE + "*\\n");

  private static final Pattern PAIR =
      Pattern.compile("([a-zA-Z_-]+):" + Script.SPACE + "+([^\\r\\u2028\\u2029]+)");
  private static final Pattern SUSPECT = Pattern.compile("[{}\\[\\]*&#!|>%@`]|: ");
  private static final Pattern HEADING = Pattern.compile("^#+" + Script.SPACE + "+(?=.)");

  private Header() {}

  public static Reading read(Document skill) {
    // It takes every file for UTF-8.
    String text =
        skill.file().encoding() == Encoding.UTF_8
            ? skill.text()
            : new String(skill.file().bytes(), UTF_8);
    Matcher opening = OPENING.matcher(text);
    // The frontmatter ends at the next three hyphens, wherever they stand.
    int end = opening.lookingAt() ? text.indexOf("---", opening.end()) : -1;
    if (end < 0) {
      return reading(Reading.Outcome.ABSENT, 0, Mapping.EMPTY, text, 0);
    }
    String yaml = text.substring(opening.end(), end);
    Frontmatter own = skill.frontmatter();
    boolean known =
        skill.file().encoding() == Encoding.UTF_8
            && own.state() == Frontmatter.State.PRESENT
            && own.failure() == null
            && own.closing().start() == end;
    Optional<Mapping> parsed =
        known
            ? Optional.of(own.fields()).filter(fields -> Dialect.accepts(text, fields))
            : Dialect.parse(yaml);
    Optional<Mapping> fields = parsed.or(() -> Dialect.parse(repaired(yaml)));
    Reading.Outcome outcome =
        fields.isEmpty()
            ? Reading.Outcome.UNREAD
            : parsed.isPresent() ? Reading.Outcome.PARSED : Reading.Outcome.REPAIRED;
    return reading(
        outcome,
        end,
        fields.map(Dialect::merged).orElse(Mapping.EMPTY),
        text,
        end + "---".length());
  }

  /** Its second try: leading tabs become spaces, and every suspect value of one line is quoted. */
  private static String repaired(String yaml) {
    return Stream.of(yaml.split("\n", -1))
        .map(line -> quoted(line).replaceAll("\\G\t", "  "))
        .collect(joining("\n"));
  }

  private static String quoted(String line) {
    Matcher pair = PAIR.matcher(line);
    if (!pair.matches()) {
      return line;
    }
    String value = pair.group(2);
    boolean inQuotes = "\"'".indexOf(value.charAt(0)) >= 0 && value.endsWith(value.substring(0, 1));
    boolean list =
        value.startsWith("[") && value.endsWith("]") && Dialect.parse("list: " + value).isPresent();
    return inQuotes || list || !SUSPECT.matcher(value).find()
        ? line
        : pair.group(1) + ": \"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  private static Reading reading(
      Reading.Outcome outcome, int end, Mapping fields, String text, int body) {
    String description =
        fields.scalar("description").map(Script::text).map(Script::trim).orElse("");
    String when = fields.field("when_to_use").map(field -> Script.text(field.value())).orElse("");
    String about = description.isEmpty() ? firstLine(text, body).orElse(NO_TEXT) : description;
    String shown = Shown.text(about) + (when.isEmpty() ? "" : " - " + Shown.text(when));
    boolean manual =
        fields
            .scalar("disable-model-invocation")
            .map(flag -> Words.lower(Script.trim(Script.text(flag))))
            .filter(Set.of("true", "yes", "on", "1")::contains)
            .isPresent();
    return new Reading(outcome, end, fields, description, shown, manual);
  }

  private static Optional<String> firstLine(String text, int body) {
    for (int start = body; start < text.length(); ) {
      int end = text.indexOf('\n', start) < 0 ? text.length() : text.indexOf('\n', start);
      String line = HEADING.matcher(Script.trim(text.substring(start, end))).replaceFirst("");
      if (!line.isEmpty()) {
        return Optional.of(
            line.length() > FALLBACK_CHARS ? line.substring(0, FALLBACK_CHARS - 3) + "..." : line);
      }
      start = end + 1;
    }
    return Optional.empty();
  }
}
