package mdm.host.switches.edit;

import java.util.List;
import mdm.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * A value that disable wrote into a settings file. Values are as the file spells them.
 *
 * @param was what stood there before, if anything
 * @param next the key that followed it before any switch, if disable had to move it to the end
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

  /** Whether it only keeps the text of an object in which a member had to move. */
  boolean isLayout() {
    return was != null && was.startsWith("{");
  }

  boolean isSwitchIn(List<String> holder) {
    return !isHolder()
        && path.size() > holder.size()
        && path.subList(0, holder.size()).equals(holder);
  }

  /** As it is once a member of some object has another key. */
  Replaced following(List<String> from, List<String> to) {
    List<String> parent = path.subList(0, path.size() - 1);
    boolean stoodBeforeIt = next != null && ProvedText.child(parent, next).equals(from);
    return new Replaced(
        path.equals(from) ? to : path, was, now, stoodBeforeIt ? to.get(to.size() - 1) : next);
  }

  /** A host or a formatter may have laid it out afresh. */
  boolean isStill(String value) {
    return value.replaceAll("\\s", "").equals(now.replaceAll("\\s", ""));
  }
}
