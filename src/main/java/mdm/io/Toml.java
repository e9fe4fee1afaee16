package mdm.io;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads TOML. The parser is slow to load, so nothing else should lead to this class. */
public final class Toml {
  private Toml() {}

  /**
   * The document as JSON, in which dates and times are strings. The exception's message says where
   * the text goes wrong.
   */
  public static Json parse(String text) throws IOException {
    return Json.parse(read(text).toJson());
  }

  /**
   * Where the value at a path starts, or the header of a table that has one. A step into an array
   * is # and an index. The text has no byte-order mark.
   */
  public static Optional<Integer> offsetOf(String text, List<String> path) throws IOException {
    Object value = read(text);
    TomlEntry entry = null;
    for (String step : path) {
      entry = entry(value, step);
      if (entry == null) {
        return Optional.empty();
      }
      value = entry.value().get();
    }
    return Optional.ofNullable(entry)
        .map(found -> found.value().position())
        .map(position -> offset(text, position));
  }

  private static @Nullable TomlEntry entry(Object parent, String step) {
    if (parent instanceof TomlArray array && Json.index(step) < array.size()) {
      return array.entry(Json.index(step));
    }
    return parent instanceof TomlTable table ? table.entry(List.of(step)) : null;
  }

  private static int offset(String text, TomlPosition position) {
    int lineStart = 0;
    for (int line = 1; line < position.line(); line++) {
      lineStart = text.indexOf('\n', lineStart) + 1;
    }
    return text.offsetByCodePoints(lineStart, position.column() - 1);
  }

  private static TomlParseResult read(String text) throws IOException {
    TomlParseResult result =
        org.tomlj.Toml.parse(text.startsWith("\uFEFF") ? text.substring(1) : text);
    if (result.hasErrors()) {
      TomlParseError first = result.errors().get(0);
      throw new IOException(
          "not valid TOML at line %d column %d"
              .formatted(first.position().line(), first.position().column()),
          first);
    }
    return result;
  }
}
