package mdm.document.yaml;

import java.util.List;
import java.util.Optional;
import mdm.document.text.Span;
import mdm.io.Words;

/** A YAML value and where it stands. No tag ever builds an object. */
public sealed interface YamlValue {
  Span span();

  /** How a scalar was written. */
  enum Style {
    PLAIN,
    QUOTED,
    BLOCK
  }

  /** Any single value. Numbers and booleans keep the text that they were written as. */
  record Scalar(String text, Style style, Span span) implements YamlValue {
    public boolean isNull() {
      return style == Style.PLAIN
          && (text.isEmpty()
              || text.equals("~")
              || text.equals("null")
              || text.equals("Null")
              || text.equals("NULL"));
    }

    public Optional<Boolean> flag() {
      return switch (Words.lower(text)) {
        case "true", "yes", "on", "1" -> Optional.of(true);
        case "false", "no", "off", "0" -> Optional.of(false);
        default -> Optional.empty();
      };
    }
  }

  /** A list; {@code flow} if it is written in brackets. */
  record Sequence(List<YamlValue> items, boolean flow, Span span) implements YamlValue {}

  /** A key and its value. */
  record Field(Scalar key, YamlValue value) {
    public String name() {
      return key.text();
    }
  }

  /** Fields in the order written, repeats included. */
  record Mapping(List<Field> fields, boolean flow, Span span) implements YamlValue {
    public static final Mapping EMPTY = new Mapping(List.of(), false, Span.START);

    /** The last of a repeated key wins. */
    public Optional<Field> field(String name) {
      for (int i = fields.size() - 1; i >= 0; i--) {
        if (fields.get(i).name().equals(name)) {
          return Optional.of(fields.get(i));
        }
      }
      return Optional.empty();
    }

    public Optional<Scalar> scalar(String name) {
      Optional<Field> field = field(name);
      return field.isPresent() && field.get().value() instanceof Scalar scalar && !scalar.isNull()
          ? Optional.of(scalar)
          : Optional.empty();
    }

    /** Empty unless the key has a single value. */
    public String text(String name) {
      return scalar(name).map(Scalar::text).orElse("");
    }

    public boolean flag(String name, boolean fallback) {
      return scalar(name).flatMap(Scalar::flag).orElse(fallback);
    }
  }
}
