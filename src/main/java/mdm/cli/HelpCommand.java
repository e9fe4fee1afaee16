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
    return print(call.console(), call.arguments().word(0).map(Grammar::requireAction).orElse(null));
  }

  static String spelling(Option option, Syntax action) {
    return (String.join(", ", option.spellings()) + " " + action.label(option)).strip();
  }

  static int print(Console console, @Nullable String word) {
    int width = Math.min(100, console.width());
    if (word == null) {
      console.line(Ink.BOLD.on("mdm") + " looks after a library of agent skills.");
      section(console, "Usage", List.of("mdm [TYPE] ACTION [ARGS] [OPTIONS]"));
      section(
          console,
          "Types",
          List.of("skill (the default), rules, research, blog, story, and those in .mdm.yaml"));
      section(
          console,
          "Actions",
          Commands.WORDS.stream()
              .map(
                  each ->
                      Ink.CYAN.on(Columns.pad(each, 12)) + Page.of(Commands.named(each)).summary())
              .toList());
      section(
          console,
          "Options",
          options(
              Stream.concat(Syntax.COMMON.stream(), Stream.of(Option.VERSION)).toList(),
              new HelpCommand().syntax(),
              width));
      section(
          console,
          "Examples",
          List.of(
              "mdm skill list",
              "mdm sk e release     # any prefix will do",
              "mdm validate --fix",
              "mdm validate --help"));
    } else {
      Command command = Commands.named(word);
      Syntax action = command.syntax();
      Page page = Page.of(command);
      Columns.wrap("", (page.summary() + ". " + page.detail()).strip(), width)
          .forEach(console::line);
      section(
          console,
          "Usage",
          List.of(
              Words.oneLine(
                  "mdm [TYPE] " + action.word() + " " + action.arguments() + " [OPTIONS]")));
      section(console, "Options", options(action.options(), action, width));
      section(console, "Examples", page.examples());
    }
    return FINE;
  }

  private static List<String> options(List<Option> options, Syntax action, int width) {
    List<String> lines = new ArrayList<>();
    for (Option option : options) {
      String spelling = spelling(option, action);
      boolean tooWide = spelling.length() > 26;
      if (tooWide) {
        lines.add(Ink.CYAN.on(spelling));
      }
      lines.addAll(
          Columns.wrap(
              Ink.CYAN.on(Columns.pad(tooWide ? "" : spelling, 28)), option.help, width - 2));
    }
    return lines;
  }

  private static void section(Console console, String title, List<String> lines) {
    console.blank();
    console.line(Ink.BOLD.on(title + ":"));
    lines.forEach(line -> console.line("  " + line));
  }
}
