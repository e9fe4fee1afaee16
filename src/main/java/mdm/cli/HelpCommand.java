package mdm.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.cli.args.Option;
import mdm.cli.args.Syntax;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.host.View;
import mdm.io.Resources;
import mdm.io.Words;
import mdm.term.Columns;
import mdm.term.Console;
import mdm.term.Ink;
import org.jspecify.annotations.Nullable;

/** The text of --help. docs/commands.md is made from the same pages. */
public final class HelpCommand implements Command {
  /** What an action does, in a line and in full, with examples. */
  record Page(String summary, String detail, List<String> examples) {
    /** The summary is the first line of a command's file, and each example follows "$ ". */
    static Page of(Command command) {
      List<String> lines = Resources.beside(command.getClass()).lines().toList();
      return new Page(
          lines.get(0),
          Words.oneLine(
              lines.stream().skip(1).filter(line -> !line.startsWith("$ ")).collect(joining(" "))),
          lines.stream()
              .filter(line -> line.startsWith("$ "))
              .map(line -> line.substring(2))
              .toList());
    }
  }

  private record Job(String title, List<String> actions) {
    Job(String title, String actions) {
      this(title, List.of(actions.split(" ")));
    }
  }

  private static final List<Job> JOBS =
      List.of(
          new Job("Every day", "list search edit create validate"),
          new Job("Look", "status show describe refs topics full_list directory"),
          new Job("Diagnose", "budget conflicts hosts test review explain"),
          new Job("Reshape", "rename copy shard assemble templates"),
          new Job("Share", "add update sync pack"),
          new Job("Tidy", "prune report disable enable archive restore"),
          new Job("Set up", "hook completion shell help"));

  @Override
  public Syntax syntax() {
    return new Syntax("help", "[ACTION]", "text");
  }

  @Override
  public Stream<String> complete(View view, Templates templates, int position) {
    return Commands.WORDS.stream();
  }

  @Override
  public int run(Invocation call) {
    return print(
        call.console(),
        call.arguments().word(0).map(Grammar::requireAction).orElse(null),
        call.has(Option.VERBOSE));
  }

  static String spelling(Option option, Syntax action) {
    return (String.join(", ", option.spellings()) + " " + action.label(option)).strip();
  }

  static int print(Console console, @Nullable String word, boolean verbose) {
    int width = Math.min(100, console.width());
    if (word == null) {
      overview(console, verbose, width);
      return FINE;
    }
    Command command = Commands.named(word);
    Syntax action = command.syntax();
    Page page = Page.of(command);
    Columns.wrap("", (page.summary() + ". " + page.detail()).strip(), width).forEach(console::line);
    section(
        console,
        "Usage",
        List.of(
            Words.oneLine(
                "mdm [TYPE] " + action.word() + " " + action.arguments() + " [OPTIONS]")));
    section(console, "Options", options(action.options(), action, width));
    section(console, "Examples", page.examples());
    return FINE;
  }

  private static void overview(Console console, boolean verbose, int width) {
    console.line(Ink.BOLD.on("mdm") + " looks after a library of agent skills.");
    console.line("Usage: mdm [TYPE] ACTION [ARGS] [OPTIONS]");
    for (Job job : JOBS) {
      if (verbose || job.equals(JOBS.get(0))) {
        section(
            console,
            job.title(),
            job.actions().stream()
                .flatMap(
                    word ->
                        Columns.wrap(
                            Columns.pad(withAliases(word), 24),
                            Page.of(Commands.named(word)).summary(),
                            width - 2)
                            .stream())
                .toList());
      } else {
        if (job.equals(JOBS.get(1))) {
          console.blank();
        }
        console.wrapped(
            Ink.BOLD.on(Columns.pad(job.title() + ":", 10)),
            job.actions().stream().map(HelpCommand::withAliases).collect(joining(", ")));
      }
    }
    if (verbose) {
      section(
          console,
          "Options",
          options(
              Stream.concat(Syntax.COMMON.stream(), Stream.of(Option.VERSION)).toList(),
              new HelpCommand().syntax(),
              width));
    }
    console.blank();
    console.wrapped(
        "TYPE is ", "skill (the default), rules, research, blog, story, or one of your own.");
    console.wrapped(
        "", "More: 'mdm ACTION --help' for one action, and 'mdm --help --verbose' for all.");
  }

  private static String withAliases(String word) {
    List<String> aliases =
        Commands.ALIASES.keySet().stream()
            .filter(alias -> word.equals(Commands.ALIASES.get(alias)))
            .sorted()
            .toList();
    return Ink.CYAN.on(word) + (aliases.isEmpty() ? "" : " (" + String.join(", ", aliases) + ")");
  }

  private static List<String> options(List<Option> options, Syntax action, int width) {
    List<String> lines = new ArrayList<>();
    for (Option option : options) {
      String spelling = spelling(option, action);
      int column = width < 80 ? 18 : 28;
      boolean tooWide = spelling.length() > column - 2;
      if (tooWide) {
        lines.add(Ink.CYAN.on(spelling));
      }
      lines.addAll(
          Columns.wrap(
              Ink.CYAN.on(Columns.pad(tooWide ? "" : spelling, column)), option.help, width - 2));
    }
    return lines;
  }

  private static void section(Console console, String title, List<String> lines) {
    console.blank();
    console.line(Ink.BOLD.on(title + ":"));
    lines.forEach(line -> console.line("  " + line));
  }
}
