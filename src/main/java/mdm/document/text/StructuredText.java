package mdm.document.text;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import mdm.io.Json;

/**
 * The text of a JSON or TOML file, in which one value can change while every other byte stays. A
 * path is a list of keys; a step into an array is # and an index. Values are given and returned as
 * they are written in the file.
 */
public interface StructuredText {
  /** What a real parser makes of it. */
  Json values() throws IOException;

  List<String> comments();

  Optional<String> get(List<String> path) throws IOException;

  String with(List<String> path, String value) throws IOException;

  /** With one more item at the end of the array there, which need not exist yet. */
  String withItem(List<String> path, String item) throws IOException;

  String without(List<String> path) throws IOException;
}
