package mdm.term;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import mdm.io.Environment;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.Words;
import org.jline.utils.Signals;

/** The user's own editor. */
public final class Editor {
  private static final int NOT_FOUND = 127;

  private Editor() {}

  /**
   * As in git, the editor is a line of shell, and the files are its arguments and never its code.
   */
  public static void open(Environment environment, Console console, List<Path> files) {
    open(environment, console, editor -> files.stream().map(Path::toString).toList());
  }

  /** At the line, if mdm knows how to tell this editor so. */
  public static void openAt(Environment environment, Console console, Path file, int line) {
    open(
        environment,
        console,
        editor ->
            switch (PathText.name(editor.strip().split(" -")[0])) {
              case "vi",
                  "vim",
                  "nvim",
                  "gvim",
                  "mvim",
                  "nano",
                  "pico",
                  "emacs",
                  "emacsclient",
                  "micro",
                  "kak",
                  "joe",
                  "gedit" ->
                  List.of("+" + line, file.toString());
              case "code", "codium", "cursor", "code-insiders" ->
                  List.of("--goto", file + ":" + line);
              case "subl", "zed", "hx" -> List.of(file + ":" + line);
              default -> List.of(file.toString());
            });
  }

  private static void open(
      Environment environment, Console console, Function<String, List<String>> arguments) {
    // A full-screen editor cannot work on a dumb terminal.
    boolean dumb = environment.get("TERM").orElse("").equals("dumb");
    String editor =
        environment
            .get(dumb ? "EDITOR" : "VISUAL")
            .or(() -> environment.get(dumb ? "VISUAL" : "EDITOR"))
            .orElse("vi");
    boolean program = editor.startsWith("/") && Files.isRegularFile(Path.of(editor));
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh",
                "-c",
                "trap : INT QUIT; " + (program ? Words.shellWord(editor) : editor) + " \"$@\"",
                "mdm"));
    command.addAll(arguments.apply(editor));
    ProcessBuilder process = environment.process(command).inheritIO();
    console.flush();
    // Ctrl-C reaches every process on the terminal, and is the editor's to answer.
    Object previous = Signals.register("INT", () -> {});
    try {
      int status = process.start().waitFor();
      if (status != 0) {
        throw new Refusal(
            status == NOT_FOUND
                ? "the editor '" + editor + "' was not found"
                : "the editor '" + editor + "' exited with status " + status,
            "set VISUAL or EDITOR to an editor that waits until you close the file, such as 'code"
                + " --wait'");
      }
    } catch (IOException e) {
      throw Refusal.of("cannot start the editor '" + editor + "'", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Refusal(
          "interrupted while the editor was open", "check your edit with mdm validate", e);
    } finally {
      Signals.unregister("INT", previous);
    }
  }
}
