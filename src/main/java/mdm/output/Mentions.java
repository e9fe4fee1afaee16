package mdm.output;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import mdm.io.Json;
import mdm.io.Words;
import mdm.reference.sweep.Mention;
import mdm.term.Ink;

/** What still names something that has moved or gone. */
public final class Mentions {
  private static final int SHOWN = 20;

  private Mentions() {}

  /** All that will break, then the likeliest of the rest. {@code shown} gives a file's path. */
  public static void print(
      List<Mention> mentions, Function<Path, String> shown, boolean verbose, Consumer<String> say) {
    section(
        Ink.YELLOW.on("These will break; mend them yourself:"),
        mentions.stream().filter(Mention::breaks).toList(),
        Integer.MAX_VALUE,
        shown,
        say);
    section(
        "Left alone, since they may mean something else:",
        mentions.stream().filter(mention -> !mention.breaks()).toList(),
        verbose ? Integer.MAX_VALUE : SHOWN,
        shown,
        say);
  }

  private static void section(
      String title,
      List<Mention> mentions,
      int most,
      Function<Path, String> shown,
      Consumer<String> say) {
    if (!mentions.isEmpty()) {
      say.accept(title);
    }
    mentions.stream()
        .limit(most)
        .forEach(
            mention ->
                say.accept(
                    "  "
                        + shown.apply(mention.file())
                        + (mention.line() > 0 ? ":" + mention.line() : "")
                        + ": "
                        + Words.shorten(mention.text(), 160)));
    if (mentions.size() > most) {
      say.accept("  and " + (mentions.size() - most) + " more, which --verbose lists");
    }
  }

  public static Json add(Json json, List<Mention> mentions, Function<Path, String> shown) {
    return json.putAll(
        "mentions",
        mentions,
        mention ->
            Json.object()
                .put("file", shown.apply(mention.file()))
                .put("line", mention.line())
                .put("text", mention.text())
                .put("breaks", mention.breaks()));
  }
}
