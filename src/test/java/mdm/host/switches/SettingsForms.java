package mdm.host.switches;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes the same settings in a form chosen at random among the valid ones. */
final class SettingsForms {
  private final Random random;
  private final String ending;
  private final String indent;
  private final boolean comments;
  private final boolean trailingCommas;

  SettingsForms(Random random, boolean comments, boolean trailingCommas) {
    this.random = random;
    this.comments = comments;
    this.trailingCommas = trailingCommas;
    ending = oneOf("\n", "\r\n");
    indent = oneOf("  ", "    ", "\t", "");
  }

  private String oneOf(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String sometimes(boolean allowed, String text) {
    return allowed && random.nextInt(3) == 0 ? text : "";
  }

  /** {@code value} is made of maps, lists and strings. */
  String json(Map<String, Object> value) {
    return sometimes(comments, "// \"kiln\": {" + ending) + json(value, "") + oneOf("", ending);
  }

  private String json(Object value, String margin) {
    List<String> items = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (key, inner) ->
              items.add(string(key) + oneOf(":", ": ", " : ") + json(inner, margin + indent)));
      return "{" + between(items, margin, "// ") + "}";
    }
    if (value instanceof List<?> list) {
      list.forEach(inner -> items.add(json(inner, margin + indent)));
      return "[" + between(items, margin, "// ") + "]";
    }
    return string(value);
  }

  private String string(Object value) {
    return "\"" + value.toString().replace("i", oneOf("i", "i", "i", "\\u0069")) + "\"";
  }

  private String between(List<String> items, String margin, String commentMark) {
    boolean tall = random.nextBoolean();
    String gap = tall ? ending + margin + indent : oneOf("", " ");
    StringBuilder text =
        new StringBuilder(sometimes(comments && tall, " " + commentMark + "first "));
    for (int i = 0; i < items.size(); i++) {
      text.append(sometimes(tall, ending)).append(gap).append(items.get(i));
      text.append(i + 1 < items.size() ? "," : sometimes(trailingCommas, ","));
      text.append(sometimes(comments && tall, " " + commentMark + "it's \"hot\", ]}"));
      text.append(sometimes(comments && !tall && commentMark.startsWith("/"), " /* , */"));
    }
    return text + (tall ? ending + margin : gap);
  }

  /** Codex's settings, with these entries of a key, its value and whether that is enabled. */
  String toml(List<List<String>> entries) {
    List<String> lines = new ArrayList<>();
    lines.add(
        oneOf(
            "",
            "# [[skills.config]] 😀",
            "model = 'x' # cheap",
            "notes = '''" + ending + "[skills]'''"));
    String inline = "[" + between(entries.stream().map(this::inlineTable).toList(), "", "# ") + "]";
    switch (random.nextInt(6)) {
      case 0 -> lines.add("skills.config = " + inline);
      case 1 -> lines.add("skills = { x = '😀', config = " + inline + " }");
      case 2 -> lines.add("[skills]" + ending + "\"config\"=" + inline);
      case 3 ->
          lines.add(
              "skills = "
                  + (entries.isEmpty() ? oneOf("{}", "{ x = 1 }") : "{config=" + inline + "}"));
      default -> {
        lines.add(oneOf("", "[skills]", "skills.x = 1"));
        for (List<String> entry : entries) {
          lines.add(indent + oneOf("[[skills.config]]", "[[ 'skills' . \"config\" ]] # ours"));
          pairs(entry).forEach(pair -> lines.add(indent + pair + sometimes(true, " # why")));
          lines.add(sometimes(true, "[other" + lines.size() + "]"));
        }
      }
    }
    lines.add(sometimes(true, "[tui]" + ending + "# end"));
    lines.removeIf(line -> line.isEmpty() && random.nextBoolean());
    return String.join(ending, lines) + oneOf("", ending);
  }

  private String inlineTable(List<String> entry) {
    return pairs(entry).stream().collect(Collectors.joining(", ", oneOf("{", "{ "), "}"));
  }

  private List<String> pairs(List<String> entry) {
    String quote = oneOf("\"", "'", "\"\"\"", "'''");
    List<String> pairs = new ArrayList<>();
    pairs.add(entry.get(0) + oneOf("=", " = ") + quote + entry.get(1) + quote);
    pairs.add(oneOf("enabled", "'enabled'") + " = " + entry.get(2));
    Collections.shuffle(pairs, random);
    return pairs;
  }
}
