package mdm.host.switches.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mdm.document.text.JsonText;
import mdm.document.text.Lines;
import mdm.document.text.StructuredText;
import mdm.document.text.TomlText;
import mdm.io.Json;
import mdm.io.PathText;
import mdm.io.Refusal;

/**
 * The text of a settings file. Each edit is parsed again, and refused unless the one value is all
 * that differs and every comment is still there.
 */
public final class ProvedText {
  private interface Step<T> {
    T take() throws IOException;
  }

  private final String source;
  private final boolean isToml;
  private final String text;
  private final StructuredText parsed;
  private final Json values;

  /** {@code source} names the file in a refusal. */
  static ProvedText of(Path file, String source, String text) {
    return new ProvedText(source, PathText.name(file).endsWith(".toml"), text);
  }

  private ProvedText(String source, boolean isToml, String text) {
    this.source = source;
    this.isToml = isToml;
    this.text = text;
    try {
      parsed = isToml ? new TomlText(text) : new JsonText(text);
      values = parsed.values();
    } catch (IOException e) {
      throw refusal(source, e);
    }
  }

  static Refusal refusal(String source, IOException cause) {
    return new Refusal(
        "cannot change " + source + ": " + Refusal.reason(cause),
        "mend it, or leave that host out with --host",
        cause);
  }

  private <T> T attempt(Step<T> step) {
    try {
      return step.take();
    } catch (IOException e) {
      throw refusal(source, e);
    }
  }

  String text() {
    return text;
  }

  public Json values() {
    return values;
  }

  /** Whether there is nothing in it to lose. */
  boolean isEmpty() {
    return values.keys().isEmpty() && parsed.comments().isEmpty();
  }

  /** The value as it is written. */
  Optional<String> get(List<String> path) {
    return attempt(() -> parsed.get(path));
  }

  /** The keys of the object there, in their order. */
  List<String> keysAt(List<String> path) {
    Json object = values;
    for (String key : path) {
      object = object.child(key);
    }
    return List.copyOf(object.keys());
  }

  /** Whether the object of JSON there has the members, the order and the comments of this one. */
  boolean differsOnlyInLayout(List<String> path, String object) {
    ProvedText here = reread(get(path).filter(found -> found.startsWith("{")).orElse("{}"));
    ProvedText other = reread(object);
    return here.values.pretty().equals(other.values.pretty())
        && here.parsed.comments().equals(other.parsed.comments());
  }

  public ProvedText with(List<String> path, String value) {
    return proveSet(path, value, attempt(() -> parsed.with(path, value)));
  }

  /**
   * With an empty object or array of JSON there, unless there is something already. Its items will
   * each have a line.
   */
  public ProvedText holdingLines(List<String> path, String empty) {
    if (values.at(path).isPresent()) {
      return this;
    }
    String indent = Lines.ending(text) + "  ".repeat(path.size());
    ProvedText roomy = text.isBlank() ? reread("{\n}\n") : this;
    return roomy.with(path, empty.charAt(0) + indent + empty.charAt(1));
  }

  /** A new member of an object of JSON, in front of the key {@code next}. */
  ProvedText withBefore(List<String> path, String value, String next) {
    return proveSet(path, value, attempt(() -> new JsonText(text).withBefore(path, value, next)));
  }

  /** With a member of an object of JSON under another key. */
  ProvedText renamed(List<String> from, List<String> to) {
    ProvedText after =
        reread(attempt(() -> new JsonText(text).withKey(from, to.get(to.size() - 1))));
    return require(after, after.values.without(to).sameAs(values.without(from)));
  }

  public ProvedText withItem(List<String> path, String item) {
    int count = 0;
    while (values.at(item(path, count)).isPresent()) {
      count++;
    }
    ProvedText after = reread(attempt(() -> parsed.withItem(path, item)));
    return require(after, lacksOnly(values, after.values, item(path, count)));
  }

  public ProvedText without(List<String> path) {
    ProvedText after = reread(attempt(() -> parsed.without(path)));
    return require(after, lacksOnly(after.values, values, path));
  }

  public boolean hasCommentIn(List<String> path) {
    return !reread(attempt(() -> parsed.without(path))).parsed.comments().equals(parsed.comments());
  }

  private ProvedText proveSet(List<String> path, String value, String edited) {
    ProvedText after = reread(edited);
    return require(
        after,
        after.get(path).equals(Optional.of(value))
            && after.values.without(path).sameAs(values.without(path)));
  }

  /** Whether the smaller lacks the value at the path, and otherwise only what held that alone. */
  static boolean lacksOnly(Json smaller, Json larger, List<String> path) {
    if (larger.at(path).isEmpty()) {
      return false;
    }
    Json rest = larger.without(path);
    List<String> parent = path.subList(0, path.size() - 1);
    boolean heldNoMore = List.of("{}", "[]").contains(rest.at(parent).orElseThrow());
    return rest.sameAs(smaller)
        || (heldNoMore && !parent.isEmpty() && lacksOnly(smaller, rest, parent));
  }

  private ProvedText reread(String edited) {
    try {
      return new ProvedText(source, isToml, edited);
    } catch (Refusal invalid) {
      throw unproved();
    }
  }

  private ProvedText require(ProvedText after, boolean onlyThatDiffers) {
    if (!onlyThatDiffers || !after.parsed.comments().equals(parsed.comments())) {
      throw unproved();
    }
    return after;
  }

  private Refusal unproved() {
    return new Refusal(
        "cannot change "
            + source
            + ": more than the one value would differ, as when a key is there twice",
        "edit it by hand, or leave that host out with --host");
  }

  public static List<String> child(List<String> path, String step) {
    return Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  public static List<String> item(List<String> path, int index) {
    return child(path, "#" + index);
  }
}
