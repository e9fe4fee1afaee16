package mdm.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import mdm.document.Markdown;
import mdm.io.Environment;
import mdm.io.Lazy;
import mdm.io.Refusal;
import mdm.io.Writes;
import mdm.library.Workspace;
import org.jspecify.annotations.Nullable;

/** Runs one command line, and turns whatever goes wrong into a message and an exit status. */
public final class Mdm {
  static final int FINE = 0;
  static final int FOUND_ERRORS = 1;
  static final int COULD_NOT_RUN = 2;

  final Environment environment;
  final Console.Streams streams;
  final Path templates;
  final Writes.Observer observer;
  private @Nullable Prompter prompter;

  /**
   * {@code templates} is the folder of built-in templates; tests pass an observer to break writes.
   */
  public Mdm(
      Environment environment,
      Console.Streams streams,
      Path templates,
      Writes.@Nullable Observer observer) {
    this.environment = environment;
    this.streams = streams;
    this.templates = templates;
    this.observer = observer != null ? observer : path -> {};
  }

  public int run(List<String> words) {
    try {
      return runOne(words);
    } finally {
      if (prompter != null) {
        prompter.close();
      }
    }
  }

  /** The terminal, opened once however many commands a shell runs. */
  Prompter prompter() {
    if (prompter == null) {
      prompter = new Prompter();
    }
    return prompter;
  }

  int runOne(List<String> words) {
    Console console = new Console(streams, environment);
    try {
      int status = dispatch(words, console);
      console.flush();
      return status;
    } catch (Refusal refusal) {
      console.fail(
          refusal
              .problem()
              .replace(environment.cwd() + "/", environment.cwd().getParent() == null ? "/" : ""),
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
    return COULD_NOT_RUN;
  }

  private int dispatch(List<String> words, Console console) {
    if (!words.isEmpty() && words.get(0).equals(Completion.REQUEST)) {
      Completion.candidates(environment, templates, words.subList(1, words.size()))
          .forEach(console::line);
      return FINE;
    }
    CommandWords line = CommandWords.scan(words);
    if (line.has(Option.VERSION)) {
      console.line("mdm " + version());
      return FINE;
    }
    Environment here = line.environment(environment);
    Lazy<Workspace> workspace =
        new Lazy<>(() -> Workspace.open(here, line.value(Option.DIR).orElse(null), console));
    Grammar.Choice choice = Grammar.choose(line.words(), () -> workspace.get().settings().types());
    if (line.has(Option.HELP)) {
      return Help.print(console, choice.action());
    }
    Action action =
        choice.action() != null
            ? choice.action()
            : choice.wordsUsed() > 0 ? Action.LIST : Action.STATUS;
    if (action.readsMarkdown()) {
      Markdown.prepare();
    }
    Arguments arguments = Arguments.parse(action, line, choice.wordsUsed());
    console.configure(arguments);

    Writes writes = new Writes(here, console, observer);
    writes.recover();
    Session session = new Session(this, console, arguments, writes, workspace, choice.type());
    Optional<Path> output =
        arguments
            .value(Option.OUTPUT)
            .filter(
                file ->
                    action != Action.ASSEMBLE && !file.equals("-") && !file.equals("/dev/stdout"))
            .map(here::resolve);
    if (output.isEmpty()) {
      return action.run(session);
    }
    console.capture();
    int status = action.run(session);
    session.save(output.get(), console.captured());
    return status;
  }

  static String version() {
    return requireNonNullElse(
        Mdm.class.getPackage().getImplementationVersion(), "(development build)");
  }
}
