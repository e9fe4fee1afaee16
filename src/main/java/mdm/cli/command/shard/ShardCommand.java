package mdm.cli.command.shard;

import java.nio.file.Path;
import java.util.stream.Stream;
import mdm.cli.args.Arguments;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.document.markdown.Markdown;
import mdm.io.Refusal;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Workspace;
import mdm.shard.Outcome;
import mdm.shard.SkillSplitter;
import mdm.shard.Splitter;

/** shard: splits a document, or shrinks a skill. */
public final class ShardCommand implements Command {

  @Override
  public Syntax syntax() {
    return new Syntax(
        "shard",
        "FILE|NAME [DIR]",
        "text json",
        Option.SCOPE,
        Option.LEVEL,
        Option.MAX_LINES,
        Option.KEEP,
        Option.MOVE,
        Option.REPLACE,
        Option.FORCE,
        Option.DRY_RUN);
  }

  @Override
  public void prepare() {
    Markdown.prepare();
  }

  @Override
  public int run(Invocation call) {
    Arguments arguments = call.arguments();
    Workspace workspace = call.workspace();
    String typed = arguments.words().get(0);
    Path path = call.path(typed);
    Entry entry =
        workspace.tree().isTaken(path) && !workspace.tree().isFolder(path)
            ? call.view().skillAt(path).orElse(null)
            : call.view().skillAt(path).orElseGet(() -> Sharding.named(call, typed));
    boolean skill = entry != null && entry.isSkill();
    Outcome outcome;
    if (entry != null && skill) {
      if (arguments.word(1).isPresent()) {
        throw new Refusal(
            "a skill's sections always go to its references/ folder",
            "leave out " + arguments.words().get(1));
      }
      arguments.refuse(Option.REPLACE, "is for documents; a skill keeps its SKILL.md");
      outcome =
          SkillSplitter.plan(
              workspace,
              entry,
              new SkillSplitter.Wishes(
                  arguments.whole(Option.LEVEL, 6, 0),
                  arguments.whole(Option.MAX_LINES, Integer.MAX_VALUE, DocType.SKILL_LINES),
                  arguments.values(Option.KEEP),
                  arguments.values(Option.MOVE)));
    } else {
      Stream.of(Option.MAX_LINES, Option.KEEP, Option.MOVE)
          .forEach(
              option ->
                  arguments.refuse(
                      option, "is for skills; a document is split at every heading of one level"));
      outcome =
          Splitter.plan(
              workspace,
              entry == null ? path : entry.file(),
              arguments.word(1).map(call::path).orElse(null),
              arguments.whole(Option.LEVEL, 6, 2),
              call.has(Option.REPLACE),
              call.has(Option.FORCE));
    }
    if (Sharding.report(
            call, outcome, "'" + typed + "' is short enough already; --max-lines sets the limit.")
        && !skill
        && !call.has(Option.REPLACE)) {
      call.console()
          .note(
              "Both the source and its shards now exist. To keep only the shards, run again with"
                  + " --force --replace.");
    }
    return FINE;
  }
}
