package mdm.document.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Patterns that are built from a table of phrases.
 *
 * <p>A row "sign | frame" gives one form of a sign. Each row "| phrase | example" below it may
 * stand for PHRASE in that frame. In either, {sign} stands for another sign, and a bar is written
 * as ¦.
 */
public final class Phrases {
  private static final Pattern OTHER_SIGN = Pattern.compile("\\{([a-z][a-z-]+)\\}");

  private record Form(String sign, String frame, List<String> phrases) {
    String regex() {
      return frame.replace("PHRASE", "(?:" + String.join("|", phrases) + ")").replace('¦', '|');
    }
  }

  private final List<Form> forms = new ArrayList<>();
  private final int flags;

  /** {@code flags} are those of {@link Pattern}. */
  public Phrases(List<List<String>> rows, int flags) {
    this.flags = flags;
    for (List<String> row : rows) {
      if (row.get(0).isEmpty()) {
        forms.get(forms.size() - 1).phrases().add(row.get(1));
      } else {
        forms.add(new Form(row.get(0), row.get(1), new ArrayList<>()));
      }
    }
  }

  /** Matches any form of the sign, and tries them in the table's order. */
  public Pattern sign(String name) {
    return Pattern.compile(regex(name), flags);
  }

  private String regex(String name) {
    String own =
        forms.stream()
            .filter(form -> form.sign().equals(name))
            .map(Form::regex)
            .collect(joining("|"));
    if (own.isEmpty()) {
      throw new IllegalArgumentException("there is no sign '" + name + "'");
    }
    return OTHER_SIGN
        .matcher(own)
        .replaceAll(other -> Matcher.quoteReplacement("(?:" + regex(other.group(1)) + ")"));
  }
}
