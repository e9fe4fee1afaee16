package mdm.reference.cite;

import java.util.List;
import java.util.Set;
import mdm.document.FileKinds;
import mdm.document.text.Span;
import mdm.io.Words;
import mdm.reference.cite.Citation.Kind;

/** Finds the scripts that lines of shell run. */
final class ShellLines {
  private static final Set<String> RUNNERS =
      Set.of(
          "python", "python3", "node", "bash", "sh", "zsh", "ruby", "perl", "bun", "tsx", "ts-node",
          "source", ".", "pwsh", "php", "Rscript");
  private static final Set<String> PASSED_OVER =
      Set.of("$", ">", "%", "sudo", "exec", "time", "npx", "uv", "poetry", "deno", "run", "env");
  static final Set<String> SEPARATORS = Set.of("&&", "||", "|", ";");

  private ShellLines() {}

  static boolean mayHoldCommands(String info) {
    return FileKinds.isShell(info) || language(info).isEmpty() || language(info).equals("text");
  }

  static boolean mayHoldPrompts(String info) {
    return mayHoldCommands(info) || language(info).matches("md|markdown|txt|plaintext|claude");
  }

  private static String language(String info) {
    return Words.lower(info.split(" ", 2)[0]);
  }

  /** Outside a shell block, a path that stands alone on its line is data and no command. */
  static void find(String text, Span line, boolean shell, List<Citation> found) {
    List<Span> words = PathWords.split(text, line);
    boolean atCommand = true;
    boolean run = shell;
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i).of(text);
      if (word.startsWith("#")) {
        return;
      }
      if (SEPARATORS.contains(word)) {
        atCommand = true;
      } else if (atCommand
          && (RUNNERS.contains(word)
              || PASSED_OVER.contains(word)
              || (run && i > 0 && word.startsWith("-"))
              || word.indexOf('=') > 0)) {
        run |= RUNNERS.contains(word) || PASSED_OVER.contains(word);
      } else {
        boolean hasFlags =
            i + 1 < words.size()
                && text.startsWith("-", words.get(i + 1).start())
                && words.get(i + 1).length() > 1;
        boolean script = atCommand && (run || hasFlags || word.startsWith("./"));
        if (word.contains("/") || (script && i > 0)) {
          PathWords.path(text, PathWords.trim(text, words.get(i)), Kind.COMMAND)
              .filter(path -> script || path.hasVariable())
              .ifPresent(found::add);
        }
        atCommand = false;
      }
    }
  }
}
