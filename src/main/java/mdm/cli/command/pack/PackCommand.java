package mdm.cli.command.pack;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.git.Forge;
import mdm.git.Histories;
import mdm.git.History;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.share.pack.Publisher;

/** pack: a zip for upload, or a marketplace's manifest. */
public final class PackCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax(
        "pack",
        "[NAME...]",
        "text json",
        Option.SCOPE,
        Option.MARKETPLACE,
        Option.DESTINATION,
        Option.DRY_RUN);
  }

  @Override
  public int run(Invocation call) {
    if (!call.type().isSkill()
        || (call.arguments().words().isEmpty() && !call.has(Option.MARKETPLACE))) {
      throw new Refusal(
          "pack needs the names of skills, or --marketplace", "for example: mdm pack deploy");
    }
    List<Entry> all = call.projectView().entries();
    List<Entry> skills =
        call.arguments().words().stream()
            .map(name -> Names.require(call.workspace(), all, call.type(), name))
            .distinct()
            .toList();
    return call.has(Option.MARKETPLACE)
        ? publish(call, skills.isEmpty() ? all : skills)
        : new Zipping(call).run(skills);
  }

  private static int publish(Invocation call, List<Entry> skills) {
    call.arguments().refuse(Option.DESTINATION, "cannot go with --marketplace");
    if (skills.isEmpty()) {
      throw new Refusal(
          "this project has no skills to publish", "start one with: mdm create --scope project");
    }
    Workspace workspace = call.workspace();
    Publisher publisher = new Publisher(workspace);
    Plan plan;
    try (Histories histories = call.histories()) {
      plan =
          publisher.plan(
              skills,
              histories
                  .of(workspace.tree().real(workspace.root()))
                  .flatMap(History::forge)
                  .map(Forge::name)
                  .orElse(PathText.name(workspace.root())));
    }
    boolean written = call.propose(plan);
    if (call.arguments().json()) {
      call.console()
          .json(
              call.outcome()
                  .putStrings("files", List.of(call.display(publisher.file())))
                  .put("changed", !plan.isEmpty()));
    } else if (written) {
      call.console()
          .line(
              plan.isEmpty()
                  ? call.display(publisher.file()) + " is up to date."
                  : "Wrote "
                      + call.display(publisher.file())
                      + ". Commit it; others then run: claude plugin marketplace add OWNER/REPO");
    }
    return FINE;
  }
}
