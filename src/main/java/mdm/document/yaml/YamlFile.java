package mdm.document.yaml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.document.text.TextFile;
import mdm.document.yaml.YamlValue.Field;
import mdm.document.yaml.YamlValue.Mapping;
import mdm.document.yaml.YamlValue.Scalar;
import mdm.document.yaml.YamlValue.Sequence;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.Refusal;
import mdm.io.Words;

/** A YAML file of settings. Each mistake is refused with its file and line. */
public final class YamlFile {
  private final Path path;
  private final String text;
  private final Mapping root;

  public YamlFile(FileTree tree, Path path) {
    this.path = path;
    try {
      text =
          YamlRepair.withPlainSpaces(
              TextFile.read(tree, path, Limits.SKILL_BYTES).legible(path).text());
    } catch (IOException e) {
      throw Refusal.of("cannot read " + path, e);
    }
    try {
      root = Yaml.parse(text, 0);
    } catch (Yaml.Invalid e) {
      throw mistake(
          Span.at(e.offset()),
          "not valid YAML: " + e.problem(),
          "indent with spaces, and put values that hold ': ' or '{' in quotes");
    }
    root.field("version")
        .ifPresent(version -> TextFile.requireKnownVersion(path, (int) Math.ceil(number(version))));
  }

  public Mapping root() {
    return root;
  }

  public Refusal mistake(Span at, String problem, String remedy) {
    return new Refusal(path + ":" + new Lines(text).lineOf(at.start()) + ": " + problem, remedy);
  }

  /** Returns the mapping once it is known to hold only these keys, each once. */
  public Mapping only(Mapping mapping, String... keys) {
    List<String> known = List.of(keys);
    Set<String> seen = new HashSet<>();
    for (Field field : mapping.fields()) {
      if (!known.contains(field.name())) {
        throw mistake(
            field.key().span(),
            "unknown key '" + field.name() + "'",
            Words.suggest(field.name(), known, "the keys here are " + String.join(", ", known)));
      }
      if (!seen.add(field.name())) {
        throw mistake(
            field.key().span(), "'" + field.name() + "' is set twice", "keep one of them");
      }
    }
    return mapping;
  }

  public Mapping mapping(Mapping parent, String key) {
    return parent.field(key).map(this::mapping).orElse(Mapping.EMPTY);
  }

  public Mapping mapping(Field field) {
    if (field.value() instanceof Mapping mapping) {
      return mapping;
    }
    if (field.value() instanceof Scalar scalar && scalar.isNull()) {
      return Mapping.EMPTY;
    }
    throw mistake(
        field.value().span(),
        "'" + field.name() + "' must hold keys and values",
        "put each on an indented line below it");
  }

  public Optional<String> string(Mapping parent, String key) {
    return parent.field(key).map(this::string).filter(value -> !value.isEmpty());
  }

  public String string(Field field) {
    if (field.value() instanceof Scalar scalar) {
      return scalar.isNull() ? "" : scalar.text();
    }
    throw mistake(
        field.value().span(), "'" + field.name() + "' must be a single value", "put it in quotes");
  }

  /** A single value counts as a list of one. */
  public List<String> strings(Mapping parent, String key) {
    Field field = parent.field(key).orElse(null);
    if (field != null && field.value() instanceof Sequence list) {
      return list.items().stream().map(item -> string(new Field(field.key(), item))).toList();
    }
    return string(parent, key).stream().toList();
  }

  public Optional<Double> number(Mapping parent, String key) {
    return parent.field(key).map(this::number);
  }

  private double number(Field field) {
    String value = string(field).strip();
    if (!value.matches("\\d[\\d_]*(\\.\\d+)?|\\.\\d+")
        || Double.parseDouble(value.replace("_", "")) <= 0) {
      throw mistake(
          field.value().span(),
          "'" + field.name() + "' must be a number above zero, not '" + value + "'",
          "write it like 8000 or 0.01");
    }
    return Double.parseDouble(value.replace("_", ""));
  }

  public String choice(Field field, List<String> choices) {
    String value = Words.lower(string(field).strip());
    if (!choices.contains(value)) {
      throw mistake(
          field.value().span(),
          "'" + field.name() + "' cannot be '" + value + "'",
          "choose one of " + String.join(", ", choices));
    }
    return value;
  }
}
