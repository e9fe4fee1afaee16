package mdm.check.rules.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.check.rule.Skill;
import mdm.document.Document;
import mdm.document.FileKinds;
import mdm.document.markdown.Markdown;
import mdm.document.text.Lines;
import mdm.document.text.Span;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Words;
import mdm.library.Entry;

/**
 * A program that a skill bundles.
 *
 * @param path from the skill's folder
 * @param language empty if mdm does not know it
 */
record Script(Entry skill, Document document, String path, String language) {
  private static final Pattern SHEBANG =
      Pattern.compile("#!\\s*\\S*/(?:env\\s+(?:-\\S+\\s+)*)?([a-z]+)");

  /** Besides the folders of samples and tests, these hold what is read, copied or built. */
  private static final Set<String> MATERIAL = Set.of("assets", "reference", "references", "dist");

  static List<Script> of(Entry skill, FileTree tree) {
    List<Script> scripts = new ArrayList<>();
    for (Path file : skill.bundledFiles()) {
      String path = PathText.relative(skill.folder(), file);
      String name = PathText.name(file);
      boolean mayBeScript = !name.contains(".") || FileKinds.isUnixScript(name);
      if (mayBeScript && isForRunning(path)) {
        Document document = Document.read(tree, file, Limits.SKILL_BYTES);
        boolean shebang = document.text().startsWith("#!");
        if (document.problem().isEmpty()
            && (shebang
                || (name.contains(".") && (path.startsWith("scripts/") || !path.contains("/"))))) {
          scripts.add(new Script(skill, document, path, languageOf(name, document.text())));
        }
      }
    }
    return scripts;
  }

  static List<Script> of(Skill skill) {
    return of(skill.entry(), skill.catalogue().workspace().tree());
  }

  /** Samples and templates are for copying, and need not work where they lie. */
  private static boolean isForRunning(String path) {
    String name = Words.lower(PathText.name(path));
    return !name.contains("template")
        && !name.contains("example")
        && Stream.of(PathText.folder(path).split("/")).noneMatch(Script::holdsMaterial);
  }

  private static boolean holdsMaterial(String folder) {
    boolean isAnothers = FileKinds.isSampleFolder(folder) || FileKinds.isVendoredFolder(folder);
    return isAnothers
        || FileKinds.isTestFolder(folder)
        || folder.startsWith(".")
        || MATERIAL.contains(Words.lower(folder));
  }

  private static String languageOf(String name, String text) {
    Matcher shebang = SHEBANG.matcher(text);
    if (shebang.lookingAt() && !shebang.group(1).equals("uv")) {
      return shebang.group(1).equals("node") && name.endsWith(".ts") ? "" : shebang.group(1);
    }
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "sh", "bash" -> "bash";
      case "zsh" -> "zsh";
      case "py" -> "python";
      case "js", "cjs", "mjs" -> "node";
      default -> "";
    };
  }

  String text() {
    return document.text();
  }

  boolean isShell() {
    return language.matches("(ba|z|da|k)?sh");
  }

  /** A byte-order mark hides it from the system. */
  boolean hasShebang() {
    return text().startsWith("#!") && !document.file().bom();
  }

  Span firstLine() {
    return Lines.around(text(), 0);
  }

  /** Where SKILL.md starts it by its own name, with no interpreter in front. */
  Optional<Span> directCall() {
    Document main = skill.document();
    Pattern call =
        Pattern.compile(
            "(?m)(?:^[ \\t]*(?:\\$ )?|(?<=`))(\"?(?:[^\\s`\"'=#(]*/)?"
                + Pattern.quote(path)
                + "\"?)(?=(`| +[-\"'<$\\[\\w./]| *\\\\?$))");
    return !main.text().contains(path)
        ? Optional.empty()
        : call.matcher(main.text())
            .results()
            .filter(found -> isCommand(main, found))
            .map(found -> new Span(found.start(1), found.end(1)))
            .findFirst();
  }

  /** A path alone in a code span only names the file, and one below a backslash is an argument. */
  private static boolean isCommand(Document main, MatchResult found) {
    String before = main.text().substring(Math.max(0, found.start() - 3), found.start());
    Optional<Markdown.Code> block =
        Span.find(main.markdown().code(), Markdown.Code::span, found.start(1));
    boolean hasArguments = found.group(2).matches(" +\\S");
    if (block.isPresent()) {
      String info = block.get().info();
      return (info.isEmpty() || FileKinds.isUnixShell(info))
          && !before.endsWith("`")
          && !before.stripTrailing().endsWith("\\")
          && (!info.isEmpty() || found.group(1).startsWith("./") || found.group(2).endsWith("-"));
    }
    return main.markdown().inCode(found.start(1)) && (hasArguments || before.endsWith("!`"));
  }
}
