package mdm.reference.code;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import mdm.document.FileKinds;
import mdm.io.PathText;
import mdm.io.Resources;

/** Tells a name's declaration from its uses, with no parser. Declarations.txt has the forms. */
final class Declarations {
  private static final int REACH = 160;
  private static final String NAME = "\u0001";
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final Set<String> MANIFESTS =
      Set.of("package.json", "Cargo.toml", "pyproject.toml");
  private static final Map<String, Pattern> FORMS = new HashMap<>();

  static {
    Map<String, String> forms = new HashMap<>();
    for (List<String> row : Resources.table(Declarations.class)) {
      String form = "(?:" + row.get(1).replace('¦', '|').replace("NAME", NAME) + ")";
      forms.merge(row.get(0), form, (earlier, later) -> earlier + "|" + later);
    }
    forms.forEach((kind, pattern) -> FORMS.put(kind, Pattern.compile(pattern)));
  }

  private Declarations() {}

  /** Of other settings than workflows and manifests, none does. */
  static boolean mayDeclare(String path) {
    return FileKinds.isCode(path)
        || MANIFESTS.contains(PathText.name(path))
        || path.startsWith(".github/workflows/");
  }

  static boolean isAt(String path, byte[] code, int start, int end) {
    int from = start;
    while (from > 0 && start - from < REACH && code[from - 1] != '\n') {
      from--;
    }
    int to = end;
    while (to < code.length && to - end < REACH && code[to] != '\n' && code[to] != '\r') {
      to++;
    }
    String line =
        WordSearch.text(code, from, start).replace(BYTE_ORDER_MARK, "")
            + NAME
            + WordSearch.text(code, end, to);
    // A line that long is minified, and so is someone else's.
    return start - from < REACH && requireNonNull(FORMS.get(kindOf(path))).matcher(line).find();
  }

  private static String kindOf(String path) {
    if (MANIFESTS.contains(PathText.name(path))) {
      return "manifest";
    }
    return FileKinds.isCode(path) ? "code" : "settings";
  }

  /** The names that the text declares. */
  static Set<String> in(String path, String text) {
    Set<String> words =
        Pattern.compile("\\w{4,}")
            .matcher(text)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet());
    return new WordSearch(words).declaredIn(path, text.getBytes(UTF_8));
  }
}
