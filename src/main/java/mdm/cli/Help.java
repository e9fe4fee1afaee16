package mdm.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mdm.io.Resources;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/** The text of --help. docs/commands.md is made from the same pages. */
final class Help {
  /** What an action does, in a line and in full, with examples. */
  record Page(String summary, String detail, List<String> examples) {}

  private Help() {}

  static Map<Action, Page> pages() {
    Map<Action, Page> pages = new EnumMap<>(Action.class);
    for (String text : Resources.text(Help.class, "help.txt").split("(?m)^== ")) {
      List<String> lines = text.lines().toList();
      if (lines.size() > 1) {
        String[] heading = lines.get(0).split(": ", 2);
        pages.put(
            Grammar.requireAction(heading[0]),
            new Page(
                heading[1],
                Words.oneLine(
                    lines.stream()
                        .skip(1)
                        .filter(line -> !line.startsWith("$ "))
                        .collect(joining(" "))),
                lines.stream()
                    .filter(line -> line.startsWith("$ "))
                    .map(line -> line.substring(2))
                    .toList()));
      }
    }
    return pages;
  }

  static String spelling(Option option, Action action) {
    return String.join(", ", option.spellings())
        + (option == Option.FORMAT
            ? " " + String.join("|", action.formats())
            : option.takesValue() ? " " + option.label : "");
  }

  static int print(Console console, @Nullable Action action) {
    Map<Action, Page> pages = pages();
    int width = Math.min(100, console.width());
    if (action == null) {
      console.line(Ink.BOLD.on("mdm") + " looks after a library of agent skills.");
      section(console, "Usage", List.of("mdm [TYPE] ACTION [ARGS] [OPTIONS]"));
      section(
          console,
          "Types",
          List.of("skill (the default), rules, research, blog, story, and those in .mdm.yaml"));
      section(
          console,
          "Actions",
          pages.entrySet().stream()
              .map(
                  page ->
                      Ink.CYAN.on(Columns.pad(page.getKey().word(), 12))
                          + page.getValue().summary())
              .toList());
      section(
          console,
          "Options",
          options(
              Stream.concat(Action.COMMON.stream(), Stream.of(Option.VERSION)).toList(),
              Action.HELP,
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
      Page page = requireNonNull(pages.get(action));
      Columns.wrap("", (page.summary() + ". " + page.detail()).strip(), width)
          .forEach(console::line);
      section(
          console,
          "Usage",
          List.of(
              Words.oneLine("mdm [TYPE] " + action.word() + " " + action.usage + " [OPTIONS]")));
      section(console, "Options", options(action.options(), action, width));
      section(console, "Examples", page.examples());
    }
    return Mdm.FINE;
  }

  private static List<String> options(List<Option> options, Action action, int width) {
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
