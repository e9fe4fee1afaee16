package mdm.reference.cite;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A kind of name that a project's build files declare, and that commands call. */
public enum TaskKind {
  SCRIPT("package script", "package.json deno.json composer.json", ""),
  PACKAGE(
      "workspace package",
      "package.json Cargo.toml",
      "(?m)^\\s{0,4}\"?name\"?\\s*[:=]\\s*\"([^\"]+)\"()"),
  MAKE(
      "Make target",
      "Makefile makefile GNUmakefile",
      "(?m)^([\\w./-]+)[\\w ./-]*:(?!=).*((?:\\r?\\n\\t.*)*+)"),
  JUST(
      "just recipe",
      "justfile Justfile .justfile",
      "(?m)^(?:alias |@)?([\\w-]+)[^:\\r\\n]*:.*((?:\\r?\\n[ \\t]+.*)*+)"),
  TASK(
      "task",
      "Taskfile.yml Taskfile.yaml",
      "(?m)^ {2}['\"]?([\\w:-]+)['\"]?:[ \\t]*((?:\\r?\\n {3,}.*)*+)"),
  INVOKE("task", "tasks.py", "(?m)^(?:def |\\s+)(\\w+)[(,]()"),
  MISE(
      "task",
      "mise.toml .mise.toml",
      "(?m)^\\[tasks\\.\"?([\\w:-]+)\"?\\]((?:\\r?\\n[^\\[\\r\\n].*)*+)");

  private static final Pattern SCRIPTS =
      Pattern.compile(
          "(?s)\"(?:scripts|tasks)\"\\s*:\\s*\\{((?:\"(?:[^\"\\\\]++|\\\\.)*+\"|[^\"}]++)*+)");
  private static final Pattern PATTERN_RULE = Pattern.compile("(?m)^([\\w./-]*)%([\\w./-]*) *:");
  private static final Pattern PAIR =
      Pattern.compile("\"([^\"]++)\"\\s*:\\s*(\"(?:[^\"\\\\]++|\\\\.)*+\")");

  private final String noun;
  private final String files;
  private final String declaration;

  TaskKind(String noun, String files, String declaration) {
    this.noun = noun;
    this.files = files;
    this.declaration = declaration;
  }

  public String noun() {
    return noun;
  }

  public List<String> files() {
    return List.of(files.split(" "));
  }

  /** Each name that the file declares, with what it does. */
  public Map<String, String> declaredIn(String text) {
    Matcher block = SCRIPTS.matcher(text);
    Matcher names =
        this != SCRIPT
            ? Pattern.compile(declaration).matcher(text)
            : PAIR.matcher(block.find() ? block.group(1) : "");
    Map<String, String> declared = new LinkedHashMap<>();
    while (names.find()) {
      declared.putIfAbsent(names.group(1), names.group(2).strip());
    }
    return declared;
  }

  /**
   * Whether the file may provide the name. Build files have too many ways to declare one, so any
   * use of the word will do, and a package manager also runs the programs of dependencies.
   */
  public boolean mayProvide(String text, String name) {
    if (this == SCRIPT || this == PACKAGE) {
      return text.contains('"' + name + '"')
          && (this == SCRIPT || declaredIn(text).containsKey(name));
    }
    String word = Pattern.quote(name.replaceFirst(".*:", ""));
    return Pattern.compile("(?m)^[^#\\r\\n]*?(?<![\\w./-])" + word + "(?![\\w./-])")
            .matcher(text)
            .find()
        || (this == MAKE && matchesAPatternRule(text, name));
  }

  private static boolean matchesAPatternRule(String makefile, String name) {
    return PATTERN_RULE
        .matcher(makefile)
        .results()
        .anyMatch(rule -> name.startsWith(rule.group(1)) && name.endsWith(rule.group(2)));
  }
}
