package mdm.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdm.document.Anchors;
import mdm.document.Document;
import mdm.document.Edit;
import mdm.document.Lines;
import mdm.document.Span;
import mdm.document.Yaml;
import mdm.document.YamlValue;
import mdm.document.YamlValue.Field;
import mdm.document.YamlValue.Mapping;
import mdm.document.YamlValue.Scalar;
import mdm.document.YamlValue.Sequence;
import mdm.io.Resources;
import mdm.io.Words;

/** The rules on a skill's keys and values, by the table in fields.txt. */
final class FieldChecks {
  private static final int LONGEST_COMPATIBILITY = 500;
  private static final Set<String> PROSE =
      Set.of("description", "when_to_use", "argument-hint", "compatibility");
  private static final Map<String, Known> KNOWN = new LinkedHashMap<>();

  /** Keys of other tools that happen to lie one slip from a known one. */
  private static final Set<String> LOOK_ALIKES =
      Set.of("mode", "models", "content", "agents", "books", "names");

  private record Known(String type, boolean inSpec, List<String> values) {}

  static {
    for (List<String> row : Resources.table(FieldChecks.class, "fields.txt")) {
      KNOWN.put(
          row.get(0),
          new Known(
              row.get(1),
              row.get(2).equals("spec"),
              row.get(3).isEmpty() ? List.of() : List.of(row.get(3).split(" "))));
    }
  }

  private final String text;
  private final Mapping fields;
  private final Profile profile;
  private final Findings findings;

  FieldChecks(Document document, Profile profile, Findings findings) {
    text = document.text();
    fields = document.fields();
    this.profile = profile;
    this.findings = findings;
  }

  /** The known key that an unknown one was meant to be. */
  static Optional<String> meant(String key) {
    if (KNOWN.containsKey(key) || LOOK_ALIKES.contains(key)) {
      return Optional.empty();
    }
    return KNOWN.keySet().stream()
        .filter(known -> Anchors.letters(known).equals(Anchors.letters(key)))
        .findFirst()
        .or(
            () ->
                Words.nearest(
                    key, KNOWN.keySet(), key.length() < 4 ? 0 : key.length() < 9 ? 1 : 2));
  }

  void check() {
    Map<String, Field> seen = new HashMap<>();
    for (Field field : fields.fields()) {
      Field earlier = seen.put(field.name(), field);
      Known known = KNOWN.get(field.name());
      if (earlier != null) {
        duplicate(earlier, field);
      } else if (known == null || (profile.isStrict() && !known.inSpec())) {
        unknown(field);
      }
      if (known != null) {
        value(field, known);
      }
    }
    if (!profile.isStrict()) {
      interplay();
    }
  }

  private Span whole(Field field) {
    return new Span(
        field.key().span().start(), Math.max(field.key().span().end(), field.value().span().end()));
  }

  private void duplicate(Field earlier, Field again) {
    Findings.Draft draft =
        findings
            .report(
                Rule.FRONTMATTER_DUPLICATE_KEY,
                again.key().span(),
                "'"
                    + again.name()
                    + "' is set twice; a host drops one value or rejects the frontmatter")
            .about(again.name());
    Span line = Lines.around(text, again.key().span().start());
    if (whole(again).end() <= line.end() && line.of(text).strip().equals(whole(earlier).of(text))) {
      draft.fix(true, new Edit(new Span(line.start(), Lines.next(text, line.start())), ""));
    }
    draft.help("keep one of them");
  }

  private void unknown(Field field) {
    String key = field.name();
    Optional<String> meant = meant(key);
    if (meant.isPresent()) {
      Findings.Draft draft =
          findings
              .report(
                  Rule.FRONTMATTER_MISSPELLED_KEY,
                  field.key().span(),
                  "unknown key '" + key + "' is ignored; did you mean '" + meant.get() + "'?")
              .as(
                  profile.isStrict()
                          || (meant.get().equals("description")
                              && fields.field("description").isEmpty())
                      ? Severity.ERROR
                      : Severity.WARNING)
              .about(key);
      if (fields.fields().stream()
              .filter(
                  other -> other.name().equals(meant.get()) || meant(other.name()).equals(meant))
              .count()
          == 1) {
        // Correcting a key that grants tools or runs hooks switches it on, which the author must
        // see.
        draft.fix(
            !meant.get().equals("allowed-tools")
                && !meant.get().equals("hooks")
                && (key.length() > 6 || key.equalsIgnoreCase(meant.get())),
            new Edit(field.key().span(), meant.get()));
      }
      draft.help("write '" + meant.get() + "'");
    } else if (!key.equals("<<")) {
      findings
          .report(
              Rule.FRONTMATTER_UNKNOWN_KEY,
              field.key().span(),
              profile.isStrict()
                  ? "'"
                      + key
                      + "' is not one of the spec's six keys, so validators and uploads reject it"
                  : "the host ignores the key '" + key + "'")
          .as(profile.isStrict() ? Severity.ERROR : Severity.INFO)
          .about(key)
          .help("remove it, or keep it under 'metadata'");
    }
  }

  private void value(Field field, Known known) {
    YamlValue value = field.value();
    if (value instanceof Scalar scalar) {
      if (PROSE.contains(field.name())) {
        lostToComment(field, scalar);
      }
      if (!scalar.isNull()) {
        scalar(field, scalar, known);
      }
    } else if (known.type().equals("text")) {
      notText(field);
    } else if (known.type().equals("flag")
        || (known.type().equals("map") && value instanceof Sequence)
        || (known.type().equals("list") && value instanceof Mapping)) {
      wrongType(field, known);
    } else if (profile.isStrict() && value instanceof Sequence && known.inSpec()) {
      type(field, "the spec wants '" + field.name() + "' as one string, not a list")
          .as(Severity.WARNING)
          .help("join the entries with spaces");
    } else if (profile.isStrict()
        && known.inSpec()
        && value instanceof Mapping map
        && map.fields().stream().anyMatch(inner -> !(inner.value() instanceof Scalar))) {
      type(field, "the spec allows only strings as values in '" + field.name() + "'")
          .as(Severity.WARNING)
          .help("flatten it, or quote the nested values");
    }
  }

