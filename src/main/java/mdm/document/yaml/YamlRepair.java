package mdm.document.yaml;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.text.Edit;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Style;
import mdm.io.Limits;

/**
 * Reads broken frontmatter one key at a time, to keep the good fields and mend the others.
 *
 * @param repairs empty unless every broken field can be mended
 */
public record YamlRepair(Mapping fields, List<Repair> repairs) {
  private static final Pattern KEY =
      Pattern.compile("([A-Za-z_][\\w-]*):(?:[ \\t]+|(?=[\\r\\n]|$))");
  private static final Pattern ALIAS = Pattern.compile("\\*([\\w-]+)");
  private static final char NO_BREAK = 0xA0;
  private static final Pattern SPACING =
      Pattern.compile("(?m)^[ \\xA0]*+(?:-[ \\xA0]++)?(?:[\\w*-]++:[ \\xA0]*+)?");

  /** Chinese and Japanese input methods type a colon that YAML does not know. */
  private static final Pattern WIDE_COLON =
      Pattern.compile("(?m)^([a-z][a-z_-]*+)[ \\t]*+([：﹕︓꞉∶][ \\t\\u3000]*+)");

  private static final int MOST_KEYS = 200;

  /** What breaks a value. */
  public enum Cause {
    COLON,
    BRACKETS,
    UNINDENTED_LINE,
    SPECIAL_START,
    NO_BREAK_SPACE,
    WIDE_COLON,
    SMART_QUOTE
  }

  /** An edit that mends one field; {@code at} is the place of the fault. */
  public record Repair(Cause cause, String key, Span at, Edit edit) {}

  /** Text copied from a web page has no-break spaces where YAML needs plain ones. */
  static String withPlainSpaces(String yaml) {
    return yaml.indexOf(NO_BREAK) < 0
        ? yaml
        : SPACING.matcher(yaml).replaceAll(match -> match.group().replace(NO_BREAK, ' '));
  }

  static YamlRepair of(String text, Span yaml) {
    String spaced = withPlainSpaces(yaml.of(text));
    int fault = Arrays.mismatch(spaced.toCharArray(), yaml.of(text).toCharArray());
    if (fault >= 0) {
      YamlRepair rest = of(Edit.apply(text, List.of(new Edit(yaml, spaced))), yaml);
      Span at = new Span(yaml.start() + fault, yaml.start() + fault + 1);
      return new YamlRepair(
          rest.fields(),
          parses(spaced)
              ? List.of(new Repair(Cause.NO_BREAK_SPACE, "", at, new Edit(yaml, spaced)))
              : List.of());
    }
    Matcher wide = WIDE_COLON.matcher(text).region(yaml.start(), yaml.end());
    if (wide.find()) {
      return withPlainColons(
          text, yaml, wide.reset().region(yaml.start(), yaml.end()).results().toList());
    }
    List<Field> fields = new ArrayList<>();
    List<Repair> repairs = new ArrayList<>();
    for (Span piece : pieces(text, yaml)) {
      try {
        fields.addAll(Yaml.parse(piece.of(text), piece.start()).fields());
      } catch (Yaml.Invalid broken) {
        Matcher key = KEY.matcher(text).region(piece.start(), piece.end());
        // Quotes would make a value that is past a limit parse, by turning it into text.
        if (key.lookingAt() && !broken.isPastLimit() && !usesAnchor(text, yaml, broken.offset())) {
          salvage(text, key, piece.end(), fields, repairs);
        }
      }
    }
    boolean mended = parses(Edit.apply(text, yaml, repairs.stream().map(Repair::edit).toList()));
    return new YamlRepair(new Mapping(fields, false, yaml), mended ? repairs : List.of());
  }

  /**
   * The lines with such colons give no fields until they are mended, and then the rest is judged.
   */
  private static YamlRepair withPlainColons(String text, Span yaml, List<MatchResult> lines) {
    List<Edit> hidden =
        lines.stream()
            .map(line -> new Edit(new Span(line.start(), line.start() + 1), "#"))
            .toList();
    List<Repair> repairs =
        lines.stream()
            .map(
                line ->
                    new Repair(
                        Cause.WIDE_COLON,
                        line.group(1),
                        new Span(line.start(2), line.start(2) + 1),
                        new Edit(
                            new Span(line.end(1), line.end()),
                            Lines.isBreak(text.charAt(Math.min(line.end(), text.length() - 1)))
                                ? ":"
                                : ": ")))
            .toList();
    return new YamlRepair(of(Edit.apply(text, hidden), yaml).fields(), repairs);
  }

