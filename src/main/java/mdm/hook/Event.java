package mdm.hook;

import mdm.io.Json;

/**
 * One call of a hook by the host. A field that the payload lacks is empty.
 *
 * @param name the host's name for it, which the answer must repeat
 * @param subject the file that was written, or the skill that was invoked
 */
public record Event(Kind kind, String name, String session, String cwd, String subject) {
  /** What has happened. */
  public enum Kind {
    SESSION_STARTED,
    FILE_WRITTEN,
    COMMAND_RAN,
    SKILL_INVOKED,
    TURN_ENDED,
    OTHER
  }

  public static Event of(Json payload) {
    String name = payload.string("hook_event_name").orElse("");
    Json input = payload.child("tool_input");
    return new Event(
        kindOf(name, payload),
        name,
        payload.string("session_id").orElse(""),
        payload.string("cwd").orElse(""),
        payload
            .string("command_name")
            .or(() -> input.string("skill"))
            .or(() -> input.string("file_path"))
            .orElse(""));
  }

  private static Kind kindOf(String name, Json payload) {
    String tool = payload.string("tool_name").orElse("");
    return switch (name) {
      case "SessionStart" -> Kind.SESSION_STARTED;
      case "UserPromptExpansion" -> Kind.SKILL_INVOKED;
      case "PostToolUse" -> kindOfTool(tool);
      case "PostToolUseFailure" -> tool.equals("Bash") ? Kind.COMMAND_RAN : Kind.OTHER;
      // An answer to Stop gives the model another turn, which ends in another Stop.
      case "Stop" -> payload.flag("stop_hook_active").orElse(false) ? Kind.OTHER : Kind.TURN_ENDED;
      default -> Kind.OTHER;
    };
  }

  private static Kind kindOfTool(String tool) {
    return switch (tool) {
      case "Write", "Edit" -> Kind.FILE_WRITTEN;
      case "Bash" -> Kind.COMMAND_RAN;
      case "Skill" -> Kind.SKILL_INVOKED;
      default -> Kind.OTHER;
    };
  }
}