  private void scalar(Field field, Scalar scalar, Known known) {
    String key = field.name();
    if (known.type().equals("map") || (known.type().equals("flag") && scalar.flag().isEmpty())) {
      wrongType(field, known);
    } else if (!known.values().isEmpty()
        && !known.values().contains(Words.lower(scalar.text().strip()))
        && !(key.equals("effort") && scalar.text().matches("\\d+"))) {
      findings
          .report(
              Rule.FRONTMATTER_VALUE,
              scalar.span(),
              "'" + key + "' cannot be '" + scalar.text() + "'")
          .about(key)
          .help(
              Words.suggest(
                  scalar.text(),
                  known.values(),
                  "use one of " + String.join(", ", known.values())));
    } else if (key.equals("compatibility") && Words.length(scalar.text()) > LONGEST_COMPATIBILITY) {
      findings
          .report(
              Rule.FRONTMATTER_VALUE,
              scalar.span(),
              "'compatibility' has "
                  + Words.length(scalar.text())
                  + " characters, over the limit of "
                  + LONGEST_COMPATIBILITY)
          .as(profile.isStrict() ? Severity.ERROR : Severity.WARNING)
          .about(key)
          .help("move the detail into the body");
    }
  }

  private Findings.Draft type(Field field, String message) {
    Span span = field.value().span();
    return findings
        .report(
            Rule.FRONTMATTER_TYPE,
            span.start() > field.key().span().start() ? span : field.key().span(),
            message)
        .about(field.name());
  }

  private void wrongType(Field field, Known known) {
    String wanted =
        known.type().equals("flag")
            ? "true or false"
            : known.type().equals("map") ? "keys and values" : "a string or a list";
    type(field, "'" + field.name() + "' must be " + wanted + ", so the host discards this")
        .as(
            field.name().equals("metadata") && !profile.isStrict()
                ? Severity.WARNING
                : Severity.ERROR)
        .help("write it as " + wanted);
  }

  private void notText(Field field) {
    YamlValue value = field.value();
    String written = value.span().of(text);
    boolean hint = field.name().equals("argument-hint");
    Findings.Draft draft =
        type(
                field,
                "YAML reads '"
                    + field.name()
                    + "' as "
                    + (value instanceof Sequence ? "a list" : "a map")
                    + ", not as text"
                    + (hint ? "; Claude Code copes, but other hosts fail to load the skill" : ""))
            .as(hint && !profile.isStrict() ? Severity.WARNING : Severity.ERROR);
    boolean inline =
        value.span().start() > field.key().span().start()
            && written.lines().count() == 1
            && (written.startsWith("[") || written.startsWith("{"));
    if (inline) {
      draft.fix(true, new Edit(value.span(), Yaml.quoted(written)));
    }
    draft.help(
        inline
            ? "quote it: " + field.name() + ": " + Yaml.quoted(written)
            : "write it as one string");
  }

  private void lostToComment(Field field, Scalar scalar) {
    int valueEnd = scalar.span().end();
    int lineEnd = Lines.endOf(text, valueEnd);
    String rest = text.substring(valueEnd, lineEnd).stripTrailing();
    String lost = rest.stripLeading();
    if (scalar.style() != YamlValue.Style.PLAIN
        || fields.flow()
        || !lost.startsWith("#")
        || lost.contains("mdm-ignore")) {
      return;
    }
    boolean glued = lost.length() > 1 && lost.charAt(1) != ' ';
    // Set well apart, or after a full stop, it is a comment on purpose.
    if (!glued
        && (rest.startsWith("  ")
            || scalar.isNull()
            || scalar.text().endsWith(".")
            || lost.matches("# (TODO|FIXME|NOTE|yamllint|noqa).*"))) {
      return;
    }
    String quoted = Yaml.quoted((scalar.text() + rest).strip());
    int end = valueEnd + rest.length();
    findings
        .report(
            Rule.FRONTMATTER_COMMENT,
            new Span(end - lost.length(), end),
            "' #' starts a comment, so '" + lost + "' is lost from '" + field.name() + "'")
        .about(field.name())
        .fix(
            glued,
            new Edit(
                new Span(scalar.span().start(), end),
                (scalar.span().length() == 0 ? " " : "") + quoted))
        .help("quote it: " + field.name() + ": " + Words.shorten(quoted, 300));
  }

  private void interplay() {
    for (String key : List.of("agent", "background")) {
      if (fields.scalar("context").filter(context -> !context.text().equals("inline")).isEmpty()
          && fields.scalar(key).isPresent()) {
        findings
            .report(
                Rule.FRONTMATTER_NO_EFFECT,
                fields.field(key).orElseThrow().key().span(),
                "'" + key + "' has no effect without 'context: fork'")
            .about(key)
            .help("add 'context: fork', or remove '" + key + "'");
      }
    }
    if (fields.flag("disable-model-invocation", false) && !fields.flag("user-invocable", true)) {
      findings
          .report(
              Rule.FRONTMATTER_NO_EFFECT,
              fields.field("user-invocable").orElseThrow().key().span(),
              "neither the model nor the user can invoke this skill")
          .about("user-invocable")
          .help("remove 'user-invocable' or 'disable-model-invocation'");
    }
  }
}
