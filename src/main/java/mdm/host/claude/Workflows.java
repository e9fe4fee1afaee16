package mdm.host.claude;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mdm.document.Document;
import mdm.host.Budget;
import mdm.host.claude.text.Shown;
import mdm.io.FileTree;
import mdm.io.Limits;

/** Scripts that Claude Code lists beside the skills, by the {@code meta} that they open with. */
final class Workflows {
  private static final Pattern META =
      Pattern.compile("(?:\\s++|//.*+|(?s:/\\*.*?\\*/))*+export\\s+const\\s+meta\\s*=\\s*\\{");
  private static final String STRING =
      "'(?:[^'\\\\]++|\\\\.)*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|`(?:[^`\\\\]++|\\\\.)*+`";
  private static final Pattern TOKEN =
      Pattern.compile(
          "['\"]?(\\w++)['\"]?\\s*+:\\s*+("
              + STRING
              + ")(?=\\s*+(?:[,}]|//))|"
              + STRING
              + "|//.*+|[{}]");

  private Workflows() {}

  /** {@code prefix} is the plugin's name with its colon, or empty. */
  static List<Budget.Other> in(FileTree tree, Path folder, String prefix, int entryChars) {
    List<Budget.Other> found = new ArrayList<>();
    for (String file : tree.list(folder)) {
      Map<String, String> meta =
          file.endsWith(".js")
              ? meta(Document.read(tree, folder.resolve(file), Limits.SKILL_BYTES).text())
              : Map.of();
      if (meta.containsKey("name") && meta.containsKey("description")) {
        String text =
            meta.get("description")
                + (meta.containsKey("whenToUse") ? " - " + meta.get("whenToUse") : "");
        found.add(
            new Budget.Other(
                prefix + meta.get("name"),
                Budget.Other.Kind.WORKFLOW,
                Shown.width(Shown.cut(text, entryChars)),
                false));
      }
    }
    return found;
  }

  /** The fields that are plain strings; the host does not run the script to learn the others. */
  private static Map<String, String> meta(String script) {
    Map<String, String> fields = new HashMap<>();
    Matcher opening = META.matcher(script);
    Matcher token =
        TOKEN
            .matcher(script)
            .region(opening.lookingAt() ? opening.end() : script.length(), script.length());
    for (int depth = 1; depth > 0 && token.find(); ) {
      depth += token.group().equals("{") ? 1 : token.group().equals("}") ? -1 : 0;
      if (depth == 1 && token.group(1) != null) {
        fields.put(
            token.group(1),
            Pattern.compile("\\\\(.)")
                .matcher(token.group(2).substring(1, token.group(2).length() - 1))
                .replaceAll(escape -> escape.group(1).equals("n") ? "\n" : "$1"));
      }
    }
    return fields;
  }
}
