package mdm.cli.command;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import mdm.check.Checker;
import mdm.check.rule.Finding;
import mdm.check.rule.Severity;
import mdm.git.Histories;
import mdm.io.FileTree;
import mdm.io.Limits;
import mdm.io.PathText;
import mdm.io.Refusal;
import mdm.io.write.Plan;
import mdm.term.Editor;

/** One visit to the editor, and the check that follows it. */
public final class Sitting {
  /** A save changes the time, even if it changes nothing else. */
  private record State(byte[] content, long time) {
    boolean sameAs(State other) {
      return time == other.time && Arrays.equals(content, other.content);
    }
  }

  private final Invocation call;
  private final Map<Path, State> before = new LinkedHashMap<>();

  /** The files must be on disk. */
  public Sitting(Invocation call, Collection<Path> files) {
    this.call = call;
    files.forEach(file -> before.put(file, stateOf(file)));
  }

  private static State stateOf(Path file) {
    try {
      return Files.isRegularFile(file) && Files.size(file) <= Limits.SKILL_BYTES
          ? new State(
              Files.readAllBytes(file), Files.getLastModifiedTime(file).to(TimeUnit.NANOSECONDS))
          : new State(new byte[0], file.toFile().lastModified());
    } catch (IOException e) {
      return new State(new byte[0], 0);
    }
  }

  public void open() {
    Editor.open(call.workspace().environment(), call.console(), List.copyOf(before.keySet()));
  }

  public boolean wasSaved(Path file) {
    return !requireNonNull(before.get(file)).sameAs(stateOf(file));
  }

  /** Validates the files, and offers to go back to whatever the edit broke. Returns the status. */
  public int check(ToIntFunction<Checker.Result> print) {
    while (true) {
      call.refresh();
      List<Path> files = before.keySet().stream().filter(Files::exists).toList();
      if (files.isEmpty()) {
        return Command.FINE;
      }
      Checker.Request request =
          call.request(call.view(), files.stream().map(Path::toString).toList());
      Checker.Result result = validate(request);
      int status = print.applyAsInt(result);
      Optional<Finding> broken =
          call.canPrompt() ? firstBroken(request, result, files) : Optional.empty();
      if (broken.isEmpty() || !wantsToGoBack(broken.get())) {
        return status;
      }
      try {
        Editor.openAt(
            call.workspace().environment(),
            call.console(),
            broken.get().file(),
            broken.get().line());
      } catch (Refusal failure) {
        call.console().warn(failure.problem());
      }
    }
  }

  private Checker.Result validate(Checker.Request request) {
    try (Histories histories = call.histories()) {
      return new Checker(request, histories).validate();
    }
  }

  private Optional<Finding> firstBroken(
      Checker.Request request, Checker.Result result, List<Path> files) {
    List<Finding> faults =
        result.findings().stream().filter(finding -> finding.severity() != Severity.INFO).toList();
    if (faults.isEmpty()) {
      return Optional.empty();
    }
    FileTree tree = call.workspace().tree();
    Plan undoing =
        new Plan(tree, files.stream().map(file -> PathText.parent(tree.real(file))).toList());
    files.forEach(
        file ->
            undoing.replace(
                file, stateOf(file).content(), requireNonNull(before.get(file)).content()));
    Set<String> old =
        validate(request.on(undoing.preview())).findings().stream()
            .map(Sitting::identity)
            .collect(Collectors.toSet());
    return faults.stream()
        .filter(finding -> !old.contains(identity(finding)))
        .min(Comparator.comparing(Finding::severity));
  }

  private static String identity(Finding finding) {
    return finding.file() + " " + finding.rule() + " " + finding.subject();
  }

  private boolean wantsToGoBack(Finding finding) {
    try {
      return call.prompter()
          .confirm(
              call.console(), "That edit broke line " + finding.line() + ". Go back to it?", true);
    } catch (Refusal cancelled) {
      return false;
    }
  }
}
