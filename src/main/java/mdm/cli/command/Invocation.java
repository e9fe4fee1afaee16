package mdm.cli.command;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mdm.author.Templates;
import mdm.check.Checker;
import mdm.check.RuleChoice;
import mdm.check.rule.Profile;
import mdm.cli.args.Arguments;
import mdm.cli.args.CommandWords;
import mdm.cli.args.Option;
import mdm.document.PlanDiff;
import mdm.git.Histories;
import mdm.git.status.LeftOut;
import mdm.host.View;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.Lazy;
import mdm.io.Notices;
import mdm.io.Refusal;
import mdm.io.Words;
import mdm.io.write.Plan;
import mdm.io.write.Project;
import mdm.io.write.Writes;
import mdm.library.DocType;
import mdm.library.Entry;
import mdm.library.Scope;
import mdm.library.Workspace;
import mdm.term.Console;
import mdm.term.Ink;
import mdm.term.Prompter;

/** What a command is handed. */
public final class Invocation {
  /** Where a command line works: after -C, with --dir, on one view of the disk. */
  public record Setting(Environment environment, Disk disk, Lazy<Workspace> workspace) {
    public static Setting of(Machine machine, CommandWords line, Notices notices) {
      Disk disk = new Disk();
      Environment here = line.environment(machine.environment(), disk);
      return new Setting(
          here,
          disk,
          new Lazy<>(
              () ->
                  Workspace.open(
                      machine.host(), here, disk, line.value(Option.DIR).orElse(null), notices)));
    }
  }

  private final Machine machine;
  private final Setting setting;
  private final Console console;
  private final Arguments arguments;
  private final String typeName;
  private final Writes writes;
  private final Changes changes;

  public Invocation(
      Machine machine, Setting setting, Console console, Arguments arguments, String typeName) {
    this.machine = machine;
    this.setting = setting;
    this.console = console;
    this.arguments = arguments;
    this.typeName = typeName;
    writes = new Writes(setting.environment(), console, machine.observer(), this::project);
    changes = new Changes(setting.disk(), writes, console);
  }

  /** Runs the command, and then makes its changes and writes its result, all at once. */
  public int run(Command command) {
    Optional<OutputFile> output = outputFile(Option.OUTPUT);
    if (command.mayRecoverWrites(this) && writes.recover(has(Option.DRY_RUN))) {
      setting.disk().forget();
    }
    output.ifPresent(file -> console.capture());
    try {
      int status = command.run(this);
      output.ifPresent(file -> deliver(file, console.captured()));
      commit();
      console.flush();
      return status;
    } catch (Refusal refusal) {
      if (!changes.anyMade()) {
        throw refusal;
      }
      // Status 2 would say that nothing changed.
      console.fail(
          refusal.problem() + "; the changes before that were made", refusal.remedy(), null);
      return Command.FOUND_ERRORS;
    }
  }

  private Project project() {
    Disk disk = setting.disk();
    Path root = setting.environment().cwd();
    List<Path> libraries = new ArrayList<>();
    try {
      root = workspace().root();
      libraries.add(disk.real(workspace().library()));
      if (has(Option.SCOPE)) {
        libraries.add(disk.real(workspace().personalLibrary()));
      }
    } catch (Refusal brokenSettings) {
      // A command that needs the settings says so itself.
    }
    return new Project(disk, disk.real(disk.repositoryOf(root).orElse(root)), libraries);
  }

  public Machine machine() {
    return machine;
  }

  public Environment environment() {
    return setting.environment();
  }

  public Console console() {
    return console;
  }

  public Arguments arguments() {
    return arguments;
  }

  public boolean has(Option option) {
    return arguments.has(option);
  }

  public Workspace workspace() {
    return setting.workspace().get();
  }

  public DocType type() {
    return workspace().type(typeName);
  }

  public View view() {
    return new View(machine.host(), workspace(), type(), scopes(arguments.value(Option.SCOPE)));
  }

  /** For a check, whose answer in a repository must not depend on anyone's personal skills. */
  public View projectView() {
    return view().scopes().isEmpty()
        ? new View(machine.host(), workspace().withoutFallback(), type(), Set.of())
        : view();
  }

  /** None unless --scope is given. */
  public static Set<Scope> scopes(Optional<String> typed) {
    return typed
        .<Set<Scope>>map(
            scope ->
                scope.equals("all")
                    ? EnumSet.allOf(Scope.class)
                    : Set.of(Words.constant(Scope.class, scope)))
        .orElse(Set.of());
  }

  public String display(Path path) {
    return setting.environment().display(path);
  }

