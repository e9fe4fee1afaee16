package mdm.cli.command.hook;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mdm.check.rule.Finding;
import mdm.cli.command.Invocation;
import mdm.cli.command.Machine;
import mdm.git.Histories;
import mdm.hook.Event;
import mdm.hook.Watcher;
import mdm.host.View;
import mdm.io.Disk;
import mdm.io.Environment;
import mdm.io.Json;
import mdm.io.Limits;
import mdm.io.cache.Recall;
import mdm.library.DocType;
import mdm.library.Workspace;

/** Reads one event, and prints what the model is to see. Whatever goes wrong, it prints nothing. */
final class Answer {
  private final Invocation call;
  private final Machine machine;
  private final Disk disk = new Disk();

  Answer(Invocation call) {
    this.call = call;
    machine = call.machine();
  }

  void give() {
    try {
      byte[] payload = machine.streams().in().readNBytes((int) Limits.JSON_BYTES);
      Event event = Event.of(Json.parse(new String(payload, UTF_8)));
      if (!Watcher.passesOver(event, disk)) {
        give(event);
      }
    } catch (IOException | RuntimeException | StackOverflowError | OutOfMemoryError e) {
      // The host shows neither the model nor the user what a hook that succeeds says here.
      call.console().warn("the hook checked nothing: " + e.getMessage());
    }
  }

  private void give(Event event) {
    // The event's own folder follows the agent's cd.
    Environment start = call.environment();
    Path project = disk.real(start.path("CLAUDE_PROJECT_DIR").orElse(start.resolve(event.cwd())));
    Path repository = disk.repositoryOf(project).orElse(null);
    if (repository == null) {
      return;
    }
    Environment environment = start.in(project);
    Recall recall = Recall.open(environment, repository);
    try (recall;
        Histories histories = new Histories(disk, environment, call.console(), true)) {
      Workspace workspace =
          Workspace.open(machine.host(), environment, disk, null, call.console()).withoutFallback();
      View view = new View(machine.host(), workspace, DocType.SKILL, Set.of());
      List<Finding> findings = new Watcher(view, repository, histories, event).findings();
      if (!findings.isEmpty()) {
        print(event, Briefing.of(event, workspace, findings));
      }
    }
  }

  private void print(Event event, String text) {
    Json output = Json.object().put("hookEventName", event.name()).put("additionalContext", text);
    call.console().json(Json.object().putObject("hookSpecificOutput", output));
  }
}
