package mdm.cli.command.edit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mdm.author.Creator;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.create.CreateCommand;
import mdm.cli.command.validate.ValidateCommand;
import mdm.io.Hashes;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.term.Editor;

/** edit: finds or creates each name, opens the editor, and validates what was edited. */
public final class EditCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "edit",
        "NAME...",
        "text concise json",
        Option.SCOPE,
        Option.PLUGIN,
        Option.TEMPLATE,
        Option.DESCRIPTION,
        Option.SET,
        Option.WITH,
        Option.NO_GIT,
        Option.STRICT,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    Workspace workspace = call.workspace();
    List<Entry> entries =
        workspace.chosen() != null && !workspace.tree().isFolder(workspace.library())
            ? List.of()
            : call.view().entries();
    Set<Path> files = new LinkedHashSet<>();
    List<Creator.Draft> drafts = new ArrayList<>();
    for (String name : call.arguments().words()) {
      Optional<Entry> entry = Names.find(workspace, entries, call.type(), name);
      if (entry.isPresent()) {
        files.add(entry.get().writable().file());
      } else {
        Creator.Draft draft = CreateCommand.draft(call, name);
        if (files.add(draft.file())) {
          drafts.add(draft);
        }
      }
    }
    Plan creation = Plan.merge(workspace.tree(), drafts.stream().map(Creator.Draft::plan).toList());
    Plan removal = creation.reversed();
    if (!call.propose(creation)) {
      return FINE;
    }
    drafts.forEach(draft -> CreateCommand.announce(call, draft, call.console()::note));
    call.commit();
    List<String> before = states(files);
    try {
      Editor.open(workspace.environment(), call.console(), List.copyOf(files));
    } catch (Refusal failure) {
      if (states(files).equals(before)) {
        call.takeBack(removal);
        throw drafts.isEmpty()
            ? failure
            : new Refusal(
                failure.problem() + ", so what was created is removed again",
                failure.remedy(),
                failure);
      }
      call.console().warn(failure.problem() + ", after it had saved");
    }
    call.refresh();
    List<String> targets = files.stream().filter(Files::exists).map(Path::toString).toList();
    return targets.isEmpty()
        ? FINE
        : ValidateCommand.check(call, call.request(call.view(), targets));
  }

  private static List<String> states(Set<Path> files) {
    return files.stream()
        .map(
            file -> {
              try {
                return Files.isRegularFile(file) ? Hashes.of(file) : "";
              } catch (IOException e) {
                return "";
              }
            })
        .toList();
  }
}
