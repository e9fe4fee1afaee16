package mdm.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import mdm.check.rules.Rules;
import mdm.cli.args.Arguments;
import mdm.cli.args.CommandWords;
import mdm.cli.args.Option;
import mdm.cli.command.Command;
import mdm.cli.command.Invocation;
import mdm.cli.command.Machine;
import mdm.host.claude.ClaudeCode;
import mdm.io.Environment;
import mdm.io.Lazy;
import mdm.io.Parallel;
import mdm.io.Refusal;
import mdm.io.Resources;
import mdm.io.cache.Recall;
import mdm.io.write.Writes;
import mdm.term.Console;
import mdm.term.Prompter;
import org.jspecify.annotations.Nullable;

/** Runs one command line, and turns whatever goes wrong into a message and an exit status. */
public final class Mdm {
  private final Machine machine;

  /**
   * {@code templates} is the folder of built-in templates; tests pass an observer to break writes.
   */
  public Mdm(
      Environment environment,
      Console.Streams streams,
      Path templates,
      Writes.@Nullable Observer observer) {
    this(
        new Machine(
            new ClaudeCode(),
            environment,
            streams,
            templates,
            observer != null ? observer : path -> {},
            new Lazy<>(Prompter::new)));
  }

  Mdm(Machine machine) {
    this.machine = machine;
  }

  public int run(List<String> words) {
    try {
      return runOne(words);
    } finally {
      machine.prompter().peek().ifPresent(Prompter::close);
    }
  }

  int runOne(List<String> words) {
    Environment environment = machine.environment();
    Console console = new Console(machine.streams(), environment);
    try {
      int status = dispatch(words, console);
      console.flush();
      return status;
    } catch (Refusal refusal) {
      console.fail(
          refusal
              .problem()
              .replace(environment.cwd() + "/", environment.cwd().getParent() == null ? "/" : ""),
          refusal.details(),
          refusal.remedy(),
          words.contains("--verbose") ? refusal.getCause() : null);
    } catch (OutOfMemoryError e) {
      console.fail("ran out of memory", "give it more with MDM_JAVA_OPTS=-Xmx4g", null);
    } catch (RuntimeException | StackOverflowError e) {
      console.fail(
          "unexpected failure: " + e,
          "this is a bug in mdm; --verbose shows where, for a report",
          words.contains("--verbose") ? e : null);
    }
    return Command.COULD_NOT_RUN;
  }

  private int dispatch(List<String> words, Console console) {
    if (!words.isEmpty() && words.get(0).equals(Completion.REQUEST)) {
      Completion.candidates(machine, words.subList(1, words.size())).forEach(console::line);
      return Command.FINE;
    }
    CommandWords line = CommandWords.scan(words);
    if (line.has(Option.VERSION)) {
      console.line("mdm " + Resources.version());
      return Command.FINE;
    }
    Invocation.Setting setting = Invocation.Setting.of(machine, line, console);
    console.locateWith(Hints.of(line));
    Grammar.Choice choice =
        Grammar.choose(line.words(), () -> setting.workspace().get().settings().types());
    if (line.has(Option.HELP)) {
      return HelpCommand.print(console, choice.action(), line.has(Option.VERBOSE));
    }
    Command command =
        Commands.named(
            requireNonNullElse(choice.action(), choice.wordsUsed() > 0 ? "list" : "status"));
    if (!command.syntax().own().contains(Option.NO_CACHE)) {
      command.prepare();
      return run(command, line, choice, setting, console);
    }
    Path here = setting.environment().cwd();
    try (Recall recall =
        Recall.open(setting.environment(), setting.disk().repositoryOf(here).orElse(here))) {
      // What the cache answers needs no parser.
      if (recall.isNew()) {
        command.prepare();
      } else {
        Parallel.start(Rules::ofValidate);
      }
      return run(command, line, choice, setting, console);
    }
  }

  private int run(
      Command command,
      CommandWords line,
      Grammar.Choice choice,
      Invocation.Setting setting,
      Console console) {
    Arguments arguments = Arguments.parse(command.syntax(), line, choice.wordsUsed());
    arguments.value(Option.COLOR).ifPresent(console::colour);
    if (!arguments.format().equals("text")) {
      console.keepLinesWhole();
    }
    return new Invocation(machine, setting, console, arguments, choice.type()).run(command);
  }
}
