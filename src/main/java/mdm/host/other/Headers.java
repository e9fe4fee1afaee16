package mdm.host.other;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.text.Edit;
import mdm.document.text.Encoding;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.yaml.Frontmatter;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Style;
import mdm.library.Entry;
import org.jspecify.annotations.Nullable;

/** What each of the other hosts needs of a SKILL.md's frontmatter. */
final class Headers {
  private static final int LONGEST_NAME = 64;
  private static final int LONGEST_DESCRIPTION = 1024;
  private static final Pattern STRICT = Pattern.compile("(?s)---\\r?\\n(.*?)\\r?\\n---");
  private static final Pattern TRIMMED =
      Pattern.compile(
          "(?sU)[\\s&&[^\\n]]*---[\\s&&[^\\n]]*\\n(.*?\\n)[\\s&&[^\\n]]*---[\\s&&[^\\n]]*(?:\\n|\\z)");
  private static final Pattern OPEN_ENDED =
      Pattern.compile("(?s)---[ \\t]*\\r?\\n(.*?)(?:(?<=\\n)---|\\z)");
  private static final Pattern PAIR =
      Pattern.compile("(?md)^(\\s*[\\w-]+):[ \\t]+(?![\"'|>])(.*?)\\s*$");
  private static final Pattern NUMBER_OR_FLAG =
      Pattern.compile(
          "[-+]?(0[xob][\\da-fA-F_]+|[\\d_]*\\d\\.?\\d*([eE][-+]?\\d+)?|\\.\\d+|\\.(inf|Inf|INF|nan|NaN|NAN))|true|True|TRUE|false|False|FALSE");

  private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
  private static final Pattern BAD_TAG =
      Pattern.compile("(?m)^[\\w-]+: +(?:![\\w]*[,\\[]|!!null \\S)");
  private static final Pattern OWN_TAG = Pattern.compile("(?m)^[\\w-]+: +(?:![\\w<]|!!int \\D)");
  private static final Pattern BEYOND_RUST =
      Pattern.compile("\\\\ud[89a-f]|(?m)^[\\w-]+: +&[^\\x00-\\x7F]");
  private static final Pattern COPILOT_NAME = Pattern.compile("[A-Za-z0-9][\\w .:-]*");
  private static final Pattern CURSOR_NAME = Pattern.compile("[a-z0-9-]+");
  private static final int COPILOT_BYTES = (1 << 20) - 1;

  private final String folder;
  private final Document document;

  Headers(Entry skill) {
    this(skill.name(), skill.document());
  }

  Headers(String folder, Document document) {
    this.folder = folder;
    this.document = document;
  }

  /** The name by which the other hosts call it. */
  String name() {
    String declared = document.fields().text("name").strip();
    return declared.isEmpty() ? folder : declared;
  }

  /** Every reason that the host has to skip it, with the one that it meets first in front. */
  List<Miss> missesIn(OtherHost host) {
    return Stream.concat(ofFile(host).stream(), ofHeader(host).stream()).toList();
  }

  private List<Miss> ofFile(OtherHost host) {
    List<Miss> misses = new ArrayList<>();
    if (document.file().encoding() != Encoding.UTF_8) {
      misses.add(Miss.of(Miss.Kind.HEADER, "it is not saved as UTF-8", "save it as UTF-8"));
    }
    if (document.file().bom() && (host == OtherHost.CODEX || host == OtherHost.GEMINI)) {
      misses.add(
          Miss.of(
              Miss.Kind.BYTE_ORDER_MARK,
              "it starts with a byte-order mark",
              "remove the mark: mdm validate --fix"));
    }
    if (host == OtherHost.COPILOT && document.isLargerThan(COPILOT_BYTES)) {
      misses.add(Miss.of(Miss.Kind.HEADER, "it is over 1 MiB", "split it with mdm shard"));
    }
    return misses;
  }

  private List<Miss> ofHeader(OtherHost host) {
    Pattern frame =
        switch (host) {
          case GEMINI -> STRICT;
          case OPENCODE -> OPEN_ENDED;
          default -> TRIMMED;
        };
    Matcher header = frame.matcher(document.text());
    if (!header.lookingAt() || (host == OtherHost.COPILOT && !document.text().startsWith("-"))) {
      return List.of(
          Miss.of(
              Miss.Kind.SYNTAX,
              "it has no frontmatter on its first line",
              "start the file with ---, a name, a description and ---"));
    }
    String yaml = header.group(1);
    if (host == OtherHost.GEMINI) {
      return gemini(yaml).stream().toList();
    }
    Optional<Mapping> fields = read(yaml, host);
    List<Miss> misses = new ArrayList<>();
    if (fields.isEmpty()) {
      misses.add(
          Miss.of(
              Miss.Kind.SYNTAX,
              "it cannot read the frontmatter as YAML",
              "put the value in quotes, or remove a repeated key"));
    }
    // mdm's own reading shows what the host will mind once the YAML is mended.
    ofFields(fields.orElseGet(document::fields), host)
        .flatMap(Optional::stream)
        .forEach(misses::add);
    return misses;
  }

