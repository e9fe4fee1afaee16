package mdm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import mdm.author.Creator;
import mdm.check.Selection;
import mdm.io.Environment;
import mdm.io.Plan;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;

/** edit: finds or creates each name, opens the editor, and validates what was edited. */
final class EditCommand {
  private static final int NOT_FOUND = 127;

  private EditCommand() {}

  static int run(Session session) {
    Workspace workspace = session.workspace();
    List<Entry> entries =
        workspace.chosen() != null && !workspace.tree().isFolder(workspace.library())
            ? List.of()
            : session.entries();
    Set<Path> files = new LinkedHashSet<>();
    List<Creator.Draft> drafts = new ArrayList<>();
    for (String name : session.arguments().words()) {
      Optional<Entry> entry = Names.find(workspace, entries, session.type(), name);
      if (entry.isPresent()) {
        files.add(entry.get().writable().file());
      } else {
        Creator.Draft draft = CreateCommand.draft(session, name);
        if (files.add(draft.file())) {
          drafts.add(draft);
        }
      }
    }
    if (!session.apply(Plan.merge(drafts.stream().map(Creator.Draft::plan).toList()))) {
      return Mdm.FINE;
    }
    drafts.forEach(draft -> CreateCommand.announce(session, draft, session.console()::note));
    open(session, List.copyOf(files));
    List<String> targets = files.stream().filter(Files::exists).map(Path::toString).toList();
    return targets.isEmpty()
        ? Mdm.FINE
        : ValidateCommand.check(
            session,
            workspace.refreshed(),
            new Selection.Request(session.type(), session.scopes(), targets));
  }

  /**
   * As in git, the editor is a line of shell, and the files are its arguments and never its code.
   */
  static void open(Session session, List<Path> files) {
    Environment environment = session.workspace().environment();
    String editor = environment.get("VISUAL").or(() -> environment.get("EDITOR")).orElse("vi");
    boolean program = editor.startsWith("/") && Files.isRegularFile(Path.of(editor));
    List<String> command =
        new ArrayList<>(
            List.of(
                "/bin/sh", "-c", (program ? Words.shellWord(editor) : editor) + " \"$@\"", "mdm"));
    files.forEach(file -> command.add(file.toString()));
    ProcessBuilder process =
        new ProcessBuilder(command).directory(environment.cwd().toFile()).inheritIO();
    Map<String, String> variables = process.environment();
    variables.keySet().retainAll(environment.variables().keySet());
    environment.variables().forEach(variables::putIfAbsent);
    // The launcher gave the JVM a UTF-8 locale; the editor gets the user's own back.
    String locale = variables.remove("MDM_USER_LC_ALL");
    if (locale != null) {
      variables.compute("LC_ALL", (name, ours) -> locale.isEmpty() ? null : locale);
    }
    session.console().flush();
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
    }
  }
}
