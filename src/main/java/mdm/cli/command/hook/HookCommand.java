package mdm.cli.command.hook;

import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.hook.HookEntries;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.library.Workspace;

/** hook: answers one event of the host, or adds itself to the project's settings. */
public final class HookCommand implements Command {
  @Override
  public Syntax syntax() {
    return new Syntax("hook", "", "text json", Option.INSTALL, Option.UNINSTALL, Option.DRY_RUN);
  }

  @Override
  public boolean mayRecoverWrites(Invocation call) {
    return changesSettings(call);
  }

  private static boolean changesSettings(Invocation call) {
    return call.has(Option.INSTALL) || call.has(Option.UNINSTALL);
  }

  @Override
  public int run(Invocation call) {
    if (changesSettings(call)) {
      changeSettings(call);
      return FINE;
    }
    call.arguments().refuse(Option.DRY_RUN, "needs --install or --uninstall");
    if (call.machine().streams().inTerminal()) {
      throw new Refusal(
          "hook waits for an event from Claude Code, and standard input is a terminal",
          "have Claude Code call it with: mdm hook --install");
    }
    new Answer(call).give();
    return FINE;
  }

  private static void changeSettings(Invocation call) {
    boolean installs = call.has(Option.INSTALL);
    if (installs) {
      call.arguments().refuse(Option.UNINSTALL, "cannot go with --install");
    }
    Workspace workspace = call.workspace().withoutFallback();
    if (installs && workspace.tree().repositoryOf(workspace.root()).isEmpty()) {
      throw new Refusal(
          "the hook needs git history, and " + workspace.root() + " is in no repository",
          "run it inside the project's repository");
    }
    Plan plan = installs ? HookEntries.install(workspace) : HookEntries.uninstall(workspace);
    String file = call.display(HookEntries.file(workspace));
    boolean written = call.propose(plan);
    if (call.arguments().json()) {
      call.console().json(call.outcome().put("file", file).put("changed", !plan.isEmpty()));
    } else if (plan.isEmpty()) {
      call.console().line("The hook is " + (installs ? "already in " : "not in ") + file + ".");
    } else if (written) {
      call.console().line((installs ? "Added the hook to " : "Took the hook out of ") + file + ".");
    }
  }
}