  private static Optional<Mapping> read(String yaml, OtherHost host) {
    boolean repairs = host == OtherHost.CODEX || host == OtherHost.OPENCODE;
    return parse(yaml, host)
        .filter(fields -> host != OtherHost.CODEX || !isDescribedByAMap(fields))
        .or(() -> repairs ? parse(repaired(yaml, host), host) : Optional.empty());
  }

  private static boolean isDescribedByAMap(Mapping fields) {
    return fields.field("description").map(Field::value).orElse(null) instanceof Mapping;
  }

  private Stream<Optional<Miss>> ofFields(Mapping fields, OtherHost host) {
    return switch (host) {
      case CODEX ->
          Stream.of(needed(fields, "description"), blank(fields, "description"), longName());
      case OPENCODE ->
          Stream.of(
              needed(fields, "name"),
              notText(fields, "name", host),
              notText(fields, "description", host));
      case COPILOT -> copilot(fields);
      default -> cursor(fields);
    };
  }

  /** Where the YAML fails, it falls back on looking for the two lines. */
  private Optional<Miss> gemini(String yaml) {
    Mapping fields = parse(yaml, OtherHost.GEMINI).orElse(Mapping.EMPTY);
    return Stream.of("name", "description")
        .filter(
            key ->
                fields.scalar(key).isEmpty()
                    && !Pattern.compile(
                            "(?m)^\\s*" + key + (key.equals("name") ? ":[ \\t]*\\S" : ":"))
                        .matcher(yaml)
                        .find())
        .findFirst()
        .flatMap(key -> needed(Mapping.EMPTY, key));
  }

  private Stream<Optional<Miss>> copilot(Mapping fields) {
    return Stream.of(
        notText(fields, "name", OtherHost.COPILOT),
        notText(fields, "description", OtherHost.COPILOT),
        notText(fields, "argument-hint", OtherHost.COPILOT),
        fields.field("name").flatMap(unused -> blank(fields, "name")),
        notFlag(fields, "disable-model-invocation"),
        notFlag(fields, "user-invocable"),
        longName(),
        missIf(
            !COPILOT_NAME.matcher(name()).matches(),
            Miss.Kind.NAME_FORM,
            "its name has characters beyond ASCII letters, digits, dots, colons and hyphens",
            "change 'name'"),
        missIf(
            fields.text("description").length() > LONGEST_DESCRIPTION,
            Miss.Kind.LONG_DESCRIPTION,
            "its description is over 1,024 characters",
            "shorten it"));
  }

  private Stream<Optional<Miss>> cursor(Mapping fields) {
    String reason = "its name must be its folder's, in lower-case letters, digits and hyphens";
    String help = "rename it with mdm rename";
    return Stream.of(
        needed(fields, "name"),
        needed(fields, "description"),
        missIf(!name().equals(folder), Miss.Kind.NAME_NOT_FOLDER, reason, help),
        missIf(!CURSOR_NAME.matcher(name()).matches(), Miss.Kind.NAME_FORM, reason, help));
  }

  /**
   * SnakeYAML follows YAML 1.1, so the text is first brought to what it would be for each host's
   * own parser.
   */
  private static Optional<Mapping> parse(String yaml, OtherHost host) {
    boolean inScript = host == OtherHost.GEMINI || host == OtherHost.OPENCODE;
    if (BAD_TAG.matcher(yaml).find()
        || (host == OtherHost.COPILOT && yaml.matches("(?s).*: !!int \\D.*"))
        || (inScript ? OWN_TAG : BEYOND_RUST).matcher(yaml).find()) {
      return Optional.empty();
    }
    String text =
        yaml.replaceAll("(?m)^([\\w-]+:| +)\\t", "$1 ")
            .replace("\\/", "//")
            .replaceAll("(?m)^([\\w-]+: [>|])#", inScript ? "$0" : "$1 #")
            .replaceAll("(?m)^([\\w-]+: +)!!str (.*)", "$1'$2'");
    if (inScript) {
      text =
          text.replaceAll("[\\x85\\u2028\\u2029]", "_")
              .replaceAll("(?m)^\\t(?=[\\w-]+:)(?<!:\\n\\t)(?<!\\t.{0,80}\\n\\t)", "")
              .replaceAll("(?m)(?:^|\\G|(?<=^-))\\t(?=\\t*(?:[\\w-]+:|# \\S+$|$)|(?<=-\\t))", "  ");
    }
    try {
      Mapping fields = Yaml.parse(text, 0);
      List<String> keys =
          fields.fields().stream()
              .map(Field::name)
              .filter(
                  key -> host != OtherHost.CODEX || key.equals("name") || key.equals("description"))
              .toList();
      return Set.copyOf(keys).size() == keys.size() ? Optional.of(fields) : Optional.empty();
    } catch (Yaml.Invalid e) {
      return host == OtherHost.COPILOT && !yaml.matches("(?s).*:(\\s.*)?")
          ? Optional.of(Mapping.EMPTY)
          : Optional.empty();
    }
  }