  public Path path(String typed) {
    return setting.disk().spelled(setting.environment().resolve(typed));
  }

  public Histories histories() {
    return new Histories(setting.disk(), setting.environment(), console, !has(Option.NO_GIT));
  }

  public Templates templates() {
    return new Templates(workspace(), machine.templates());
  }

  public boolean canPrompt() {
    return console.canPrompt() && !has(Option.YES);
  }

  public Prompter prompter() {
    return machine.prompter().get();
  }

  /** A check of these names and paths, on the terms that the options give. */
  public Checker.Request request(View view, List<String> targets) {
    view.workspace().requireLibrary();
    return new Checker.Request(
        view,
        targets,
        arguments
            .value(Option.PROFILE)
            .map(Profile::of)
            .orElseGet(() -> Profile.of(view.workspace().settings())),
        arguments.value(Option.SINCE_REF).orElse(null),
        !has(Option.NO_BASELINE),
        new RuleChoice(
            arguments.items(Option.SELECT),
            arguments.items(Option.IGNORE),
            arguments.values(Option.HOST)));
  }

  /**
   * Puts the plan up to be applied when the command ends, and returns true. What the command prints
   * from here on shows only once that has worked. Under --dry-run, shows the plan and returns
   * false.
   */
  public boolean propose(Plan plan) {
    return propose(plan, true);
  }

  /** Without {@code diff}, a dry run leaves it to the command to say what would change. */
  public boolean propose(Plan plan, boolean diff) {
    requireCheckedOut(plan);
    if (!has(Option.DRY_RUN)) {
      changes.add(plan);
      return true;
    }
    changes.check(plan);
    for (String line : diff ? PlanDiff.of(plan, setting.environment()) : List.<String>of()) {
      String shown =
          line.startsWith("+")
              ? Ink.GREEN.on(line)
              : line.startsWith("-") ? Ink.RED.on(line) : line;
      if (arguments.format().equals("text")) {
        console.verbatim(shown);
      } else {
        console.note(shown);
      }
    }
    console.note(
        "Dry run: nothing was written."
            + (diff || plan.isEmpty() ? "" : " --verbose shows every line."));
    return false;
  }

  /** Refuses a plan that could not be applied now. */
  public void check(Plan plan) {
    requireCheckedOut(plan);
    writes.check(plan);
  }

  private void requireCheckedOut(Plan plan) {
    new LeftOut(setting.disk(), setting.environment()).refuseAnyIn(plan);
  }

  /** Applies what was proposed. Only a command that goes on to use the files calls this itself. */
  public void commit() {
    changes.commit();
  }

  /** After {@link #commit}, looks at the files afresh, since another program has changed them. */
  public void refresh() {
    setting.disk().forget();
  }

  /** After {@link #commit}, applies the plan that reverses it. */
  public void takeBack(Plan reversed) {
    changes.takeBack(reversed);
  }

  public Optional<OutputFile> outputFile(Option option) {
    return arguments.value(option).flatMap(this::outputFile);
  }

  public Optional<OutputFile> outputFile(String typed) {
    return OutputFile.of(typed, arguments.action().word(), setting.environment(), setting.disk());
  }

  public void deliver(OutputFile file, byte[] content) {
    changes.deliver(file, content);
    if (!file.isStream()) {
      console.note("Wrote " + display(file.path()));
    }
  }

  /** For a dry run: refuses wherever {@link #deliver} would, and writes nothing. */
  public void checkDelivery(OutputFile file, byte[] content) {
    changes.check(file, content);
  }

  /** The start of a writing command's JSON. */
  public Json outcome() {
    return Json.versioned().put("dry_run", has(Option.DRY_RUN));
  }

  /** The keys by which every command's JSON names an entry. */
  public Json identity(Entry entry) {
    return Json.object()
        .put("name", entry.name())
        .put("scope", entry.origin().scope().id())
        .put("path", display(entry.file()));
  }

  /** For a command that found nothing to work on. */
  public void noteEmpty(Workspace searched) {
    boolean inLibrary = view().scopes().isEmpty();
    boolean fellBack = inLibrary && type().folder() == null && workspace().fellBack();
    console.note(
        "No "
            + type().noun()
            + "s in "
            + (inLibrary ? display(searched.folderOf(type())) : "that scope")
            + "."
            + (fellBack
                ? " This project has none; start one with: mdm create --scope project"
                : ""));
  }

  /** The options that led to this library, for a hint that must work when it is pasted. */
  public String whereabouts() {
    return Stream.of(Option.CHANGE_DIR, Option.DIR, Option.SCOPE)
        .map(option -> option.retyped(arguments.values(option)))
        .collect(joining());
  }
}
