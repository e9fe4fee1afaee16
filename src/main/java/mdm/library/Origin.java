package mdm.library;

import mdm.io.Words;

/**
 * How an entry comes to be loaded.
 *
 * @param prefix the plugin or folder that qualifies its command; empty for most
 */
public record Origin(Scope scope, Kind kind, String prefix) {
  /** NESTED skills load only once the agent works in their folder. */
  public enum Kind {
    SKILL,
    COMMAND,
    NESTED,
    SYNCED
  }

  public static Origin of(Scope scope) {
    return new Origin(scope, Kind.SKILL, "");
  }

  public boolean isCommand() {
    return kind == Kind.COMMAND;
  }

  /** Someone else maintains it, and the host would undo or refuse an edit. */
  public boolean isReadOnly() {
    return scope == Scope.MANAGED || scope == Scope.PLUGIN || kind == Kind.SYNCED;
  }

  /** Such as "personal", "project command" or "plugin review-kit". */
  public String describe() {
    return scope.id()
        + (scope == Scope.PLUGIN ? " " + prefix : "")
        + (kind == Kind.SKILL ? "" : " " + Words.id(kind));
  }
}
