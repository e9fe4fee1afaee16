package mdm.cli.command.edit;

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
import mdm.io.Disk;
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
    if (!call.propose(
        Plan.merge(workspace.tree(), drafts.stream().map(Creator.Draft::plan).toList()))) {
      return FINE;
    }
    drafts.forEach(draft -> CreateCommand.announce(call, draft, call.console()::note));
    call.commit();
    Editor.open(workspace.environment(), call.console(), List.copyOf(files));
    List<String> targets = files.stream().filter(Files::exists).map(Path::toString).toList();
    return targets.isEmpty()
        ? FINE
        : ValidateCommand.check(call, call.request(call.view().on(new Disk()), targets));
  }
}
