package mdm.cli.command.pack;

import java.util.List;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Names;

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
        ? new Publishing(call).run(skills.isEmpty() ? all : skills, !skills.isEmpty())
        : new Zipping(call).run(skills);
  }
}
