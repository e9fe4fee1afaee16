package mdm.document.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds where a value stands in the text of a JSON file, to point a finding at it. */
public final class JsonPlaces {
  private JsonPlaces() {}

  /** The steps are keys, or # and an index. Empty if there is no such value. */
  public static Optional<Span> of(String text, List<String> path) {
    JsonText json;
    try {
      json = new JsonText(text);
    } catch (IOException malformed) {
      return Optional.empty();
    }
    Optional<Span> place = Optional.of(new Span(0, text.length()));
    for (int depth = 1; depth <= path.size(); depth++) {
      List<String> steps = path.subList(0, depth);
      place = place.flatMap(parent -> within(text, parent, json, steps));
    }
    return place;
  }

  private static Optional<Span> within(String text, Span parent, JsonText json, List<String> path) {
    String step = path.get(path.size() - 1);
    Optional<String> value = json.get(path);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    if (step.startsWith("#")) {
      return Optional.of(item(text, parent, json, path));
    }
    Matcher member =
        Pattern.compile(Pattern.quote(JsonText.quoted(step)) + "\\s*:\\s*")
            .matcher(text)
            .region(parent.start(), parent.end());
    while (member.find()) {
      if (text.startsWith(value.get(), member.end())) {
        return Optional.of(new Span(member.end(), member.end() + value.get().length()));
      }
    }
    return Optional.empty();
  }

  /** Items may be alike, so each is looked for after the one before it. */
  private static Span item(String text, Span list, JsonText json, List<String> path) {
    int last = path.size() - 1;
    List<String> steps = new ArrayList<>(path);
    Span item = new Span(list.start(), list.start() + 1);
    for (int i = 0; i <= Integer.parseInt(path.get(last).substring(1)); i++) {
      steps.set(last, "#" + i);
      String written = json.get(steps).orElseThrow();
      int start = text.indexOf(written, item.end());
      item = new Span(start, start + written.length());
    }
    return item;
  }
}
