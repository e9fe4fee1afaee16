package mdm.host.claude.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;

/** Where Claude Code's YAML parser and SnakeYAML part ways. */
final class Dialect {
  /** Stands for a character that SnakeYAML refuses; the listing shows either as a space. */
  private static final String INVISIBLE = "\u200B";

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\x01-\\x08\\x0B\\x0C\\x0E-\\x1F\\x7F-\\x9F\\u2028\\u2029\\uFFFE\\uFFFF]");

  /** Tabs that only separate: after a key or a dash, before a comment, and at the end of a line. */
  private static final Pattern SEPARATING_TABS =
      Pattern.compile(
          "(?m)(?<=^ {0,20}(?:[\\w-]{1,60}:|-))[ \\t]++|(?<=^|[\"'\\]}])[ \\t]++(?=#|$)");

  private static final Pattern TAB_AFTER_INDENT = Pattern.compile("(?m)^( ++)\\t[ \\t]*+");

  /** In these the host also takes the escape \/. */
  private static final Pattern DOUBLE_QUOTED = Pattern.compile("(?m)^ *+[\\w-]++: ++\".*");

  private static final Pattern ODD_START = Pattern.compile("(?m)^( *+[\\w-]++:\\s++)(?=[,\\]}])");

  /** Put before a first character that only SnakeYAML minds, and taken off again. */
  private static final String SHIELD = "\uE0FF";

  private Dialect() {}

  /** Empty if the host's parser fails. What is no map gives no fields, but is no failure. */
  static Optional<Mapping> parse(String yaml) {
    String source =
        SEPARATING_TABS
            .matcher(UNPRINTABLE.matcher(yaml).replaceAll(INVISIBLE))
            .replaceAll(tabs -> " ".repeat(tabs.group().length()));
    source = ODD_START.matcher(source).replaceAll("$1" + SHIELD);

    source =
        DOUBLE_QUOTED
            .matcher(source)
            .replaceAll(
                value -> Matcher.quoteReplacement(value.group().replaceAll("(?<!\\\\)\\\\/", "/")));
    return parseAsItIs(source)
        .or(
            () ->
                TAB_AFTER_INDENT.matcher(yaml).find()
                    ? parse(TAB_AFTER_INDENT.matcher(yaml).replaceAll("$1"))
                    : Optional.empty());
  }

  private static Optional<Mapping> parseAsItIs(String source) {
    try {
      Mapping fields = Yaml.parse(source, 0);
      return accepts(source, fields)
          ? Optional.of(source.contains(SHIELD) ? unshielded(fields) : fields)
          : Optional.empty();
    } catch (Yaml.Invalid e) {
      return Optional.empty();
    }
  }

  private static Mapping unshielded(Mapping fields) {
    return new Mapping(
        fields.fields().stream()
            .map(
                field ->
                    field.value() instanceof Scalar value
                        ? new Field(
                            field.key(),
                            new Scalar(
                                value.text().replace(SHIELD, ""), value.style(), value.span()))
                        : field)
            .toList(),
        fields.flow(),
        fields.span());
  }

  /** Whether the host also takes what SnakeYAML has parsed from this source. */
  static boolean accepts(String source, Mapping fields) {
    for (Field field : fields.flow() ? List.<Field>of() : fields.fields()) {
      int start = field.key().span().start();
      // An alias has the place of its anchor, which was looked at there.
      if (field.value().span().start() > start
          && !accepts(source, field.value(), start - Lines.startOf(source, start))) {
        return false;
      }
    }
    return true;
  }

  private static boolean accepts(String source, YamlValue value, int indent) {
    Span span = value.span();
    if (value instanceof Mapping map && !map.flow()) {
      return accepts(source, map);
    }
    if (value instanceof Sequence list && !list.flow()) {
      return list.items().stream()
          .allMatch(
              item ->
                  item.span().start() < span.start()
                      || accepts(source, item, span.start() - Lines.startOf(source, span.start())));
    }
    if (value instanceof Scalar scalar && scalar.style() != YamlValue.Style.QUOTED) {
      return true;
    }
    if (value instanceof Scalar scalar
        && scalar.text().indexOf('\uFFFD') >= 0
        && span.of(source).matches("(?is)\".*\\\\ud[89a-f].*")) {
      return false;
    }
    // It wants whole characters, a space before a comment, and what is in quotes or brackets to be
    // indented.
    return !source.startsWith("#", span.end())
        && span.of(source)
            .lines()
            .skip(1)
            .allMatch(
                line ->
                    line.isBlank()
                        || line.startsWith(" ".repeat(indent + 1))
                        || (!(value instanceof Scalar) && line.strip().matches("[\\]}]")));
  }

  /** With the fields that a {@code <<} key brings in. */
  static Mapping merged(Mapping fields) {
    return fields.field("<<").map(Field::value).orElse(null) instanceof Mapping base
        ? new Mapping(
            Stream.concat(base.fields().stream(), fields.fields().stream()).toList(),
            fields.flow(),
            fields.span())
        : fields;
  }
}
