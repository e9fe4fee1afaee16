package mdm.cli.command.pack;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.git.Forge;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.share.pack.Publisher;
import mdm.share.pack.Publisher.Publication;

/** pack --marketplace. */
final class Publishing {
  private final Invocation call;

  Publishing(Invocation call) {
    this.call = call;
  }

  int run(List<Entry> skills, boolean named) {
    call.arguments().refuse(Option.DESTINATION, "cannot go with --marketplace");
    if (skills.isEmpty()) {
      throw new Refusal(
          "this project has no skills to publish", "start one with: mdm create --scope project");
    }
    Publication result;
    try (Histories histories = call.histories()) {
      result =
          new Publisher(call.workspace(), histories, project(histories)).publish(skills, named);
    }
    boolean written = call.propose(result.plan());
    result.remarks().warnings().forEach(call.console()::warn);
    result.remarks().problems().forEach(call.console()::warn);
    if (call.arguments().json()) {
      call.console()
          .json(
              call.outcome()
                  .putStrings("files", List.of(call.display(result.file())))
                  .put("changed", !result.plan().isEmpty())
                  .putStrings("changes", result.remarks().changes())
                  .putStrings("warnings", result.remarks().warnings())
                  .putStrings("problems", result.remarks().problems()));
    } else if (written) {
      result.remarks().changes().forEach(change -> call.console().line("  " + change));
      call.console().line(summary(result));
    }
    return result.remarks().problems().isEmpty() ? Command.FINE : Command.FOUND_ERRORS;
  }

  private String project(Histories histories) {
    Workspace workspace = call.workspace();
    return histories
        .of(workspace.tree().real(workspace.root()))
        .flatMap(History::forge)
        .map(Forge::name)
        .orElse(PathText.name(workspace.root()));
  }

  private String summary(Publication result) {
    String file = call.display(result.file());
    if (result.plan().isEmpty() && !call.workspace().tree().exists(result.file())) {
      return "Nothing was written.";
    }
    if (!result.remarks().problems().isEmpty()) {
      return (result.plan().isEmpty() ? file : "Wrote " + file + ", but it")
          + " needs mending by hand.";
    }
    if (!result.plan().isEmpty()) {
      return "Wrote "
          + file
          + ". Commit it; others then run: claude plugin marketplace add OWNER/REPO";
    }
    return file + (result.remarks().warnings().isEmpty() ? " is up to date." : " is unchanged.");
  }
}
