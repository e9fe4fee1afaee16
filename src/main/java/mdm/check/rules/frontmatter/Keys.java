package mdm.check.rules.frontmatter;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdm.check.rule.Text;
import mdm.document.markdown.Anchors;
import mdm.document.yaml.YamlValue.Field;
import mdm.io.Resources;
import mdm.io.Words;

/** The keys that a skill's frontmatter may have, by the table beside this class. */
public final class Keys {
  /** What a key takes. */
  enum Type {
    TEXT,
    FLAG,
    LIST,
    MAP,
    ANY
  }

  /** {@code values} is empty if any will do. */
  record Key(Type type, boolean inSpec, List<String> values) {}

  private static final Map<String, Key> KNOWN = new LinkedHashMap<>();

  /** Keys of other tools that happen to lie one slip from a known one. */
  private static final Set<String> LOOK_ALIKES =
      Set.of("mode", "models", "content", "agents", "books", "names");

  static {
    for (List<String> row : Resources.table(Keys.class)) {
      KNOWN.put(
          row.get(0),
          new Key(
              Words.constant(Type.class, row.get(1)),
              row.get(2).equals("spec"),
              row.get(3).isEmpty() ? List.of() : List.of(row.get(3).split(" "))));
    }
  }

  private Keys() {}

  static Optional<Key> of(Field field) {
    return Optional.ofNullable(KNOWN.get(field.name()));
  }

  static boolean isKnown(String key) {
    return KNOWN.containsKey(key);
  }

  /** Text copied from a web page has spaces that YAML takes for part of the key. */
  static boolean hasOddSpace(Field field) {
    return field.name().indexOf('\u00A0') >= 0 || field.name().indexOf('\u3000') >= 0;
  }

  static boolean isProse(String key) {
    return Set.of("description", "when_to_use", "argument-hint", "compatibility").contains(key);
  }

  /** The author must see a repair that grants tools or switches hooks on. */
  static boolean empowers(String key) {
    return key.equals("allowed-tools") || key.equals("hooks");
  }

  /** Whether the line reads like a key and its value, rather than like part of a sentence. */
  static boolean mayOpen(String line) {
    String[] words = line.split("[^\\w-]+");
    return words.length > 0
        && (isKnown(words[0]) || meant(words[0]).isPresent())
        && (words.length <= 2 || !words[0].matches("[A-Za-z]+"));
  }

  /** The fields that the profile does not know, each once. */
  static List<Field> unknown(Text file) {
    Set<String> seen = new HashSet<>();
    List<Field> unknown = new ArrayList<>();
    for (Field field : file.fields().fields()) {
      Key key = KNOWN.get(field.name());
      if ((key == null || (file.isStrict() && !key.inSpec()))
          && !hasOddSpace(field)
          && seen.add(field.name())) {
        unknown.add(field);
      }
    }
    return unknown;
  }

  /** The known key that an unknown one was meant to be. */
  public static Optional<String> meant(String key) {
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
}
