package mdm.cli.command.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import mdm.author.Creator;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Sitting;
import mdm.cli.command.create.CreateCommand;
import mdm.cli.command.validate.ValidateCommand;
import mdm.io.Refusal;
import mdm.io.write.Plan;

/** edit: finds or creates each name, opens the editor, and validates what was edited. */
public final class EditCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "edit",
        "[NAME...]",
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
    Targets targets = new Targets(call);
    Map<Path, Plan> removals = new LinkedHashMap<>();
    targets.drafts.forEach(draft -> removals.put(draft.file(), draft.plan().reversed()));
    Plan creation =
        Plan.merge(
            call.workspace().tree(), targets.drafts.stream().map(Creator.Draft::plan).toList());
    Plan removal = creation.reversed();
    if (!call.propose(creation)) {
      return FINE;
    }
    targets.drafts.forEach(draft -> CreateCommand.announce(call, draft, call.console()::note));
    call.commit();
    Sitting sitting = new Sitting(call, targets.files);
    try {
      sitting.open();
    } catch (Refusal failure) {
      if (targets.files.stream().noneMatch(sitting::wasSaved)) {
        call.takeBack(removal);
        throw removals.isEmpty()
            ? failure
            : new Refusal(
                failure.problem() + ", so what was created is removed again",
                failure.remedy(),
                failure);
      }
      call.console().warn(failure.problem() + ", after it had saved");
    }
    if (call.canPrompt()) {
      removals.forEach(
          (file, plan) -> {
            if (!sitting.wasSaved(file)) {
              discard(call, file, plan);
            }
          });
    }
    return sitting.check(result -> ValidateCommand.print(call, result));
  }

  private static void discard(Invocation call, Path file, Plan removal) {
    call.refresh();
    try {
      call.takeBack(removal);
      call.console().note("Nothing was saved, so " + call.display(file) + " is removed again.");
    } catch (Refusal anotherOfItsFilesWasEdited) {
      call.console()
          .note("Kept " + call.display(file) + ", since a file that came with it has changed.");
    }
  }
}
