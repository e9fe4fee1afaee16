package mdm.cli.args;

import java.util.List;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/**
 * Every option. Two share a flag only if both take a value, so a line can be split before it is
 * understood.
 */
public enum Option {
  CHANGE_DIR("-C", "DIR", "Run as if started in DIR"),
  DIR("--dir", "PATH", "Use PATH as the library, searching it at any depth"),
  COLOR("--color", "auto|always|never", "When to use colour"),
  VERBOSE("--verbose", "", "Show advice, full lists and the cause of failures"),
  HELP("--help", "", "Show help and examples"),
  VERSION("--version", "", "Show the version"),
  FORMAT("--format", "FORMAT", "How to print the result"),
  OUTPUT("-o", "FILE", "Write the result to FILE"),
  DESTINATION("-o", "FILE", "The file to make"),
  SCOPE(
      "--scope",
      "project|personal|managed|plugin|all",
      "Look where the host does, not only in the library"),
  DRY_RUN("--dry-run", "", "Show what would change, and write nothing"),
  YES("--yes", "", "Ask nothing; take the defaults"),
  DESCRIPTION("--description", "TEXT", "The description of the new one"),
  PLUGIN("--plugin", "NAME", "In a marketplace, the plugin that gets the new skill"),
  TEMPLATE("--template", "NAME", "The template to start from"),
  SET("--set", "KEY=VALUE", "Answer one of the template's questions (repeatable)"),
  WITH("--with", "PARTIALS", "Add partials or other templates, separated by commas (repeatable)"),
  FROM("--from", "FILE", "Make the skill of a command file or a plain prompt"),
  TO("--to", "personal|project", "The scope that it goes into"),
  LINK("--link", "", "With --to, make a symbolic link instead of a copy"),
  PROFILE("--profile", "claude-code|spec|upload", "Whose rules to apply"),
  STRICT("--strict", "", "Exit 1 on warnings too"),
  FIX("--fix", "", "Make the repairs that are certain"),
  UNSAFE_FIXES("--unsafe-fixes", "", "With --fix, also make those that are guesses"),
  NO_GIT("--no-git", "", "Do not read git history"),
  NO_CACHE("--no-cache", "", "Neither read nor write the cache"),
  SINCE_REF("--since", "REF", "Report only what changes since REF broke"),
  STAGED("--staged", "", "Check what is staged for the next commit, not the files on disk"),
  SELECT(
      "--select", "RULES", "Check only these rules or families, separated by commas (repeatable)"),
  IGNORE("--ignore", "RULES", "Leave these rules or families out (repeatable)"),
  STATISTICS("--statistics", "", "Count the findings by rule, in place of listing them"),
  QUIET("--quiet", "", "Print only the findings that fail the run"),
  WRITE_BASELINE("--write-baseline", "", "Accept today's findings in .mdm-baseline.json"),
  NO_BASELINE("--no-baseline", "", "Also report what the baseline accepts"),
  LEVEL("--level", "N", "Split at headings of this level (default 2)"),
  MAX_LINES("--max-lines", "N", "For a skill, the length to get down to (default 500)"),
  KEEP("--keep", "HEADING", "For a skill, a section that must stay (repeatable)"),
  MOVE("--move", "HEADING", "For a skill, a section that must go (repeatable)"),
  REPLACE("--replace", "", "Remove the source, and repoint links to it"),
  FORCE("--force", "", "Replace earlier shards, or a document that differs"),
  BUDGET("--budget", "CHARS", "A cap on your own skills, leaving the host's out"),
  MODEL(
      "--model", "NAME", "The model to work it out for (default: the one that the host would use)"),
  CONTEXT_WINDOW(
      "--context-window",
      "TOKENS",
      "The window, in place of the model's (without --model, 200000)"),
  FRACTION("--fraction", "SHARE", "The listing's share of the window (default 0.01)"),
  CHARS_PER_TOKEN("--chars-per-token", "N", "Characters in a token (without --model, 4)"),
  NO_USAGE("--no-usage", "", "Do not read the host's records of use"),
  SCORECARD("--scorecard", "", "Add scores on five pillars"),
  JUDGE("--judge", "", "Also have your own claude read it, at your cost"),
  SINCE_PERIOD("--since", "PERIOD", "How far to look back: 90d (default), 12w, 6m, 1y or a date"),
  AS_OF("--as-of", "DATE", "Judge as of this day"),
  OPEN("--open", "", "Show the page in your browser"),
  APPLY("--apply", "", "Go through the candidates; with --yes, archive those to prune"),
  REASON("--reason", "TEXT", "Why it is archived"),
  ALL("--all", "", "Take every skill of the source"),
  AS("--as", "NAME", "Install it under another name"),
  STARTER("--starter", "", "Take mdm's own starter skills"),
  CHECK("--check", "", "Write nothing; exit 1 if there is work to do"),
  RESET("--reset", "", "Put the named skills back as the lock has them; yours go to the archive"),
  OURS("--ours", "", "Where changes overlap, keep yours"),
  THEIRS("--theirs", "", "Where changes overlap, take upstream's"),
  MARKERS("--markers", "", "Where changes overlap, write both between markers"),
  HOST(
      "--host",
      "claude-code|codex|gemini|opencode|copilot|cursor",
      "The host that is meant (repeatable)"),
  LINK_HOSTS("--link", "", "Make the fewest links that give every host the library"),
  MARKETPLACE("--marketplace", "", "Write or refresh .claude-plugin/marketplace.json"),
  INSTALL("--install", "", "Add the hook to the project's .claude/settings.json"),
  UNINSTALL("--uninstall", "", "Take the hook out of that file"),
  ASK("--ask", "REQUEST", "Try this one request, and say which skills fire"),
  DRAFT("--draft", "", "Have the model write cases for skills that have none"),
  RUNS("--runs", "N", "How often to try each request (default 3)"),
  AGENT_MODEL("--model", "NAME", "The model to ask (default: the one that the host would use)"),
  MAX_COST("--max-cost", "DOLLARS", "Start no run that would pass this total (default 5)"),
  TIMEOUT("--timeout", "SECONDS", "How long one run may take (default 180)"),
  JOBS("--jobs", "N", "How many runs to make at once (default 4)");

  public final String flag;
  final String label;
  public final String help;

  Option(String flag, String label, String help) {
    this.flag = flag;
    this.label = label;
    this.help = help;
  }

  /** As it is typed again in a shell, once for each value and each time after a space. */
  public String retyped(List<String> values) {
    StringBuilder typed = new StringBuilder();
    for (String value : values) {
      typed.append(' ').append(flag).append(' ').append(Words.shellWord(value));
    }
    return typed.toString();
  }

  public boolean takesValue() {
    return !label.isEmpty();
  }

  public List<String> spellings() {
    return switch (this) {
      case HELP -> List.of("-h", flag);
      case OUTPUT, DESTINATION -> List.of(flag, "--output");
      case QUIET -> List.of("-q", flag);
      case YES -> List.of("-y", flag);
      default -> List.of(flag);
    };
  }

  public static @Nullable Option spelled(String word) {
    for (Option option : values()) {
      if (option.spellings().contains(word)) {
        return option;
      }
    }
    return null;
  }
}
