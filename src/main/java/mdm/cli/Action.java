package mdm.cli;

import static mdm.cli.Option.APPLY;
import static mdm.cli.Option.AS_OF;
import static mdm.cli.Option.CHANGE_DIR;
import static mdm.cli.Option.CHARS_PER_TOKEN;
import static mdm.cli.Option.COLOR;
import static mdm.cli.Option.CONTEXT_WINDOW;
import static mdm.cli.Option.DESCRIPTION;
import static mdm.cli.Option.DIR;
import static mdm.cli.Option.DRY_RUN;
import static mdm.cli.Option.FIX;
import static mdm.cli.Option.FORCE;
import static mdm.cli.Option.FORMAT;
import static mdm.cli.Option.FRACTION;
import static mdm.cli.Option.LEVEL;
import static mdm.cli.Option.LINK;
import static mdm.cli.Option.MAX_LINES;
import static mdm.cli.Option.NO_BASELINE;
import static mdm.cli.Option.NO_GIT;
import static mdm.cli.Option.NO_USAGE;
import static mdm.cli.Option.OUTPUT;
import static mdm.cli.Option.PROFILE;
import static mdm.cli.Option.REASON;
import static mdm.cli.Option.REPLACE;
import static mdm.cli.Option.SCOPE;
import static mdm.cli.Option.SCORECARD;
import static mdm.cli.Option.SET;
import static mdm.cli.Option.SINCE_PERIOD;
import static mdm.cli.Option.SINCE_REF;
import static mdm.cli.Option.STRICT;
import static mdm.cli.Option.TEMPLATE;
import static mdm.cli.Option.TO;
import static mdm.cli.Option.UNSAFE_FIXES;
import static mdm.cli.Option.VERBOSE;
import static mdm.cli.Option.WITH;
import static mdm.cli.Option.WRITE_BASELINE;
import static mdm.cli.Option.YES;

import java.util.List;
import java.util.stream.Stream;
import mdm.io.Words;

/** Every action, in prefix order. New ones are only ever appended, so a prefix works for good. */
enum Action {
  LIST("[PATTERN]", "json", SCOPE),
  FULL_LIST("[PATTERN]", "json", SCOPE),
  DESCRIBE("[PATTERN]", "json", SCOPE),
  DIRECTORY("", "json", SCOPE),
  EDIT("NAME...", "concise json", SCOPE, TEMPLATE, DESCRIPTION, SET, WITH, NO_GIT, STRICT, DRY_RUN),
  TOPICS("[PATTERN]", "json", SCOPE),
  COPY("SRC [DST]", "json", SCOPE, TO, LINK, DRY_RUN),
  CREATE("[NAME]", "json", SCOPE, TEMPLATE, DESCRIPTION, SET, WITH, DRY_RUN),
  VALIDATE(
      "[NAME|PATH...]",
      "concise json github sarif markdown",
      SCOPE,
      PROFILE,
      STRICT,
      FIX,
      UNSAFE_FIXES,
      DRY_RUN,
      NO_GIT,
      SINCE_REF,
      WRITE_BASELINE,
      NO_BASELINE),
  SHARD("FILE|NAME [DIR]", "json", SCOPE, LEVEL, MAX_LINES, REPLACE, FORCE, DRY_RUN),
  ASSEMBLE("DIR|NAME [FILE]", "json", SCOPE, FORCE, DRY_RUN),
  BUDGET("", "json", SCOPE, Option.BUDGET, CONTEXT_WINDOW, FRACTION, CHARS_PER_TOKEN, NO_USAGE),
  CONFLICTS("", "json", SCOPE, STRICT),
  REFS("[NAME|PATH]", "json mermaid", SCOPE, NO_GIT),
  SHOW("NAME", "json", SCOPE),
  REVIEW(
      "[NAME|PATH...]",
      "concise json github sarif markdown",
      SCOPE,
      PROFILE,
      SCORECARD,
      STRICT,
      NO_GIT),
  REPORT("", "", SCOPE, SINCE_PERIOD, AS_OF, NO_GIT, NO_USAGE, DRY_RUN),
  RENAME("OLD NEW", "json", SCOPE, DRY_RUN),
  PRUNE("", "json markdown", SCOPE, SINCE_PERIOD, AS_OF, NO_GIT, NO_USAGE, APPLY, DRY_RUN),
  ARCHIVE("NAME...", "json", SCOPE, REASON, DRY_RUN),
  RESTORE("[NAME...]", "json", SCOPE, DRY_RUN),
  TEMPLATES("[NAME]", "json"),
  EXPLAIN("[RULE]", "json markdown"),
  SHELL("", ""),
  COMPLETION("bash|zsh|fish", ""),
  HELP("[ACTION]", ""),
  STATUS("", "json");

