package mdm.host.switches.edit;

import java.util.List;
import mdm.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * A value that disable wrote into a settings file. Values are as the file spells them.
 *
 * @param was what stood there before, if anything
 * @param next the key that followed it, if disable had to move it to the end
 */
public record Replaced(List<String> path, @Nullable String was, String now, @Nullable String next) {
  static Replaced read(Json json) {
    return new Replaced(
        json.strings("path"),
        json.string("was").orElse(null),
        json.string("now").orElse(""),
        json.string("next").orElse(null));
  }

  Json json() {
    return Json.object().putStrings("path", path).put("was", was).put("now", now).put("next", next);
  }

  /** Whether it is an object or an array, as it is without any switch in it. */
  boolean isHolder() {
    return !now.startsWith("\"");
  }

  /** A host or a formatter may have laid it out afresh. */
  boolean isStill(String value) {
    return value.replaceAll("\\s", "").equals(now.replaceAll("\\s", ""));
  }
}
