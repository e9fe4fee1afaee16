package mdm.cli.command.shard;

import java.nio.file.Path;
import java.util.Optional;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.io.FileTree;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.library.Entry;
import mdm.library.Names;
import mdm.library.Workspace;
import mdm.shard.Assembler;
import mdm.shard.Outcome;
import mdm.shard.SkillAssembler;

/** assemble: undoes a shard, of a document or of a skill. */
public final class AssembleCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "assemble",
        "DIR|NAME [FILE]",
        "text json",
        Option.SCOPE,
        Option.FORCE,
        Option.DRY_RUN,
        Option.DESTINATION);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Workspace workspace = call.workspace();
    FileTree tree = workspace.tree();
    String typed = call.arguments().words().get(0);
    Path path = call.path(typed);
    Path folder = path.endsWith("index.md") ? PathText.parent(path) : path;
    Optional<Path> file =
        call.arguments()
            .word(1)
            .or(() -> call.arguments().value(Option.DESTINATION))
            .map(call::path);
    Optional<Entry> skill =
        call.view()
            .skillAt(Assembler.holdsSkillSections(tree, folder) ? PathText.parent(folder) : path);
    if (skill.isEmpty()
        && (!tree.isFolder(folder)
            || (!tree.holds(folder, "index.md")
                && !Names.named(call.view().entries(), typed).isEmpty()))) {
      skill = Optional.of(Sharding.named(call, typed));
    }
    if (skill.isPresent() && file.isPresent()) {
      throw new Refusal(
          "a skill is always assembled into its SKILL.md", "leave out " + call.display(file.get()));
    }
    Outcome outcome =
        skill
            .map(entry -> SkillAssembler.plan(workspace, entry))
            .orElseGet(
                () -> Assembler.plan(workspace, folder, file.orElse(null), call.has(Option.FORCE)));
    Sharding.report(
        call, outcome, call.display(outcome.destination()) + " already matches its shards.");
    return FINE;
  }
}
