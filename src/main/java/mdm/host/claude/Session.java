package mdm.host.claude;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mdm.host.agent.Purse;
import mdm.host.agent.Reply;
import mdm.io.Child;
import mdm.io.Json;
import mdm.io.Refusal;
import mdm.io.Words;
import org.jspecify.annotations.Nullable;

/** What one run of Claude Code said, event by event. */
final class Session {
  private static final Set<Integer> UNAUTHORISED = Set.of(401, 403);
  private static final String TRY_IT = "see whether this works: claude -p hello";

  private final Map<String, String> calls = new HashMap<>();
  private final List<String> fired = new ArrayList<>();
  private @Nullable Json start;
  private @Nullable Json result;
  private Reply.@Nullable Failure failure;
  private String lastTrouble = "";

  private Session() {}

  /** Once {@code enough} holds, the run is stopped, so that it costs no more. */
  static Session run(
      ProcessBuilder process, String prompt, Duration patience, Predicate<Session> enough) {
    Session session = new Session();
    try (Child child = Child.start(process, prompt.getBytes(UTF_8), patience)) {
      boolean stopped = false;
      for (String line = child.readLine(); line != null; line = child.readLine()) {
        session.take(line);
        if (!stopped
            && session.result == null
            && (session.failure != null || enough.test(session))) {
          stopped = true;
          child.interrupt();
        }
      }
      int status = child.status();
      if (session.failure == null) {
        session.failure =
            child.timedOut()
                ? new Reply.Failure(
                    "claude gave no answer in " + patience.toSeconds() + " s" + session.lastTrouble,
                    "allow more with --timeout, or " + TRY_IT,
                    Reply.Reach.THIS_RUN)
                : session.ending(status, child.complaints());
      }
    } catch (IOException e) {
      session.failure =
          new Reply.Failure(
              "cannot run claude: " + Refusal.reason(e), TRY_IT, Reply.Reach.EVERY_RUN);
    }
    return session;
  }

  private void take(String line) {
    Json event;
    try {
      event = Json.parse(line);
    } catch (IOException wrapperChatter) {
      return;
    }
    String subtype = event.string("subtype").orElse("");
    if (event.string("type").orElse("").equals("result")) {
      result = event;
    } else if (subtype.equals("init")) {
      start = event;
    } else if (subtype.equals("api_retry")) {
      int status = event.integer("error_status", 0);
      lastTrouble =
          status == 0
              ? "; it could not reach its model"
              : "; its model answered with status " + status;
      if (UNAUTHORISED.contains(status)) {
        failure =
            new Reply.Failure(
                "claude's credential was refused (status " + status + ")",
                "log in again with: claude auth login",
                Reply.Reach.EVERY_RUN);
      }
    }
    event.child("message").children("content").forEach(this::take);
  }

  /** A call counts once the host has taken it for a skill that the model may use. */
  private void take(Json block) {
    if (block.string("name").orElse("").equals("Skill")) {
      calls.put(
          block.string("id").orElse(""),
          block.child("input").string("skill").orElse("").strip().replaceFirst("^/", ""));
    }
    block
        .string("tool_use_id")
        .map(calls::remove)
        .filter(
            name ->
                !block.string("content").orElse("").startsWith("<tool_use_error>")
                    && !fired.contains(name))
        .ifPresent(fired::add);
  }

  private Reply.@Nullable Failure ending(int status, String complaints) {
    if (result == null) {
      return new Reply.Failure(
          "claude ended with status "
              + status
              + " and no answer"
              + (complaints.isBlank() ? "" : ": " + Words.shorten(Words.oneLine(complaints), 200)),
          "update Claude Code, or " + TRY_IT,
          Reply.Reach.THIS_RUN);
    }
    String subtype = result.string("subtype").orElse("");
    if (subtype.equals("error_max_budget_usd")) {
      return Purse.overCeiling();
    }
    // A model that used up its turns on other things has made its choice.
    if (!result.flag("is_error").orElse(false) || subtype.equals("error_max_turns")) {
      return null;
    }
    return new Reply.Failure(
        "claude failed: "
            + Words.shorten(
                Words.oneLine(
                    result.string("result").orElse(String.join("; ", result.strings("errors")))),
                200),
        TRY_IT,
        Reply.Reach.THIS_RUN);
  }

  List<String> fired() {
    return List.copyOf(fired);
  }

  /** Whether the host has said what it loaded, and none of these is there. */
  boolean lacks(List<String> names) {
    return start != null
        && start.keys().contains("slash_commands")
        && Collections.disjoint(start.strings("slash_commands"), names);
  }

  Optional<String> pluginAt(Path root) {
    return Stream.ofNullable(start)
        .flatMap(event -> event.children("plugins").stream())
        .filter(plugin -> plugin.string("path").orElse("").equals(root.toString()))
        .flatMap(plugin -> plugin.string("name").stream())
        .findFirst();
  }

  double cost() {
    return result == null ? 0 : result.number("total_cost_usd").orElse(0.0);
  }

  <T> Reply<T> reply(T value) {
    return failure == null ? Reply.of(value, cost()) : Reply.failed(failure, cost());
  }

  Reply<Json> answer() {
    Json answer = result == null ? Json.object() : result.child("structured_output");
    return failure == null && answer.keys().isEmpty()
        ? Reply.failed(
            new Reply.Failure(
                "the model gave no answer in the form asked for",
                "try again, or choose another with --model",
                Reply.Reach.THIS_RUN),
            cost())
        : reply(answer);
  }
}
