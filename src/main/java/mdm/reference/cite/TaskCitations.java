package mdm.reference.cite;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mdm.document.Document;
import mdm.document.markdown.Markdown;
import mdm.document.text.Span;

/** Finds where commands name a script, a target, a task or a workspace's package. */
final class TaskCitations {
  private static final Map<String, TaskKind> RUNNERS =
      Map.of(
          "npm",
          TaskKind.SCRIPT,
          "pnpm",
          TaskKind.SCRIPT,
          "yarn",
          TaskKind.SCRIPT,
          "bun",
          TaskKind.SCRIPT,
          "deno",
          TaskKind.SCRIPT,
          "make",
          TaskKind.MAKE,
          "just",
          TaskKind.JUST,
          "task",
          TaskKind.TASK,
          "invoke",
          TaskKind.INVOKE,
          "mise",
          TaskKind.MISE);
  private static final Set<String> VERBS = Set.of("run", "run-script", "task");
  private static final Set<String> BEFORE_A_PACKAGE =
      Set.of("--filter", "-F", "--workspace", "workspace", "-p", "--package");
  private static final Set<String> BEFORE_A_VALUE =
      Set.of("-C", "--dir", "--cwd", "--prefix", "-f", "-j");

  /** These need no history to be told from scripts, which saves reading it. */
  private static final Set<String> BUILT_IN =
      Set.of(
          "install",
          "i",
          "ci",
          "add",
          "remove",
          "update",
          "upgrade",
          "exec",
          "dlx",
          "x",
          "create",
          "init",
          "link",
          "pack",
          "publish",
          "why",
          "audit",
          "list",
          "info",
          "view",
          "outdated");

  private static final Set<String> BUNS_OWN = Set.of("test", "build");

  private static final Pattern NAME = Pattern.compile("@?[A-Za-z][\\w:./-]*\\w");

  private TaskCitations() {}

  static List<Citation> in(Document document) {
    String text = document.text();
    List<Citation> calls = new ArrayList<>();
    Markdown markdown = document.markdown();
    String code =
        Stream.concat(
                markdown.code().stream().map(Markdown.Code::span),
                markdown.codeSpans().stream().map(Markdown.CodeSpan::span))
            .map(span -> span.of(text))
            .collect(joining("\n"));
    if (Stream.concat(RUNNERS.keySet().stream(), Stream.of("cargo")).anyMatch(code::contains)) {
      CommandLines.in(document).stream()
          .filter(words -> words.size() > 1)
          .forEach(words -> read(text, words, calls));
    }
    return calls;
  }

  private static void read(String text, List<Span> words, List<Citation> calls) {
    String program = words.get(0).of(text);
    TaskKind kind = RUNNERS.get(program);
    boolean hasPackages = kind == TaskKind.SCRIPT || program.equals("cargo");
    boolean needsVerb = program.equals("npm") || program.equals("deno") || program.equals("mise");
    for (int i = 1; i < words.size() && (kind != null || hasPackages); i++) {
      String word = words.get(i).of(text);
      if (hasPackages && BEFORE_A_PACKAGE.contains(word) && i + 1 < words.size()) {
        add(TaskKind.PACKAGE, text, words.get(++i), calls);
      } else if (hasPackages && word.startsWith("--filter=")) {
        add(
            TaskKind.PACKAGE,
            text,
            new Span(words.get(i).start() + "--filter=".length(), words.get(i).end()),
            calls);
      } else if (BEFORE_A_VALUE.contains(word)) {
        i++;
      } else if (VERBS.contains(word) && (kind == TaskKind.SCRIPT || kind == TaskKind.MISE)) {
        needsVerb = false;
      } else if (kind != null && !word.startsWith("-") && !word.contains("=")) {
        boolean isBunsOwn = program.equals("bun") && i == 1 && BUNS_OWN.contains(word);
        boolean isBuiltIn = isBunsOwn || (kind == TaskKind.SCRIPT && BUILT_IN.contains(word));
        if (!needsVerb && !isBuiltIn) {
          add(kind, text, words.get(i), calls);
        }
        return;
      }
    }
  }

  private static void add(TaskKind kind, String text, Span word, List<Citation> calls) {
    if (NAME.matcher(word.of(text)).matches()) {
      String name = kind == TaskKind.INVOKE ? word.of(text).replace('-', '_') : word.of(text);
      calls.add(new Citation(Citation.Kind.TASK, word, kind.name(), name, "", null));
    }
  }
}