  /** Taken by every action. */
  static final List<Option> COMMON =
      List.of(CHANGE_DIR, DIR, OUTPUT, COLOR, VERBOSE, YES, Option.HELP);

  /** The arguments, as in a usage line: brackets mark the optional, dots the repeatable. */
  final String usage;

  @SuppressWarnings("ImmutableEnumChecker") // List.of makes an immutable list.
  final List<Option> own;

  private final String moreFormats;

  Action(String usage, String moreFormats, Option... own) {
    this.usage = usage;
    this.moreFormats = moreFormats;
    this.own = List.of(own);
  }

  String word() {
    return Words.lower(name());
  }

  List<String> formats() {
    return List.of(((this == REPORT ? "html " : "text ") + moreFormats).split(" "));
  }

  List<Option> options() {
    return Stream.of(own, List.of(FORMAT), COMMON).flatMap(List::stream).toList();
  }

  boolean readsMarkdown() {
    return this == VALIDATE
        || this == SHARD
        || this == ASSEMBLE
        || this == REFS
        || this == SHOW
        || this == REVIEW
        || this == REPORT
        || this == RENAME
        || this == PRUNE
        || this == STATUS;
  }

  boolean accepts(int count) {
    int least = 0;
    int most = 0;
    for (String argument : usage.isEmpty() ? new String[0] : usage.split(" ")) {
      least += argument.startsWith("[") ? 0 : 1;
      most = argument.contains("...") ? Integer.MAX_VALUE : most + 1;
    }
    return count >= least && count <= most;
  }

  /** A switch and not a table of lambdas, so that only the chosen command's classes are loaded. */
  int run(Session session) {
    return switch (this) {
      case LIST -> ListCommands.list(session, false);
      case FULL_LIST -> ListCommands.list(session, true);
      case DESCRIBE -> ListCommands.describe(session);
      case DIRECTORY -> ListCommands.directory(session);
      case TOPICS -> ListCommands.topics(session);
      case EDIT -> EditCommand.run(session);
      case COPY -> MoveCommands.copy(session);
      case RENAME -> MoveCommands.rename(session);
      case CREATE -> CreateCommand.run(session);
      case VALIDATE -> ValidateCommand.run(session);
      case SHARD -> ShardCommands.shard(session);
      case ASSEMBLE -> ShardCommands.assemble(session);
      case BUDGET -> BudgetCommand.run(session);
      case CONFLICTS -> ConflictsCommand.run(session);
      case REFS -> RefsCommand.run(session);
      case SHOW -> ShowCommand.run(session);
      case REVIEW -> ReviewCommand.run(session);
      case REPORT -> PruneCommand.report(session);
      case PRUNE -> PruneCommand.run(session);
      case ARCHIVE -> ArchiveCommands.archive(session);
      case RESTORE -> ArchiveCommands.restore(session);
      case TEMPLATES -> TemplatesCommand.run(session);
      case EXPLAIN -> ExplainCommand.run(session);
      case SHELL -> Shell.run(session);
      case COMPLETION -> Completion.script(session);
      case HELP ->
          Help.print(
              session.console(),
              session.arguments().word(0).map(Grammar::requireAction).orElse(null));
      case STATUS -> StatusCommand.run(session);
    };
  }
}