  private static String repaired(String yaml, OtherHost host) {
    return PAIR.matcher(yaml)
        .replaceAll(
            pair ->
                Matcher.quoteReplacement(
                    (host == OtherHost.OPENCODE
                            ? pair.group(2).contains(":")
                                && !pair.group(1).matches("(?s).*[ \\t].*|.*-.*")
                            : pair.group(2).matches("(?s).*:\\s.*|[\\[{@`].*"))
                        ? pair.group(1) + ": " + Yaml.quoted(pair.group(2))
                        : pair.group()));
  }

  private Optional<Miss> needed(Mapping fields, String key) {
    if (fields.scalar(key).isPresent()) {
      return Optional.empty();
    }
    Frontmatter own = document.frontmatter();
    boolean addable =
        key.equals("name")
            && own.state() == Frontmatter.State.PRESENT
            && own.fields().field(key).isEmpty()
            && !own.fields().flow();
    return Optional.of(
        new Miss(
            Miss.Kind.HEADER,
            "it has no '" + key + "'",
            Span.START,
            key.equals("name") ? "add 'name: " + folder + "'" : "add a description",
            addable
                ? List.of(
                    Edit.insert(
                        Lines.next(document.text(), 0),
                        "name: " + Yaml.scalar(folder) + Lines.ending(document.text())))
                : List.of()));
  }

  private Optional<Miss> blank(Mapping fields, String key) {
    return missIf(
        fields.text(key).isBlank(), Miss.Kind.HEADER, "its " + key + " is empty", "write one");
  }

  private Optional<Miss> longName() {
    return missIf(
        name().length() > LONGEST_NAME,
        Miss.Kind.NAME_FORM,
        "its name is over 64 characters",
        "shorten it");
  }

  /** Their parsers differ on which odd words are numbers. */
  private static boolean isTyped(String plain, OtherHost host) {
    return host == OtherHost.OPENCODE
        ? DATE.matcher(plain).matches()
            || (NUMBER_OR_FLAG.matcher(plain).matches() && !plain.matches("0o.*|[-+]\\.\\d.*"))
        : NUMBER_OR_FLAG.matcher(plain).matches() && !plain.matches("0\\d+|.*_.*");
  }

  private Optional<Miss> notText(Mapping fields, String key, OtherHost host) {
    boolean text =
        fields
            .field(key)
            .map(
                field ->
                    field.value() instanceof Scalar value
                        && !value.isNull()
                        && !(value.style() == Style.PLAIN && isTyped(value.text(), host)))
            .orElse(true);
    return text
        ? Optional.empty()
        : Optional.of(
            rewriting(
                key,
                "YAML does not read its '" + key + "' as text",
                "put the value in quotes",
                written ->
                    written.isBlank() || written.contains("\n") ? null : Yaml.quoted(written)));
  }

  private Optional<Miss> notFlag(Mapping fields, String key) {
    boolean flag =
        fields
            .field(key)
            .map(
                field ->
                    field.value() instanceof Scalar value
                        && value.style() == Style.PLAIN
                        && value.text().matches("true|True|TRUE|false|False|FALSE"))
            .orElse(true);
    return flag
        ? Optional.empty()
        : Optional.of(
            rewriting(
                key,
                "its '" + key + "' is neither true nor false",
                "write true or false",
                written ->
                    fields.scalar(key).flatMap(Scalar::flag).map(String::valueOf).orElse(null)));
  }

  private Miss rewriting(
      String key, String reason, String help, Function<String, @Nullable String> mend) {
    Span span = document.fields().field(key).map(field -> field.value().span()).orElse(Span.START);
    String mended = span.length() == 0 ? null : mend.apply(span.of(document.text()));
    return new Miss(
        key.equals("argument-hint") ? Miss.Kind.HINT_NOT_TEXT : Miss.Kind.HEADER,
        reason,
        span,
        help,
        mended == null ? List.of() : List.of(new Edit(span, mended)));
  }

  private static Optional<Miss> missIf(boolean holds, Miss.Kind kind, String reason, String help) {
    return holds ? Optional.of(Miss.of(kind, reason, help)) : Optional.empty();
  }
}
