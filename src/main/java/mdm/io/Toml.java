package mdm.io;

import java.io.IOException;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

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