  /** An alias fails when its field is read alone, yet nothing is wrong with it. */
  private static boolean usesAnchor(String text, Span yaml, int fault) {
    Matcher alias = ALIAS.matcher(text).region(fault, yaml.end());
    return alias.lookingAt() && text.substring(yaml.start(), fault).contains("&" + alias.group(1));
  }

  private static List<Span> pieces(String text, Span yaml) {
    List<Span> pieces = new ArrayList<>();
    Matcher key = KEY.matcher(text);
    int start = yaml.start();
    for (int at = start; at < yaml.end(); at = Lines.next(text, at)) {
      if (at > start && (text.charAt(at) == '#' || key.region(at, yaml.end()).lookingAt())) {
        pieces.add(new Span(start, at));
        start = at;
      }
    }
    pieces.add(new Span(start, yaml.end()));
    return pieces.subList(0, Math.min(MOST_KEYS, pieces.size()));
  }

  private static void salvage(
      String text, Matcher key, int end, List<Field> fields, List<Repair> repairs) {
    String raw = text.substring(key.end(), end).stripTrailing();
    if (raw.isEmpty() || Lines.isBreak(raw.charAt(0)) || raw.length() > Limits.YAML_CHARS) {
      return;
    }
    Span span = new Span(key.end(), key.end() + raw.length());
    List<String> lines = raw.lines().toList();
    boolean block = lines.get(0).matches("[|>][+-]?\\s*");
    String value =
        lines.stream()
            .skip(block ? 1 : 0)
            .map(String::strip)
            .filter(line -> !line.isEmpty())
            .collect(joining(" "));
    fields.add(
        new Field(
            new Scalar(key.group(1), Style.PLAIN, new Span(key.start(1), key.end(1))),
            new Scalar(value, Style.QUOTED, span)));

    List<Edit> indents = new ArrayList<>();
    for (int at = Lines.next(text, span.start()); at < span.end(); at = Lines.next(text, at)) {
      if (!Character.isWhitespace(text.charAt(at))) {
        // "model:haiku" or "allowed tools: Read" is a mistyped key, not more of this value.
        if (Lines.around(text, at).of(text).matches("[\\w-]+( [\\w-]+)?\\s*[:=](?!//).*")) {
          return;
        }
        indents.add(Edit.insert(at, "  "));
      }
    }
    Optional<String> curly = SmartQuotes.inside(value);
    Edit quote = new Edit(span, Yaml.quoted(curly.orElse(value)));
    if (curly.isPresent() && indents.isEmpty() && !block) {
      int mark = SmartQuotes.isCurly(raw.charAt(0)) ? span.start() : span.end() - 1;
      repairs.add(new Repair(Cause.SMART_QUOTE, key.group(1), new Span(mark, mark + 1), quote));
      return;
    }
    boolean unclosedQuote =
        "\"'".indexOf(raw.charAt(0)) >= 0
            && (raw.indexOf(raw.charAt(0), 1) < 0 || raw.charAt(raw.length() - 1) == raw.charAt(0));
    if (!indents.isEmpty()) {
      String indented = Edit.apply(text, span, indents);
      boolean enough = parses("key: " + indented) && (block || !indented.contains(" #"));
      if (enough || !(block || unclosedQuote)) {
        repairs.add(
            new Repair(
                Cause.UNINDENTED_LINE,
                key.group(1),
                Lines.around(text, indents.get(0).span().start()),
                enough ? new Edit(span, indented) : quote));
      }
    } else if (!block
        && !unclosedQuote
        && lines.stream()
            .skip(1)
            .noneMatch(
                line ->
                    KEY.matcher(line.strip()).lookingAt()
                        && Character.isLowerCase(line.strip().charAt(0)))) {
      Matcher colon = Pattern.compile(":(\\s|$)").matcher(raw);
      if (raw.startsWith("[")) {
        if (key.group(1).equals("argument-hint") || key.group(1).equals("description")) {
          repairs.add(new Repair(Cause.BRACKETS, key.group(1), span, quote));
        }
      } else if ("\"'`@*&!%{|>-?,]}".indexOf(raw.charAt(0)) >= 0) {
        repairs.add(
            new Repair(
                Cause.SPECIAL_START,
                key.group(1),
                new Span(span.start(), span.start() + 1),
                quote));
      } else if (colon.find()) {
        repairs.add(
            new Repair(
                Cause.COLON,
                key.group(1),
                new Span(span.start() + colon.start(), span.start() + colon.start() + 1),
                quote));
      }
    }
  }

  private static boolean parses(String yaml) {
    try {
      Yaml.parse(yaml, 0);
      return true;
    } catch (Yaml.Invalid e) {
      return false;
    }
  }
}
