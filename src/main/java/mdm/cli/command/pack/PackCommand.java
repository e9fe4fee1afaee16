package mdm.cli.command.pack;

import java.nio.file.Path;
import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.View;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;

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
    List<Entry> all =
        call.has(Option.MARKETPLACE)
            ? asAMarketplace(call).entries()
            : call.projectView().entries();
    List<Entry> skills =
        call.arguments().words().stream()
            .map(name -> Names.require(call.workspace(), all, call.type(), name))
            .distinct()
            .toList();
    return call.has(Option.MARKETPLACE)
        ? new Publishing(call).run(skills.isEmpty() ? all : skills, !skills.isEmpty())
        : new Zipping(call).run(skills);
  }

  /** A project with a manifest has its skills anywhere, and so has one that is about to get it. */
  private static View asAMarketplace(Invocation call) {
    View view = call.projectView();
    Workspace now = view.workspace();
    Path manifest = now.root().resolve(now.host().marketplaceManifest());
    if (now.chosen() != null || now.tree().isTaken(PathText.parent(manifest))) {
      return view;
    }
    FileTree after = now.plan().create(manifest, new byte[0]).preview();
    Workspace then = Workspace.open(now.host(), now.environment(), after, null, warning -> {});
    return new View(view.host(), then.on(now.tree()).withoutFallback(), view.type(), view.scopes());
  }
}
