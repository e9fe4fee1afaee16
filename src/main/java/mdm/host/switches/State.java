package mdm.host.switches;

import mdm.document.text.JsonText;

/**
 * Whether a host's settings let it use a skill.
 *
 * @param source the file or variable that decides, as it is shown; empty if none speaks of it
 * @param setting what the source says, or what is wrong with it
 * @param limit for a skill that is on, the value that restricts it, such as "ask"; else empty
 */
public record State(Kind kind, String source, String setting, String limit) {
  static final State UNSET = new State(Kind.ON, "", "", "");

  /** With BROKEN, the host does not start. */
  public enum Kind {
    ON,
    OFF,
    BROKEN
  }

  static State of(boolean off, String source, String setting) {
    return new State(off ? Kind.OFF : Kind.ON, source, setting, "");
  }

  /**
   * By a key and a value, in a host that has values between {@code offValue} and {@code onValue}.
   */
  static State graded(String source, String key, String value, String offValue, String onValue) {
    boolean isLimit = !value.equals(offValue) && !value.equals(onValue);
    return new State(
        value.equals(offValue) ? Kind.OFF : Kind.ON,
        source,
        JsonText.quoted(key) + ": " + JsonText.quoted(value),
        isLimit ? value : "");
  }

  /** Whether the host treats the skill alike in both. */
  boolean isLike(State other) {
    return kind == other.kind && limit.equals(other.limit);
  }

  public boolean isOn() {
    return kind == Kind.ON;
  }

  public boolean isOff() {
    return kind == Kind.OFF;
  }

  /** Such as: "kiln": "deny" in opencode.json. */
  String cause() {
    return setting + " in " + source;
  }

  /** For a state other than ON. */
  public String reason() {
    return isOff()
        ? "it is switched off in " + source
        : "it does not start, because of " + source + ": " + setting;
  }
}
