package mdm.io;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A JSON object with typed access. A missing key and a value of the wrong type read alike. */
public final class Json {
  private final JsonObject members;

  private Json(JsonObject members) {
    this.members = members;
  }

  /** Text that is not JSON, and the line on which that shows. */
  public static final class Malformed extends IOException {
    private static final long serialVersionUID = 1L;
    private final int line;

    private Malformed(String problem, int line, Exception cause) {
      super(problem, cause);
      this.line = line;
    }

    public int line() {
      return line;
    }
  }

  public static Json object() {
    return new Json(new JsonObject());
  }

  /** An object that starts with the format version of mdm's output and stored files. */
  public static Json versioned() {
    return object().put("version", 1);
  }

  /** Reads strict JSON. The exception's message says where the text goes wrong. */
  public static Json parse(String text) throws IOException {
    if (read(text) instanceof JsonObject object) {
      return new Json(object);
    }
    throw new IOException("not a JSON object");
  }

  /** The same for an array of objects. */
  public static List<Json> parseList(String text) throws IOException {
    if (read(text) instanceof JsonArray array
        && array.asList().stream().allMatch(JsonElement::isJsonObject)) {
      return array.asList().stream().map(item -> new Json(item.getAsJsonObject())).toList();
    }
    throw new IOException("not a list of JSON objects");
  }

  private static @Nullable JsonElement read(String text) throws IOException {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    try {
      JsonElement root = JsonParser.parseReader(reader);
      return reader.peek() == JsonToken.END_DOCUMENT ? root : null;
    } catch (JsonParseException | IOException e) {
      Matcher place =
          Pattern.compile("line (\\d+) column \\d+").matcher(String.valueOf(e.getMessage()));
      throw place.find()
          ? new Malformed("not valid JSON at " + place.group(), Integer.parseInt(place.group(1)), e)
          : new Malformed("not valid JSON", 1, e);
    }
  }

  /** To six decimal places. */
  public Json putDecimal(String key, double value) {
    members.addProperty(key, BigDecimal.valueOf(Math.round(value * 1e6), 6));
    return this;
  }

  public Json put(String key, @Nullable String value) {
    members.addProperty(key, value);
    return this;
  }

  public Json put(String key, long value) {
    members.addProperty(key, value);
    return this;
  }

  public Json put(String key, boolean value) {
    members.addProperty(key, value);
    return this;
  }

  public Json putObject(String key, @Nullable Json value) {
    members.add(key, value == null ? null : value.members);
    return this;
  }

  public <T> Json putAll(String key, Collection<T> items, Function<T, Json> convert) {
    JsonArray array = new JsonArray();
    for (T item : items) {
      array.add(convert.apply(item).members);
    }
    members.add(key, array);
    return this;
  }

  public Json putStrings(String key, Collection<String> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    members.add(key, array);
    return this;
  }

  public Set<String> keys() {
    return members.keySet();
  }

  public Optional<String> string(String key) {
    return primitive(key)
        .filter(JsonPrimitive::isString)
        .map(value -> Words.wellFormed(value.getAsString()));
  }

  public Optional<Double> number(String key) {
    return primitive(key).filter(JsonPrimitive::isNumber).map(JsonPrimitive::getAsDouble);
  }

  public int integer(String key, int fallback) {
    return number(key).map(Double::intValue).orElse(fallback);
  }

  public Optional<Boolean> flag(String key) {
    return primitive(key).filter(JsonPrimitive::isBoolean).map(JsonPrimitive::getAsBoolean);
  }

  private Optional<JsonPrimitive> primitive(String key) {
    return members.get(key) instanceof JsonPrimitive value ? Optional.of(value) : Optional.empty();
  }

  /** The object at the key, or an empty one. */
  public Json child(String key) {
    return members.get(key) instanceof JsonObject child ? new Json(child) : object();
  }

  /** The objects of an array; a lone object counts as an array of one. */
  public List<Json> children(String key) {
    return elements(key).stream()
        .filter(JsonElement::isJsonObject)
        .map(item -> new Json(item.getAsJsonObject()))
        .toList();
  }

  /** The strings of an array; a lone string counts as an array of one. */
  public List<String> strings(String key) {
    return elements(key).stream()
        .filter(JsonElement::isJsonPrimitive)
        .map(value -> Words.wellFormed(value.getAsString()))
        .toList();
  }

  private List<JsonElement> elements(String key) {
    JsonElement value = members.get(key);
    return value == null
        ? List.of()
        : value instanceof JsonArray array ? array.asList() : List.of(value);
  }

  /** The value at a path, as JSON. A step into an array is # and an index. */
  public Optional<String> at(List<String> path) {
    return Optional.ofNullable(find(members, path)).map(value -> pretty(value).strip());
  }

  /** A copy that lacks the value at the path. */
  public Json without(List<String> path) {
    JsonObject copy = members.deepCopy();
    JsonElement parent = find(copy, path.subList(0, path.size() - 1));
    String step = path.get(path.size() - 1);
    if (parent instanceof JsonObject object) {
      object.remove(step);
    } else if (parent instanceof JsonArray array && index(step) < array.size()) {
      array.remove(index(step));
    }
    return new Json(copy);
  }

  /** Whether the two hold the same values, in whatever order of keys. */
  public boolean sameAs(Json other) {
    return members.equals(other.members);
  }

  private static @Nullable JsonElement find(JsonElement root, List<String> path) {
    JsonElement value = root;
    for (String step : path) {
      if (value instanceof JsonObject object) {
        value = object.get(step);
      } else if (value instanceof JsonArray array && index(step) < array.size()) {
        value = array.get(index(step));
      } else {
        return null;
      }
    }
    return value;
  }

  /** Past the end of any array, if the step is a key. */
  static int index(String step) {
    return step.matches("#\\d{1,9}") ? Integer.parseInt(step.substring(1)) : Integer.MAX_VALUE;
  }

  /** Indented, with a final newline. */
  public String pretty() {
    return pretty(members);
  }

  public static String pretty(List<Json> items) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(item.members));
    return pretty(array);
  }

  private static String pretty(JsonElement root) {
    StringWriter text = new StringWriter();
    try (JsonWriter writer = new JsonWriter(text)) {
      writer.setIndent("  ");
      write(root, writer);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  // Gson's own tree writer loads every type adapter that it has.
  private static void write(JsonElement element, JsonWriter writer) throws IOException {
    if (element instanceof JsonObject object) {
      writer.beginObject();
      for (Map.Entry<String, JsonElement> member : object.entrySet()) {
        write(member.getValue(), writer.name(member.getKey()));
      }
      writer.endObject();
    } else if (element instanceof JsonArray array) {
      writer.beginArray();
      for (JsonElement item : array) {
        write(item, writer);
      }
      writer.endArray();
    } else if (!(element instanceof JsonPrimitive value)) {
      writer.nullValue();
    } else if (value.isString()) {
      writer.value(value.getAsString());
    } else {
      writer.jsonValue(value.getAsString());
    }
  }
}
