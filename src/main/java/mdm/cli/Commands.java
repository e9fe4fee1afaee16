package mdm.cli;

import java.util.List;
import java.util.Map;
import mdm.cli.command.Command;
import mdm.cli.command.archive.ArchiveCommand;
import mdm.cli.command.archive.RestoreCommand;
import mdm.cli.command.budget.BudgetCommand;
import mdm.cli.command.conflicts.ConflictsCommand;
import mdm.cli.command.copy.CopyCommand;
import mdm.cli.command.create.CreateCommand;
import mdm.cli.command.edit.EditCommand;
import mdm.cli.command.explain.ExplainCommand;
import mdm.cli.command.hook.HookCommand;
import mdm.cli.command.hosts.DisableCommand;
import mdm.cli.command.hosts.EnableCommand;
import mdm.cli.command.hosts.HostsCommand;
import mdm.cli.command.list.DescribeCommand;
import mdm.cli.command.list.DirectoryCommand;
import mdm.cli.command.list.FullListCommand;
import mdm.cli.command.list.ListCommand;
import mdm.cli.command.list.TopicsCommand;
import mdm.cli.command.pack.PackCommand;
import mdm.cli.command.prune.PruneCommand;
import mdm.cli.command.refs.RefsCommand;
import mdm.cli.command.rename.RenameCommand;
import mdm.cli.command.report.ReportCommand;
import mdm.cli.command.review.ReviewCommand;
import mdm.cli.command.search.SearchCommand;
import mdm.cli.command.shard.AssembleCommand;
import mdm.cli.command.shard.ShardCommand;
import mdm.cli.command.share.AddCommand;
import mdm.cli.command.share.SyncCommand;
import mdm.cli.command.share.UpdateCommand;
import mdm.cli.command.show.ShowCommand;
import mdm.cli.command.status.StatusCommand;
import mdm.cli.command.templates.TemplatesCommand;
import mdm.cli.command.test.TestCommand;
import mdm.cli.command.validate.ValidateCommand;

/** Every action. */
final class Commands {
  /** In prefix order. New ones are only ever appended, so a prefix works for good. */
  static final List<String> WORDS =
      List.of(
          "list",
          "full_list",
          "describe",
          "directory",
          "edit",
          "topics",
          "copy",
          "create",
          "validate",
          "shard",
          "assemble",
          "budget",
          "conflicts",
          "refs",
          "show",
          "review",
          "report",
          "rename",
          "prune",
          "archive",
          "restore",
          "templates",
          "explain",
          "shell",
          "completion",
          "help",
          "status",
          "add",
          "update",
          "sync",
          "hosts",
          "enable",
          "disable",
          "pack",
          "test",
          "search",
          "hook");

  /** Whole words only, which no prefix reaches. */
  static final Map<String, String> ALIASES =
      Map.of(
          "ls",
          "list",
          "check",
          "validate",
          "lint",
          "validate",
          "new",
          "create",
          "cp",
          "copy",
          "mv",
          "rename",
          "rm",
          "archive",
          "remove",
          "archive",
          "install",
          "add");

  private Commands() {}

  /** A switch and not a table, so that only the chosen command is set up. */
  static Command named(String word) {
    return switch (word) {
      case "list" -> new ListCommand();
      case "full_list" -> new FullListCommand();
      case "describe" -> new DescribeCommand();
      case "directory" -> new DirectoryCommand();
      case "edit" -> new EditCommand();
      case "topics" -> new TopicsCommand();
      case "copy" -> new CopyCommand();
      case "create" -> new CreateCommand();
      case "validate" -> new ValidateCommand();
      case "shard" -> new ShardCommand();
      case "assemble" -> new AssembleCommand();
      case "budget" -> new BudgetCommand();
      case "conflicts" -> new ConflictsCommand();
      case "refs" -> new RefsCommand();
      case "show" -> new ShowCommand();
      case "review" -> new ReviewCommand();
      case "report" -> new ReportCommand();
      case "rename" -> new RenameCommand();
      case "prune" -> new PruneCommand();
      case "archive" -> new ArchiveCommand();
      case "restore" -> new RestoreCommand();
      case "templates" -> new TemplatesCommand();
      case "explain" -> new ExplainCommand();
      case "shell" -> new ShellCommand();
      case "completion" -> new CompletionCommand();
      case "help" -> new HelpCommand();
      case "status" -> new StatusCommand();
      case "add" -> new AddCommand();
      case "update" -> new UpdateCommand();
      case "sync" -> new SyncCommand();
      case "hosts" -> new HostsCommand();
      case "enable" -> new EnableCommand();
      case "disable" -> new DisableCommand();
      case "pack" -> new PackCommand();
      case "test" -> new TestCommand();
      case "search" -> new SearchCommand();
      case "hook" -> new HookCommand();
      default -> throw new IllegalArgumentException(word);
    };
  }
}
