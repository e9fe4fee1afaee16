package mdm.check.rules.frontmatter;

import mdm.check.rule.FileRule;
import mdm.check.rule.Findings;
import mdm.check.rule.Fix;
import mdm.check.rule.Severity;
import mdm.check.rule.Text;
import mdm.document.text.Edit;
import mdm.document.text.Span;
import mdm.document.yaml.Yaml;
import mdm.document.yaml.YamlValue;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.host.other.Miss;

/** A value is of the wrong type. */
public final class FrontmatterType extends FileRule {

  public FrontmatterType() {
    super("frontmatter-type", Severity.ERROR, "A value is of the wrong type");
  }

  @Override
  public void check(Text file, Findings findings) {
    for (Field field : file.fields().fields()) {
      Keys.Key key = Keys.of(field).orElse(null);
      if (key == null) {
        continue;
      }
      if (fits(field.value(), key.type())) {
        if (file.isStrict() && key.inSpec()) {
          againstSpec(field, findings);
        }
      } else if (key.type() == Keys.Type.TEXT) {
        notText(file, field, findings);
      } else {
        discarded(file, field, key.type(), findings);
      }
    }
  }

  private static boolean fits(YamlValue value, Keys.Type type) {
    return (value instanceof Scalar empty && empty.isNull())
        || switch (type) {
          case TEXT -> value instanceof Scalar;
          case FLAG -> value instanceof Scalar scalar && scalar.flag().isPresent();
          case LIST -> !(value instanceof Mapping);
          case MAP -> value instanceof Mapping;
          case ANY -> true;
        };
  }

  private static Findings.Draft at(Field field, Findings findings) {
    Span span = field.value().span();
    return findings
        .at(span.start() > field.key().span().start() ? span : field.key().span())
        .about(field.name());
  }

  private static void againstSpec(Field field, Findings findings) {
    if (field.value() instanceof Sequence) {
      at(field, findings)
          .as(Severity.WARNING)
          .help("join the entries with spaces")
          .report("the spec wants '" + field.name() + "' as one string, not a list");
    } else if (field.value() instanceof Mapping map
        && map.fields().stream().anyMatch(inner -> !(inner.value() instanceof Scalar))) {
      at(field, findings)
          .as(Severity.WARNING)
          .help("flatten it, or quote the nested values")
          .report("the spec allows only strings as values in '" + field.name() + "'");
    }
  }

  private static void discarded(Text file, Field field, Keys.Type type, Findings findings) {
    String wanted =
        switch (type) {
          case FLAG -> "true or false";
          case MAP -> "keys and values";
          default -> "a string or a list";
        };
    at(field, findings)
        .as(field.name().equals("metadata") ? file.errorIfStrict() : Severity.ERROR)
        .help("write it as " + wanted)
        .report("'" + field.name() + "' must be " + wanted + ", so the host discards this");
  }

  private static void notText(Text file, Field field, Findings findings) {
    YamlValue value = field.value();
    String written = value.span().of(file.text());
    // The host joins a list with commas wherever it does not insist on a string.
    boolean hint =
        field.name().equals("argument-hint")
            || (field.name().equals("when_to_use") && value instanceof Sequence);
    boolean inline =
        value.span().start() > field.key().span().start()
            && written.lines().count() == 1
            && (written.startsWith("[") || written.startsWith("{"));
    at(field, findings)
        .as(hint ? file.adviceUnlessStrict() : Severity.ERROR)
        .skippedFor(field.name().equals("argument-hint") ? Miss.Kind.HINT_NOT_TEXT : null)
        .fix(inline ? Fix.certain(new Edit(value.span(), Yaml.quoted(written))) : null)
        .help(
            inline
                ? "quote it: " + field.name() + ": " + Yaml.quoted(written)
                : "write it as one string")
        .report(
            "YAML reads '"
                + field.name()
                + "' as "
                + (value instanceof Sequence ? "a list" : "a map")
                + ", not as text"
                + (hint ? file.claudeCode("copes") : "")
                + (field.name().equals("description") && file.isSkill()
                    ? "; " + file.reading().whatTheModelSees()
                    : ""));
  }
}
